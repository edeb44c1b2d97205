type Tree = Option<Box<Fork>>;

struct Fork {
    is_red: bool,
    low: Tree,
    key: i64,
    marked: bool,
    high: Tree,
}

fn is_red(tree: &Tree) -> bool {
    tree.as_ref().is_some_and(|fork| fork.is_red)
}

fn raise_low(top: &mut Box<Fork>) {
    let mut low = top.low.take().unwrap();
    top.low = low.high.take();
    let old = std::mem::replace(top, low);
    top.high = Some(old);
}

fn raise_high(top: &mut Box<Fork>) {
    let mut high = top.high.take().unwrap();
    top.high = high.low.take();
    let old = std::mem::replace(top, high);
    top.low = Some(old);
}

fn recolour(top: &mut Fork) {
    top.is_red = true;
    for child in [&mut top.low, &mut top.high].into_iter().flatten() {
        child.is_red = false;
    }
}

fn place(tree: &mut Tree, key: i64, marked: bool) {
    let Some(top) = tree else {
        *tree = Some(Box::new(Fork {
            is_red: true,
            low: None,
            key,
            marked,
            high: None,
        }));
        return;
    };
    let fork = &mut **top;
    if key < fork.key {
        place(&mut fork.low, key, marked);
        let low = fork.low.as_mut().unwrap();
        if !fork.is_red && low.is_red && (is_red(&low.low) || is_red(&low.high)) {
            if !is_red(&low.low) {
                raise_high(low);
            }
            raise_low(top);
            recolour(top);
        }
    } else if key > fork.key {
        place(&mut fork.high, key, marked);
        let high = fork.high.as_mut().unwrap();
        if !fork.is_red && high.is_red && (is_red(&high.low) || is_red(&high.high)) {
            if is_red(&high.low) {
                raise_low(high);
            }
            raise_high(top);
            recolour(top);
        }
    } else {
        fork.marked = marked;
    }
}

fn marks(tree: &Tree) -> usize {
    tree.as_ref().map_or(0, |fork| {
        marks(&fork.low) + usize::from(fork.marked) + marks(&fork.high)
    })
}

fn main() {
    let mut tree = None;
    for key in (1..=2_000_000).rev() {
        place(&mut tree, key, key % 10 == 0);
        tree.as_mut().unwrap().is_red = false;
    }
    println!("{}", marks(&tree));
}

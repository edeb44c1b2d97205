use std::rc::Rc;

type Tree = Option<Rc<Fork>>;

#[derive(Clone)]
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

fn raise_low(top: &mut Rc<Fork>) {
    let mut low = Rc::make_mut(top).low.take().unwrap();
    Rc::make_mut(top).low = Rc::make_mut(&mut low).high.take();
    let old = std::mem::replace(top, low);
    Rc::make_mut(top).high = Some(old);
}

fn raise_high(top: &mut Rc<Fork>) {
    let mut high = Rc::make_mut(top).high.take().unwrap();
    Rc::make_mut(top).high = Rc::make_mut(&mut high).low.take();
    let old = std::mem::replace(top, high);
    Rc::make_mut(top).low = Some(old);
}

fn recolour(top: &mut Fork) {
    top.is_red = true;
    for child in [&mut top.low, &mut top.high].into_iter().flatten() {
        Rc::make_mut(child).is_red = false;
    }
}

fn place(tree: &mut Tree, key: i64, marked: bool) {
    let Some(top) = tree else {
        *tree = Some(Rc::new(Fork {
            is_red: true,
            low: None,
            key,
            marked,
            high: None,
        }));
        return;
    };
    let fork = Rc::make_mut(top);
    if key < fork.key {
        place(&mut fork.low, key, marked);
        let low = fork.low.as_mut().unwrap();
        if !fork.is_red && low.is_red && (is_red(&low.low) || is_red(&low.high)) {
            if !is_red(&low.low) {
                raise_high(low);
            }
            raise_low(top);
            recolour(Rc::make_mut(top));
        }
    } else if key > fork.key {
        place(&mut fork.high, key, marked);
        let high = fork.high.as_mut().unwrap();
        if !fork.is_red && high.is_red && (is_red(&high.low) || is_red(&high.high)) {
            if is_red(&high.low) {
                raise_low(high);
            }
            raise_high(top);
            recolour(Rc::make_mut(top));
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
    let mut kept = Vec::new();
    for key in (1..=1_000_000).rev() {
        place(&mut tree, key, key % 10 == 0);
        Rc::make_mut(tree.as_mut().unwrap()).is_red = false;
        if key % 5 == 0 {
            kept.push(tree.clone());
        }
    }
    kept.push(tree.clone());
    println!("{}", kept.len() + marks(&tree));
}

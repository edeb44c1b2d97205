use std::rc::Rc;

type Placed = Option<Rc<Queen>>;

struct Queen {
    column: i64,
    rest: Placed,
}

fn is_free(column: i64, mut placed: &Placed) -> bool {
    let mut distance = 1;
    while let Some(queen) = placed {
        let other = queen.column;
        if column == other || column == other + distance || column == other - distance {
            return false;
        }
        distance += 1;
        placed = &queen.rest;
    }
    true
}

fn placements(size: i64) -> Vec<Placed> {
    let mut partial = vec![None];
    for _ in 0..size {
        let mut found = Vec::new();
        for placed in partial.into_iter().rev() {
            for column in (1..=size).rev().filter(|&column| is_free(column, &placed)) {
                let rest = placed.clone();
                found.push(Some(Rc::new(Queen { column, rest })));
            }
        }
        partial = found;
    }
    partial
}

fn main() {
    let total: usize = (8..=12).map(|size| placements(size).len()).sum();
    println!("{total}");
}

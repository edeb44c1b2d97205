use Term::{Constant, Product, Sum, Unknown};

enum Term {
    Unknown(i64),
    Constant(i64),
    Sum(Box<(Term, Term)>),
    Product(Box<(Term, Term)>),
}

fn sum(l: Term, r: Term) -> Term {
    Sum(Box::new((l, r)))
}

fn product(l: Term, r: Term) -> Term {
    Product(Box::new((l, r)))
}

fn grow(depth: i64, seed: i64) -> Term {
    match depth {
        0 if seed % 7 == 0 => Unknown(seed),
        0 => Constant(seed % 10),
        _ if depth % 4 == 0 => product(grow(depth - 1, seed + 1), grow(depth - 1, seed * 3 % 1009)),
        _ => sum(grow(depth - 1, seed + 2), grow(depth - 1, seed * 5 % 1009)),
    }
}

fn chain_sum(first: Term, rest: Term) -> Term {
    match first {
        Sum(mut both) => {
            both.1 = chain_sum(both.1, rest);
            Sum(both)
        }
        _ => sum(first, rest),
    }
}

fn chain_product(first: Term, rest: Term) -> Term {
    match first {
        Product(mut both) => {
            both.1 = chain_product(both.1, rest);
            Product(both)
        }
        _ => product(first, rest),
    }
}

fn lean(t: Term) -> Term {
    match t {
        Sum(both) => chain_sum(lean(both.0), lean(both.1)),
        Product(both) => chain_product(lean(both.0), lean(both.1)),
        _ => t,
    }
}

fn folded(t: Term) -> Term {
    match t {
        Sum(both) => match (folded(both.0), folded(both.1)) {
            (Constant(a), Constant(b)) => Constant((a + b) % 1_000_003),
            (a, Sum(inner)) if matches!(inner.0, Constant(_)) => match (a, *inner) {
                (Constant(a), (Constant(b), rest)) => sum(Constant((a + b) % 1_000_003), rest),
                (other, (constant, rest)) => sum(constant, sum(other, rest)),
            },
            (a, b) => sum(a, b),
        },
        Product(both) => match (folded(both.0), folded(both.1)) {
            (Constant(a), Constant(b)) => Constant(a * b % 1_000_003),
            (Constant(a), Product(mut inner)) if matches!(inner.0, Constant(_)) => {
                inner.0 = Constant(a * worth(&inner.0) % 1_000_003);
                Product(inner)
            }
            (a, b) => product(a, b),
        },
        _ => t,
    }
}

fn worth(t: &Term) -> i64 {
    match t {
        Unknown(n) | Constant(n) => *n,
        Sum(both) => (worth(&both.0) + worth(&both.1)) % 1_000_003,
        Product(both) => worth(&both.0) * worth(&both.1) % 1_000_003,
    }
}

fn main() {
    let total: i64 = (1..=10)
        .map(|seed| worth(&folded(lean(grow(19, seed)))))
        .sum();
    println!("{total}");
}

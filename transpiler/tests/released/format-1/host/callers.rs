//! The user's Rust that calls `pub` items. Their wrappers run in no other way.

use std::cmp::Ordering;

use implik_std::{Either, Error, List, Node, Shared, Str, Vector};

use crate::{functions, types};

pub fn main() {
    plain_values();
    closures();
    borrows();
    data();
}

fn plain_values() {
    println!("{:?}", functions::scalars(1, 2, 3, 4.5, true, 'c', Ordering::Less));
    println!("{} {}", functions::digits(255, 16), functions::total(&[1, 2, 3], functions::int::num()));
    println!("{}", functions::int::show_twice(7, None, None, None));
    println!("{}", functions::int::show_twice(7, Some("+"), Some(&[1]), Some(6)));
    println!("{:?}", functions::a::b::self_("a", "b", &3));
    println!(
        "{:?} {:?}",
        functions::plus_plus_plus(1, 2),
        functions::plus_plus_plus(-1, 2).map_err(|error| error.to_string())
    );
    let words: List<Str> = ["to", "be"].into_iter().map(Str::from).collect();
    let rows = [Vector::from([1]), Vector::from(vec![2, 3])];
    println!("{:?}", functions::nested(words, &rows, Either::Right(1)));
    println!("{:?} {}", functions::outcome("4").ok(), functions::outcome("x").is_err());
    println!("{} {} {:?}", functions::limit(), functions::title(), functions::squares());
    println!("{:?} {}", Vec::from(functions::names()), functions::none::<i64>().len());
    println!("{} {}", functions::peek(functions::counter()), functions::test("xy").as_str());
}

fn closures() {
    let show = |n: i64| Str::from(n.to_string());
    println!("{}", functions::bracket(1, show));
    println!("{:?}", functions::largest(List::from([1, 3, 2]), |a: i64, b| a.cmp(&b), |a, b| a == b));
    println!("{}", functions::compose(|n: i64| n * 2, |n: i64| n + 1)(4));
    println!("{} {}", functions::guarded(|| Ok(1), 0), functions::guarded(|| Err(Error::new("no")), 0));
    println!("{}", functions::sum_to(4, |sum| sum + 100));
    println!("{}", functions::total(&[2, 3], functions::Num { zero: 1, plus: Shared::new(|a, b| a * b) }));
}

fn borrows() {
    let mut out = String::new();
    let visit = |out: &mut String, text: &str| {
        out.push_str(text);
        if out.len() < 2 { Ok(()) } else { Err(Error::new("full")) }
    };
    let failure = functions::each(3, visit, &mut out).unwrap_err();
    println!("{} {out}", failure.message());
    let mut count = 1;
    for mut items in [vec![4], vec![]] {
        let has_grown = functions::grow(&mut out, &mut items, &mut count).is_ok();
        println!("{has_grown} {out} {items:?} {count}");
    }
    println!("{}", functions::describe(&2, |n: &i64| n.to_string().into()));
}

fn data() {
    let tree = types::balanced(List::from([Str::from("a")]));
    let built = types::Tree::Fork(Node::new((types::Tree::Tip, Str::from("a"), types::Tree::Tip)));
    println!("{tree:?} {}", tree == built);
    if let types::Tree::Fork(node) = &tree {
        println!("{}", node.1);
    }
    let item = types::LineItem { unit_price: 1, tags: List::from([Str::from("t")]), ratio: 0.5, type_prime: 'x' };
    println!("{item:?} {}", item == item.clone());
    let holders = types::Holders { items: [1].into(), choice: Either::Left(2), found: None, failure: Ok(3) };
    println!("{holders:?} {}", holders == holders.clone());
    let logged = types::Logged { label: "log".into(), out: "text".to_owned() };
    println!("{logged:?} {}", logged == logged.clone());
    println!("{}", (types::standard().join)("n".into(), types::counter::count::<()>(types::fresh::<()>())));
}

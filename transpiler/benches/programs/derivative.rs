use Formula::{Log, Number, Plus, Power, Symbol, Times};
use std::rc::Rc;

enum Formula {
    Number(i64),
    Symbol(&'static str),
    Plus(Term, Term),
    Times(Term, Term),
    Power(Term, Term),
    Log(Term),
}

type Term = Rc<Formula>;

fn number(n: i64) -> Term {
    Rc::new(Number(n))
}

fn plus(a: &Term, b: &Term) -> Term {
    match (&**a, &**b) {
        (Number(m), Number(n)) => number(m + n),
        (Number(0), _) => b.clone(),
        (_, Number(_)) => plus(b, a),
        (_, Plus(first, rest)) if matches!(**first, Number(_)) => match (&**a, &**first) {
            (Number(m), Number(n)) => plus(&number(m + n), rest),
            _ => plus(first, &plus(a, rest)),
        },
        (Plus(l, r), _) => plus(l, &plus(r, b)),
        _ => Rc::new(Plus(a.clone(), b.clone())),
    }
}

fn times(a: &Term, b: &Term) -> Term {
    match (&**a, &**b) {
        (Number(m), Number(n)) => number(m * n),
        (Number(0), _) => a.clone(),
        (Number(1), _) => b.clone(),
        (_, Number(_)) => times(b, a),
        (_, Times(first, rest)) if matches!(**first, Number(_)) => match (&**a, &**first) {
            (Number(m), Number(n)) => times(&number(m * n), rest),
            _ => times(first, &times(a, rest)),
        },
        (Times(l, r), _) => times(l, &times(r, b)),
        _ => Rc::new(Times(a.clone(), b.clone())),
    }
}

fn power(a: &Term, b: &Term) -> Term {
    match **b {
        Number(0) => number(1),
        Number(1) => a.clone(),
        _ => Rc::new(Power(a.clone(), b.clone())),
    }
}

fn slope(f: &Term, by: &str) -> Term {
    match &**f {
        Number(_) => number(0),
        Symbol(name) => number(i64::from(*name == by)),
        Plus(l, r) => plus(&slope(l, by), &slope(r, by)),
        Times(l, r) => plus(&times(l, &slope(r, by)), &times(r, &slope(l, by))),
        Power(b, e) => {
            let inner = times(&times(e, &slope(b, by)), &power(b, &number(-1)));
            let outer = times(&Rc::new(Log(b.clone())), &slope(e, by));
            times(&power(b, e), &plus(&inner, &outer))
        }
        Log(a) => times(&slope(a, by), &power(a, &number(-1))),
    }
}

fn leaves(f: &Formula) -> i64 {
    match f {
        Plus(l, r) | Times(l, r) | Power(l, r) => leaves(l) + leaves(r),
        Log(a) => leaves(a),
        _ => 1,
    }
}

fn main() {
    let x = Rc::new(Symbol("x"));
    let mut f = Rc::new(Power(x.clone(), x));
    let mut total = 0;
    for _ in 0..9 {
        f = slope(&f, "x");
        total += leaves(&f);
    }
    println!("{total}");
}

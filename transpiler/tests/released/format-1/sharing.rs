#[allow(unused_imports)]
pub use sharing_kk::exported::main;

#[allow(
    clippy::almost_swapped,
    clippy::complexity,
    clippy::empty_loop,
    clippy::eq_op,
    clippy::ifs_same_cond,
    clippy::impossible_comparisons,
    clippy::large_enum_variant,
    clippy::mut_range_bound,
    clippy::never_loop,
    clippy::overly_complex_bool_expr,
    clippy::redundant_comparisons,
    clippy::redundant_locals,
    clippy::reversed_empty_ranges,
    clippy::self_assignment,
    clippy::style,
    dead_code,
    private_interfaces,
    unconditional_recursion,
    unreachable_code,
    unused,
    unused_assignments,
    unused_variables
)]
mod sharing_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{
        self, Fn0, Global, List, Node, Ref, Shared, Stored, Str, Value, Var, Vector,
        cell, console, int, list, text, vector,
    };

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    #[derive(Clone)]
    pub enum Tree {
        Leaf,
        Fork(Node<(Tree, Str, Tree)>),
    }

    #[derive(Clone)]
    pub enum Rose {
        Rose { label: Str, weights: Vector<i64>, children: List<Rose> },
    }

    #[derive(Clone)]
    pub struct Actions {
        pub read: Fn0<i64>,
        pub bump: Fn0<()>,
    }

    fn tree_show(x: &Tree) -> Str {
        match x {
            Tree::Leaf => Str::literal("Leaf"),
            Tree::Fork(node) => {
                let (x1, x2, x3) = &**node;
                Str::literal("Fork(") + &tree_show(x1) + "," + &text::show(x2) + ","
                    + &tree_show(x3) + ")"
            }
        }
    }

    fn tree_eq(mut x: &Tree, mut y: &Tree) -> bool {
        loop {
            match x {
                Tree::Leaf => {
                    match y {
                        Tree::Leaf => {
                            break true;
                        }
                        _ => {
                            break false;
                        }
                    }
                }
                Tree::Fork(node) => {
                    let (x1, x2, x3) = &**node;
                    match y {
                        Tree::Fork(node) => {
                            let (y1, y2, y3) = &**node;
                            if tree_eq(x1, y1) {
                                if x2.as_str() == y2.as_str() {
                                    (x, y) = (x3, y3);
                                } else {
                                    break false;
                                }
                            } else {
                                break false;
                            }
                        }
                        _ => {
                            break false;
                        }
                    }
                }
            }
        }
    }

    fn tree_cmp(mut x: &Tree, mut y: &Tree) -> Ordering {
        loop {
            match x {
                Tree::Fork(node) => {
                    let (x1, x2, x3) = &**node;
                    match y {
                        Tree::Fork(node) => {
                            let (y1, y2, y3) = &**node;
                            {
                                let unequal = tree_cmp(x1, y1);
                                match unequal {
                                    Ordering::Equal => {}
                                    _ => {
                                        break unequal;
                                    }
                                }
                            }
                            {
                                let unequal = text::compare(x2.clone(), y2.clone());
                                match unequal {
                                    Ordering::Equal => {}
                                    _ => {
                                        break unequal;
                                    }
                                }
                            }
                            (x, y) = (x3, y3);
                        }
                        _ => {
                            break i64::cmp(
                                &(match x {
                                    Tree::Leaf => 0_i64,
                                    Tree::Fork(_) => 1,
                                }),
                                &(match y {
                                    Tree::Leaf => 0,
                                    Tree::Fork(_) => 1,
                                }),
                            );
                        }
                    }
                }
                _ => {
                    break i64::cmp(
                        &(match x {
                            Tree::Leaf => 0_i64,
                            Tree::Fork(_) => 1,
                        }),
                        &(match y {
                            Tree::Leaf => 0,
                            Tree::Fork(_) => 1,
                        }),
                    );
                }
            }
        }
    }

    fn log() -> Ref<Str> {
        static VALUE: Global<Ref<Str>> = Global::new(|| cell::allocate(
            Str::literal(""),
        ));
        VALUE.get()
    }

    fn primes() -> List<i64> {
        static VALUE: Global<List<i64>> = Global::new(|| List::from([2, 3, 5]));
        VALUE.get()
    }

    fn insert(mut t: Tree, word: Str) -> Tree {
        let mut result = Tree::Leaf;
        let mut hole = &mut result;
        *hole = loop {
            match t {
                Tree::Leaf => {
                    break Tree::Fork(Node::new((Tree::Leaf, word, Tree::Leaf)));
                }
                Tree::Fork(mut node) => {
                    let (_, label, _) = &*node;
                    if word.as_str() < label.as_str() {
                        let fields = node.make_mut();
                        let l = ::core::mem::replace(&mut fields.0, Tree::Leaf);
                        *hole = Tree::Fork(node);
                        let Tree::Fork(built) = hole else { unreachable!() };
                        hole = &mut built.unique().0;
                        t = l;
                    } else {
                        let fields = node.make_mut();
                        let r = ::core::mem::replace(&mut fields.2, Tree::Leaf);
                        *hole = Tree::Fork(node);
                        let Tree::Fork(built) = hole else { unreachable!() };
                        hole = &mut built.unique().2;
                        t = r;
                    }
                }
            }
        };
        result
    }

    fn mirror(mut t: Tree) -> Tree {
        let mut result = Tree::Leaf;
        let mut hole = &mut result;
        *hole = loop {
            match t {
                Tree::Leaf => {
                    break Tree::Leaf;
                }
                Tree::Fork(mut node) => {
                    let fields = node.make_mut();
                    let l = ::core::mem::replace(&mut fields.0, Tree::Leaf);
                    let label = ::core::mem::replace(&mut fields.1, Str::literal(""));
                    let r = ::core::mem::replace(&mut fields.2, Tree::Leaf);
                    fields.0 = mirror(r);
                    fields.1 = label + "'";
                    *hole = Tree::Fork(node);
                    let Tree::Fork(built) = hole else { unreachable!() };
                    hole = &mut built.unique().2;
                    t = l;
                }
            }
        };
        result
    }

    fn twice<A: Value>(mut xs: List<A>) -> List<A> {
        let mut result = List::Nil;
        let mut hole = &mut result;
        *hole = loop {
            match xs {
                List::Nil => {
                    break List::Nil;
                }
                List::Cons(mut node) => {
                    let fields = node.make_mut();
                    let x = fields.0.clone();
                    let rest = ::core::mem::replace(&mut fields.1, List::Nil);
                    fields.1 = List::cons(x, List::Nil);
                    *hole = List::Cons(node);
                    let List::Cons(built) = hole else { unreachable!() };
                    let built = &mut built.unique().1;
                    let List::Cons(built) = built else { unreachable!() };
                    hole = &mut built.unique().1;
                    xs = rest;
                }
            }
        };
        result
    }

    fn raised(mut xs: List<i64>) -> List<i64> {
        let mut result = List::Nil;
        let mut hole = &mut result;
        *hole = loop {
            match xs {
                List::Nil => {
                    break List::Nil;
                }
                List::Cons(mut node) => {
                    let fields = node.make_mut();
                    let x = fields.0;
                    let rest = ::core::mem::replace(&mut fields.1, List::Nil);
                    fields.0 = x.strict_add(1);
                    *hole = List::Cons(node);
                    let List::Cons(built) = hole else { unreachable!() };
                    hole = &mut built.unique().1;
                    xs = rest;
                }
            }
        };
        result
    }

    fn flip(mut xs: List<Str>, mut done: List<Str>) -> List<Str> {
        loop {
            match xs {
                List::Nil => {
                    break done;
                }
                List::Cons(mut node) => {
                    let fields = node.make_mut();
                    let rest = ::core::mem::replace(&mut fields.1, List::Nil);
                    (xs, done) = (
                        rest,
                        {
                            fields.1 = done;
                            List::Cons(node)
                        },
                    );
                }
            }
        }
    }

    fn weight(r: Rose) -> i64 {
        list::sum(
                &vector::to_list(
                    &({
                        let Rose::Rose { weights, .. } = &r;
                        weights.clone()
                    }),
                ),
            )
            .strict_add(
                list::sum(
                    &list::map(
                        &({
                            let Rose::Rose { children, .. } = r;
                            children
                        }),
                        weight,
                    ),
                ),
            )
    }

    fn write(s: &str, out: &Var<Str>) {
        let value = out.get();
        out.set(Str::literal(""));
        out.set(value + s);
    }

    fn peek(s: &str) -> i64 {
        text::count(s)
    }

    fn shout(argument1: &mut Str) {
        let argument1_place = argument1;
        let mut argument1_held = String::from(::core::mem::take(argument1_place));
        let argument1 = &mut argument1_held;
        {
            use super::*;
            argument1.push('!');
        }
        *argument1_place = Str::from(argument1_held);
    }

    fn cells() {
        let out = Var::<Str>::new(Str::literal(""));
        list::foreach_indexed(
            &List::from([Str::literal("a"), Str::literal("b")]),
            |i, s| {
                cells_emit(&s, &out);
                write(&int::show(i), &out);
                shout(&mut *out.borrow_mut());
            },
        );
        console::println(
            &tuple2_show((out.get(), peek(&out.get())), |x| text::show(&x), int::show),
        );
        let pair = Var::<(Str, List<i64>)>::new((Str::literal("kept"), List::from([1])));
        list::foreach_indexed(
            &List::from([Str::literal("c")]),
            |_argument, s| {
                pair.set((
                    ({
                        let value = pair.borrow().0.clone();
                        value
                    }) + &s,
                    List::cons(
                        0,
                        {
                            let value = pair.borrow().1.clone();
                            value
                        },
                    ),
                ));
            },
        );
        console::println(
            &tuple2_show(pair.get(), |x| text::show(&x), |x| list::show(&x, int::show)),
        );
    }

    fn cells_emit(s: &str, out: &Var<Str>) {
        let value = out.get();
        out.set(Str::literal(""));
        out.set(value + s);
    }

    fn kept_cells() {
        let count = Ref::<i64>::new(0);
        let out = Ref::<Str>::new(Str::literal("x"));
        let all = List::from([
            Actions {
                read: {
                    let count = count.clone();
                    let out = out.clone();
                    Shared::new(move || count.get().strict_add(peek(&out.get())))
                        as Fn0<i64>
                },
                bump: {
                    let count = count.clone();
                    let out = out.clone();
                    Shared::new(move || {
                        count.set(count.get().strict_add(1));
                        write("y", out.var());
                        shout(&mut *out.var().borrow_mut());
                    }) as Fn0<()>
                },
            },
        ]);
        for a in all.iter() {
            (a.bump)();
            (a.bump)();
        }
        console::println(
            &tuple3_show(
                (list::map(&all, |a| (a.read)()), count.get(), out.get()),
                |x| list::show(&x, int::show),
                int::show,
                |x| text::show(&x),
            ),
        );
    }

    fn main() {
        let t = list::fold_left(
            &List::from([Str::literal("m"), Str::literal("c"), Str::literal("x")]),
            Tree::Leaf,
            insert,
        );
        console::println(
            &list::show(
                &List::from([
                    insert(t.clone(), Str::literal("a")),
                    mirror(t.clone()),
                    t.clone(),
                ]),
                |x| tree_show(&x),
            ),
        );
        console::println(
            &tuple2_show(
                (tree_eq(&t, &t), order_int(tree_cmp(&t, &Tree::Leaf))),
                bool_show,
                int::show,
            ),
        );
        console::println(
            &tuple4_show(
                (
                    twice(primes()),
                    raised(primes()),
                    primes(),
                    flip(List::from([Str::literal("a"), Str::literal("b")]), List::Nil),
                ),
                |x| main_show(&x),
                |x| main_show(&x),
                |x| main_show(&x),
                |x| list::show(&x, |x| text::show(&x)),
            ),
        );
        console::println(
            &int::show(list::length(&raised(twice(list::range(1, 200000))))),
        );
        console::println(
            &int::show(
                weight(Rose::Rose {
                    label: Str::literal("top"),
                    weights: vector::from_list(List::from([1, 2])),
                    children: List::from([
                        Rose::Rose {
                            label: Str::literal("below"),
                            weights: vector::from_list(List::from([3])),
                            children: List::Nil,
                        },
                    ]),
                }),
            ),
        );
        cells();
        kept_cells();
        for _round in 0_i64..3 {
            let value = cell::load(&log());
            cell::store(&log(), Str::literal(""));
            cell::store(&log(), value + "0123456789");
        }
        let before = cell::load(&log());
        {
            let value = cell::load(&log());
            cell::store(&log(), Str::literal(""));
            cell::store(&log(), value + ".");
        }
        console::println(
            &list::show(&List::from([before, cell::load(&log())]), |x| text::show(&x)),
        );
    }

    fn main_show(x: &List<i64>) -> Str {
        list::show(x, int::show)
    }

    fn bool_show(b: bool) -> Str {
        if b { Str::literal("True") } else { Str::literal("False") }
    }

    fn order_int(x: Ordering) -> i64 {
        match x {
            Ordering::Less => -1,
            Ordering::Equal => 0,
            Ordering::Greater => 1,
        }
    }

    fn tuple2_show<A: Stored, B: Stored>(
        x: (A, B),
        fst_show: impl Fn(A) -> Str + Copy,
        snd_show: impl Fn(B) -> Str + Copy,
    ) -> Str {
        let (x1, x2) = x;
        Str::literal("(") + &fst_show(x1) + "," + &snd_show(x2) + ")"
    }

    fn tuple3_show<A: Stored, B: Stored, C: Stored>(
        x: (A, B, C),
        fst_show: impl Fn(A) -> Str + Copy,
        snd_show: impl Fn(B) -> Str + Copy,
        thd_show: impl Fn(C) -> Str + Copy,
    ) -> Str {
        let (x1, x2, x3) = x;
        Str::literal("(") + &fst_show(x1) + "," + &snd_show(x2) + "," + &thd_show(x3)
            + ")"
    }

    fn tuple4_show<A: Stored, B: Stored, C: Stored, D: Stored>(
        x: (A, B, C, D),
        fst_show: impl Fn(A) -> Str + Copy,
        snd_show: impl Fn(B) -> Str + Copy,
        thd_show: impl Fn(C) -> Str + Copy,
        field4_show: impl Fn(D) -> Str + Copy,
    ) -> Str {
        let (x1, x2, x3, x4) = x;
        Str::literal("(") + &fst_show(x1) + "," + &snd_show(x2) + "," + &thd_show(x3)
            + "," + &field4_show(x4) + ")"
    }

    pub mod exported {
        #[allow(unused_imports)]
        use super::*;

        /// Runs the program.
        pub fn main() {
            implik_std::run(super::main);
        }
    }
}

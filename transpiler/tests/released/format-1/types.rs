#[allow(unused_imports)]
pub use types_kk::{
    exported::{
        main, fresh, word, reveal, leaves, balanced, standard, counter, tree, colour,
    },
    LineItem, Size, Couple, Logged, Holders, Live, Cursor, Small, Handlers, Wide,
    Functor, Link, Marker, Colour, Shape, Tree, Result_ as Result, Expression, Statement,
    Perfect, Fix, Held, Wrapper, Nothing, Counter, Token,
};

#[allow(unused_imports)]
pub use types_kk::mentioned::*;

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
    clippy::self_assignment,
    clippy::style,
    dead_code,
    irrefutable_let_patterns,
    private_interfaces,
    unconditional_recursion,
    unreachable_code,
    unreachable_patterns,
    unused_assignments,
    unused_variables
)]
mod types_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{
        self, Boxed, Either, Error, Fn0, Fn1, Fn2, List, Node, Ref, Shared, Stored, Str,
        Value, Var, Vector, console, int, list, slice, text,
    };

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    #[derive(Clone, Debug, PartialEq)]
    pub struct LineItem {
        pub unit_price: i64,
        pub tags: List<Str>,
        pub ratio: f64,
        pub type_prime: char,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Size {
        pub width: i64,
        pub height: i64,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Couple<A: 'static, B: 'static> {
        pub left: A,
        pub right: B,
    }

    pub struct Logged {
        pub label: Str,
        pub out: Buffer,
    }

    impl Clone for Logged
    where
        for<'any> Str: Clone,
        for<'any> Buffer: Clone,
    {
        fn clone(&self) -> Self {
            match self {
                Logged { label: field0, out: field1 } => {
                    Logged {
                        label: Clone::clone(field0),
                        out: Clone::clone(field1),
                    }
                }
            }
        }
    }

    impl ::core::fmt::Debug for Logged
    where
        for<'any> Str: ::core::fmt::Debug,
        for<'any> Buffer: ::core::fmt::Debug,
    {
        fn fmt(&self, out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            match self {
                Logged { label: field0, out: field1 } => {
                    out.debug_tuple("Logged").field(field0).field(field1).finish()
                }
            }
        }
    }

    impl PartialEq for Logged
    where
        for<'any> Str: PartialEq,
        for<'any> Buffer: PartialEq,
    {
        fn eq(&self, other: &Self) -> bool {
            match (self, other) {
                (
                    Logged { label: field0, out: field1 },
                    Logged { label: other0, out: other1 },
                ) => field0 == other0 && field1 == other1,
            }
        }
    }

    #[derive(Clone, Debug, PartialEq)]
    pub struct Holders {
        pub items: Vector<i64>,
        pub choice: Either<i64, Str>,
        pub found: Option<Ordering>,
        pub failure: Result<i64, Error>,
    }

    #[derive(Clone, Debug)]
    pub struct Live {
        pub cell: Ref<i64>,
    }

    #[derive(Clone)]
    pub struct Cursor {
        pub part: slice::Slice,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Small {
        pub choice: Either<i64, char>,
        pub found: Option<bool>,
        pub rank: Ordering,
    }

    #[derive(Clone)]
    pub struct Handlers {
        pub start: Fn0<i64>,
        pub join: Fn2<Str, i64, Str>,
        pub change: Shared<dyn Signature<i64, Str, ()>>,
    }

    #[derive(Clone)]
    pub struct Wide {
        pub call: Shared<
            dyn Signature2<i64, i64, i64, i64, i64, i64, i64, i64, i64, i64>,
        >,
    }

    #[derive(Clone)]
    pub struct Functor {
        pub fmap: Fn2<Boxed, Fn1<Boxed, Boxed>, Boxed>,
    }

    #[derive(Clone, Debug, PartialEq)]
    pub struct Link(pub Node<(i64, Option<Link>)>);

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Marker;

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Colour {
        Red,
        Green,
        SeaBlue,
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Shape {
        Dot,
        Circle { radius: f64 },
        Pair(i64, Str),
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Tree<A: 'static> {
        Tip,
        Fork(Node<(Tree<A>, A, Tree<A>)>),
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Result_<A: 'static> {
        Fine(A),
        Nested { inner: List<Result_<A>> },
        Deep(Node<(Result_<A>,)>),
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Expression {
        Number { n: i64 },
        Block(Node<(Statement,)>),
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Statement {
        Print(Node<(Expression,)>),
        Skip,
    }

    #[derive(Clone, Debug)]
    pub enum Perfect {
        One { item: Boxed },
        Twice(Node<(Perfect,)>),
    }

    #[derive(Clone, Debug)]
    pub enum Fix {
        In { out: Boxed },
    }

    #[derive(Clone, Debug)]
    pub struct Held {
        pub inside: Boxed,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Wrapper {
        Wrapper(i64),
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Nothing {}

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Counter {
        n: i64,
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Token {
        Word { text: Str },
        End,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Hidden {
        pub n: i64,
    }

    fn tree_show<A: Value>(x: &Tree<A>, show: impl Fn(A) -> Str + Copy) -> Str {
        match x {
            Tree::Tip => Str::literal("Tip"),
            Tree::Fork(node) => {
                let (x1, x2, x3) = &**node;
                Str::literal("Fork(") + &tree_show(x1, show) + "," + &show(x2.clone())
                    + "," + &tree_show(x3, show) + ")"
            }
        }
    }

    fn tree_eq<A: Value>(
        mut x: &Tree<A>,
        mut y: &Tree<A>,
        eq: impl Fn(A, A) -> bool + Copy,
    ) -> bool {
        loop {
            match x {
                Tree::Tip => {
                    match y {
                        Tree::Tip => {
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
                            if tree_eq(x1, y1, eq) {
                                if eq(x2.clone(), y2.clone()) {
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

    fn tree_cmp<A: Value>(
        mut x: &Tree<A>,
        mut y: &Tree<A>,
        cmp: impl Fn(A, A) -> Ordering + Copy,
    ) -> Ordering {
        loop {
            match x {
                Tree::Fork(node) => {
                    let (x1, x2, x3) = &**node;
                    match y {
                        Tree::Fork(node) => {
                            let (y1, y2, y3) = &**node;
                            {
                                let unequal = tree_cmp(x1, y1, cmp);
                                match unequal {
                                    Ordering::Equal => {}
                                    _ => {
                                        break unequal;
                                    }
                                }
                            }
                            {
                                let unequal = cmp(x2.clone(), y2.clone());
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
                                    Tree::Tip => 0_i64,
                                    Tree::Fork(_) => 1,
                                }),
                                &(match y {
                                    Tree::Tip => 0,
                                    Tree::Fork(_) => 1,
                                }),
                            );
                        }
                    }
                }
                _ => {
                    break i64::cmp(
                        &(match x {
                            Tree::Tip => 0_i64,
                            Tree::Fork(_) => 1,
                        }),
                        &(match y {
                            Tree::Tip => 0,
                            Tree::Fork(_) => 1,
                        }),
                    );
                }
            }
        }
    }

    fn colour_show(x: Colour) -> Str {
        match x {
            Colour::Red => Str::literal("Red"),
            Colour::Green => Str::literal("Green"),
            Colour::SeaBlue => Str::literal("SeaBlue"),
        }
    }

    fn colour_eq(x: Colour, y: Colour) -> bool {
        match x {
            Colour::Red => matches!(y, Colour::Red),
            Colour::Green => matches!(y, Colour::Green),
            Colour::SeaBlue => matches!(y, Colour::SeaBlue),
        }
    }

    fn fresh<A: Stored>() -> Counter {
        Counter { n: 0 }
    }

    fn counter_count<A: Stored>(c: Counter) -> i64 {
        c.n
    }

    fn word(text: Str) -> Token {
        Token::Word { text }
    }

    fn reveal() -> Hidden {
        Hidden { n: 1 }
    }

    fn leaves(p: &Perfect) -> i64 {
        match p {
            Perfect::One { .. } => 1,
            Perfect::Twice(node) => {
                let (halves,) = &**node;
                2_i64.strict_mul(leaves(halves))
            }
        }
    }

    fn balanced(items: &List<Str>) -> Tree<Str> {
        list::fold_left(
            items,
            Tree::<Str>::Tip,
            |t, item| Tree::Fork(Node::new((t, item, Tree::Tip))),
        )
    }

    fn standard() -> Handlers {
        Handlers {
            start: Shared::new(|| 1_i64) as Fn0<i64>,
            join: Shared::new(|s: Str, n: i64| s + &int::show(n)) as Fn2<Str, i64, Str>,
            change: Shared::new(|n: &Var<i64>, s: &Str| {
                n.set(n.get().strict_add(text::count(s)));
            }) as Shared<dyn Signature<i64, Str, ()>>,
        }
    }

    fn main() {
        let n = Var::<i64>::new(1);
        (standard().change)(&n, &Str::literal("ab"));
        console::println(
            &tuple4_show(
                (
                    n.get(),
                    balanced(&List::from([Str::literal("a"), Str::literal("b")])),
                    List::from([Colour::Red, Colour::SeaBlue]),
                    leaves(
                        &Perfect::Twice(
                            Node::new((
                                Perfect::One {
                                    item: implik_std::convert::<_, Boxed>((1_i64, 2_i64)),
                                },
                            )),
                        ),
                    ),
                ),
                int::show,
                |x| tree_show(&x, |x| text::show(&x)),
                |x| list::show(&x, colour_show),
                int::show,
            ),
        );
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

    pub trait Signature<P0, P1, R>: Fn(&Var<P0>, &P1) -> R + Stored {}
    impl<P0, P1, R, F: Fn(&Var<P0>, &P1) -> R + Stored> Signature<P0, P1, R> for F {}

    pub trait Signature2<
        P0,
        P1,
        P2,
        P3,
        P4,
        P5,
        P6,
        P7,
        P8,
        R,
    >: Fn(P0, P1, P2, P3, P4, P5, P6, P7, P8) -> R + Stored {}
    impl<
        P0,
        P1,
        P2,
        P3,
        P4,
        P5,
        P6,
        P7,
        P8,
        R,
        F: Fn(P0, P1, P2, P3, P4, P5, P6, P7, P8) -> R + Stored,
    > Signature2<P0, P1, P2, P3, P4, P5, P6, P7, P8, R> for F {}

    use self::host_types::ExternBuffer as Buffer;
    mod host_types {
        #[allow(unused_imports)]
        use super::super::*;
        pub type ExternBuffer = String;
    }

    pub mod exported {
        #[allow(unused_imports)]
        use super::*;

        /// Runs the program.
        pub fn main() {
            implik_std::run(super::main);
        }

        #[inline]
        pub fn fresh<A: Stored>() -> Counter {
            super::fresh::<A>()
        }

        #[inline]
        pub fn word(text: &str) -> Token {
            super::word(Str::from(text))
        }

        #[inline]
        pub fn reveal() -> Hidden {
            super::reveal()
        }

        #[inline]
        pub fn leaves(p: Perfect) -> i64 {
            super::leaves(&p)
        }

        #[inline]
        pub fn balanced(items: List<Str>) -> Tree<Str> {
            super::balanced(&items)
        }

        #[inline]
        pub fn standard() -> Handlers {
            super::standard()
        }

        /// The definitions qualified with `counter/`.
        pub mod counter {
            #[allow(unused_imports)]
            use super::*;

            #[inline]
            pub fn count<A: Stored>(c: Counter) -> i64 {
                super::super::counter_count::<A>(c)
            }
        }

        /// The definitions qualified with `tree/`.
        pub mod tree {
            #[allow(unused_imports)]
            use super::*;

            #[inline]
            pub fn show<A: Value>(x: Tree<A>, show: impl Fn(A) -> Str) -> String {
                String::from(super::super::tree_show::<A>(&x, &show))
            }

            #[allow(unused_macros)]
            macro_rules! __show {
                ($($call:tt)*) => {
                    ::implik_macros::implicit!($($call)* [x required show lent])
                };
            }
            #[allow(unused_imports)]
            pub(crate) use __show as show;

            #[inline]
            pub fn eq<A: Value>(
                x: Tree<A>,
                y: Tree<A>,
                eq: impl Fn(A, A) -> bool,
            ) -> bool {
                super::super::tree_eq::<A>(&x, &y, &eq)
            }

            #[allow(unused_macros)]
            macro_rules! __eq {
                ($($call:tt)*) => {
                    ::implik_macros::implicit!($($call)* [x required y required eq lent])
                };
            }
            #[allow(unused_imports)]
            pub(crate) use __eq as eq;

            #[inline]
            pub fn cmp<A: Value>(
                x: Tree<A>,
                y: Tree<A>,
                cmp: impl Fn(A, A) -> Ordering,
            ) -> Ordering {
                super::super::tree_cmp::<A>(&x, &y, &cmp)
            }

            #[allow(unused_macros)]
            macro_rules! __cmp {
                ($($call:tt)*) => {
                    ::implik_macros::implicit!($($call)* [x required y required cmp
                    lent])
                };
            }
            #[allow(unused_imports)]
            pub(crate) use __cmp as cmp;
        }

        /// The definitions qualified with `colour/`.
        pub mod colour {
            #[allow(unused_imports)]
            use super::*;

            #[inline]
            pub fn show(x: Colour) -> String {
                String::from(super::super::colour_show(x))
            }

            #[inline]
            pub fn eq(x: Colour, y: Colour) -> bool {
                super::super::colour_eq(x, y)
            }
        }
    }

    pub mod mentioned {
        pub use super::Hidden;
    }
}

#[allow(unused_imports)]
pub use uniform_kk::exported::main;

#[allow(
    clippy::absurd_extreme_comparisons,
    clippy::almost_swapped,
    clippy::approx_constant,
    clippy::complexity,
    clippy::empty_loop,
    clippy::eq_op,
    clippy::float_equality_without_abs,
    clippy::large_enum_variant,
    clippy::manual_unwrap_or_default,
    clippy::mut_range_bound,
    clippy::self_assignment,
    clippy::style,
    dead_code,
    invalid_nan_comparisons,
    unconditional_recursion,
    unreachable_code,
    unused_assignments,
    unused_variables
)]
mod uniform_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{
        self, Boxed, Either, Error, Fn0, Fn1, Fn2, Fn3, Fn4, Fn5, Fn6, Fn7, Fn8, Global,
        List, Node, Ref, Shared, Stored, Str, Uniform, Value, Vector, cell, character,
        console, exception, float, int, list, slice, text, vector,
    };

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    #[derive(Clone)]
    pub struct Functor {
        pub fmap: Fn2<Boxed, Fn1<Boxed, Boxed>, Boxed>,
    }

    #[derive(Clone)]
    pub enum Tree<A: 'static> {
        Tip,
        Fork(Node<(Tree<A>, A, Tree<A>)>),
    }

    impl<A: Uniform> Uniform for Tree<A> {
        type Open = Tree<Boxed>;
        fn open(self) -> Self::Open {
            match self {
                Tree::Tip => Tree::Tip,
                Tree::Fork(field0) => {
                    let (field0, field1, field2) = field0.into_inner();
                    Tree::Fork(
                        Node::new((
                            implik_std::convert(field0),
                            implik_std::convert(field1),
                            implik_std::convert(field2),
                        )),
                    )
                }
            }
        }
        fn close(open: Self::Open) -> Self {
            match open {
                Tree::Tip => Tree::Tip,
                Tree::Fork(field0) => {
                    let (field0, field1, field2) = field0.into_inner();
                    Tree::Fork(
                        Node::new((
                            implik_std::convert(field0),
                            implik_std::convert(field1),
                            implik_std::convert(field2),
                        )),
                    )
                }
            }
        }
    }

    #[derive(Clone)]
    pub struct Reader<R: 'static, A: 'static> {
        pub run: Fn1<R, A>,
    }

    impl<R: Uniform, A: Uniform> Uniform for Reader<R, A> {
        type Open = Reader<Boxed, Boxed>;
        fn open(self) -> Self::Open {
            match self {
                Reader { run: field0 } => {
                    Reader {
                        run: implik_std::convert(field0),
                    }
                }
            }
        }
        fn close(open: Self::Open) -> Self {
            match open {
                Reader { run: field0 } => {
                    Reader {
                        run: implik_std::convert(field0),
                    }
                }
            }
        }
    }

    #[derive(Clone)]
    pub enum Fix {
        In { out: Boxed },
    }

    impl Uniform for Fix {
        type Open = Fix;
        fn open(self) -> Self::Open {
            self
        }
        fn close(open: Self::Open) -> Self {
            open
        }
    }

    #[derive(Clone, Copy)]
    pub enum Exprf<A: 'static> {
        Lit { n: i64 },
        Add { l: A, r: A },
    }

    impl<A: Uniform> Uniform for Exprf<A> {
        type Open = Exprf<Boxed>;
        fn open(self) -> Self::Open {
            match self {
                Exprf::Lit { n: field0 } => Exprf::Lit { n: field0 },
                Exprf::Add { l: field0, r: field1 } => {
                    Exprf::Add {
                        l: implik_std::convert(field0),
                        r: implik_std::convert(field1),
                    }
                }
            }
        }
        fn close(open: Self::Open) -> Self {
            match open {
                Exprf::Lit { n: field0 } => Exprf::Lit { n: field0 },
                Exprf::Add { l: field0, r: field1 } => {
                    Exprf::Add {
                        l: implik_std::convert(field0),
                        r: implik_std::convert(field1),
                    }
                }
            }
        }
    }

    #[derive(Clone)]
    pub enum Free<A: 'static> {
        Pure { x: A },
        Free { step: Boxed },
    }

    impl<A: Uniform> Uniform for Free<A> {
        type Open = Free<Boxed>;
        fn open(self) -> Self::Open {
            match self {
                Free::Pure { x: field0 } => {
                    Free::Pure {
                        x: implik_std::convert(field0),
                    }
                }
                Free::Free { step: field0 } => Free::Free { step: field0 },
            }
        }
        fn close(open: Self::Open) -> Self {
            match open {
                Free::Pure { x: field0 } => {
                    Free::Pure {
                        x: implik_std::convert(field0),
                    }
                }
                Free::Free { step: field0 } => Free::Free { step: field0 },
            }
        }
    }

    #[derive(Clone)]
    pub struct Compose {
        pub both: Boxed,
    }

    #[derive(Clone)]
    pub struct Poly {
        pub apply: Fn2<Boxed, Fn1<Boxed, Boxed>, Boxed>,
    }

    fn tree_map<A: Value, B: Stored>(
        mut t: &Tree<A>,
        f: impl Fn(A) -> B + Copy,
    ) -> Tree<B> {
        let mut result = Tree::Tip;
        let mut hole = &mut result;
        *hole = loop {
            match t {
                Tree::Tip => {
                    break Tree::Tip;
                }
                Tree::Fork(node) => {
                    let (l, x, r) = &**node;
                    *hole = Tree::Fork(
                        Node::new((tree_map(l, f), f(x.clone()), Tree::Tip)),
                    );
                    let Tree::Fork(built) = hole else { unreachable!() };
                    hole = &mut built.unique().2;
                    t = r;
                }
            }
        };
        result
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

    fn list_functor() -> Functor {
        static VALUE: Global<Functor> = Global::new(|| Functor {
            fmap: Shared::new(|x: Boxed, y: Fn1<Boxed, Boxed>| implik_std::convert::<
                _,
                Boxed,
            >(list::map(&implik_std::convert::<_, List<Boxed>>(x), &*y)))
                as Fn2<Boxed, Fn1<Boxed, Boxed>, Boxed>,
        });
        VALUE.get()
    }

    fn maybe_functor() -> Functor {
        static VALUE: Global<Functor> = Global::new(|| Functor {
            fmap: Shared::new(|x: Boxed, y: Fn1<Boxed, Boxed>| implik_std::convert::<
                _,
                Boxed,
            >(maybe_map(implik_std::convert::<_, Option<Boxed>>(x), &*y)))
                as Fn2<Boxed, Fn1<Boxed, Boxed>, Boxed>,
        });
        VALUE.get()
    }

    fn tree_functor() -> Functor {
        static VALUE: Global<Functor> = Global::new(|| Functor {
            fmap: Shared::new(|x: Boxed, y: Fn1<Boxed, Boxed>| implik_std::convert::<
                _,
                Boxed,
            >(tree_map(&implik_std::convert::<_, Tree<Boxed>>(x), &*y)))
                as Fn2<Boxed, Fn1<Boxed, Boxed>, Boxed>,
        });
        VALUE.get()
    }

    fn either_functor<E: Uniform>() -> Functor {
        Functor {
            fmap: Shared::new(|x: Boxed, y: Fn1<Boxed, Boxed>| implik_std::convert::<
                _,
                Boxed,
            >(either_map(implik_std::convert::<_, Either<E, Boxed>>(x), &*y)))
                as Fn2<Boxed, Fn1<Boxed, Boxed>, Boxed>,
        }
    }

    fn reader_functor<R: Uniform>() -> Functor {
        Functor {
            fmap: Shared::new(|x: Boxed, y: Fn1<Boxed, Boxed>| implik_std::convert::<
                _,
                Boxed,
            >({
                let m = implik_std::convert::<_, Reader<R, Boxed>>(x);
                Reader {
                    run: Shared::new(move |env: R| y((m.run)(env))) as Fn1<R, Boxed>,
                }
            })) as Fn2<Boxed, Fn1<Boxed, Boxed>, Boxed>,
        }
    }

    fn exprf_functor() -> Functor {
        static VALUE: Global<Functor> = Global::new(|| Functor {
            fmap: Shared::new(|x: Boxed, y: Fn1<Boxed, Boxed>| implik_std::convert::<
                _,
                Boxed,
            >(
                match implik_std::convert::<_, Exprf<Boxed>>(x) {
                    Exprf::Lit { n } => Exprf::<Boxed>::Lit { n },
                    Exprf::Add { l, r } => Exprf::Add { l: y(l), r: y(r) },
                },
            )) as Fn2<Boxed, Fn1<Boxed, Boxed>, Boxed>,
        });
        VALUE.get()
    }

    fn paired<A: Uniform, T: Uniform>(x: Boxed, tag: T, functor: &Functor) -> Boxed {
        (functor
            .fmap)(
            x,
            Shared::new(move |x: Boxed| implik_std::convert::<
                _,
                Boxed,
            >((tag.clone(), implik_std::convert::<_, A>(x)))) as Fn1<Boxed, Boxed>,
        )
    }

    fn cata<A: Uniform>(t: &Fix, algebra: Fn1<Boxed, A>, functor: Functor) -> A {
        algebra(
            (functor
                .fmap)(
                {
                    let Fix::In { out } = t;
                    out.clone()
                },
                {
                    let algebra = algebra.clone();
                    let functor = functor.clone();
                    Shared::new(move |x: Boxed| implik_std::convert::<
                        _,
                        Boxed,
                    >(
                        cata(
                            &implik_std::convert::<_, Fix>(x),
                            algebra.clone(),
                            functor.clone(),
                        ),
                    )) as Fn1<Boxed, Boxed>
                },
            ),
        )
    }

    fn then_do<A: Uniform, B: Uniform>(
        m: Free<A>,
        k: Fn1<A, Free<B>>,
        functor: Functor,
    ) -> Free<B> {
        match m {
            Free::Pure { x } => k(x),
            Free::Free { step } => {
                Free::Free {
                    step: (functor
                        .fmap)(
                        step,
                        {
                            let functor = functor.clone();
                            Shared::new(move |x: Boxed| implik_std::convert::<
                                _,
                                Boxed,
                            >(
                                then_do(
                                    implik_std::convert::<_, Free<A>>(x),
                                    k.clone(),
                                    functor.clone(),
                                ),
                            )) as Fn1<Boxed, Boxed>
                        },
                    ),
                }
            }
        }
    }

    fn leaves<A: Uniform>(m: Free<A>) -> List<A> {
        match m {
            Free::Pure { x } => List::from([x]),
            Free::Free { step } => {
                match implik_std::convert::<_, List<Boxed>>(step) {
                    List::Nil => List::Nil,
                    List::Cons(node) => {
                        let (first, rest) = node.into_inner();
                        let rest = implik_std::convert::<_, List<Free<A>>>(rest);
                        let first = implik_std::convert::<_, Free<A>>(first);
                        list::append(
                            leaves(first),
                            leaves(Free::Free {
                                step: implik_std::convert::<_, Boxed>(rest),
                            }),
                        )
                    }
                }
            }
        }
    }

    fn inner<A: Uniform, B: Uniform>(
        c: Compose,
        h: Fn1<A, B>,
        outer_functor: &Functor,
        inner_functor: Functor,
    ) -> Compose {
        Compose {
            both: (outer_functor
                .fmap)(
                c.both,
                Shared::new(move |x: Boxed| (inner_functor
                    .fmap)(
                    x,
                    {
                        let h = h.clone();
                        Shared::new(move |x: Boxed| implik_std::convert::<
                            _,
                            Boxed,
                        >(h(implik_std::convert::<_, A>(x)))) as Fn1<Boxed, Boxed>
                    },
                )) as Fn1<Boxed, Boxed>,
            ),
        }
    }

    fn depth(mut n: i64, mut x: Boxed, mut show: Fn1<Boxed, Str>) -> Str {
        loop {
            if n == 0 {
                break show(x);
            } else {
                (n, x, show) = (
                    n.strict_sub(1),
                    implik_std::convert::<_, Boxed>(List::from([Some(x)])),
                    Shared::new(move |x_2: Boxed| list::show(
                        &implik_std::convert::<_, List<Option<Boxed>>>(x_2),
                        |x_2| match x_2 {
                            Some(x_2) => Str::literal("Just(") + &show(x_2) + ")",
                            None => Str::literal("Nothing"),
                        },
                    )) as Fn1<Boxed, Str>,
                );
            }
        }
    }

    fn through(f: impl Fn(Boxed) -> Boxed + Copy) -> i64 {
        let r = cell::allocate(1_i64);
        cell::store(
            &implik_std::convert::<
                _,
                Ref<i64>,
            >(f(implik_std::convert::<_, Boxed>(r.clone()))),
            5,
        );
        let subject = f(
            implik_std::convert::<
                _,
                Boxed,
            >((
                Shared::new(move |n: i64| n.strict_add(cell::load(&r))) as Fn1<i64, i64>,
                Str::literal("four"),
            )),
        );
        let (g, s) = implik_std::convert::<_, (Boxed, Boxed)>(subject);
        let s = implik_std::convert::<_, Str>(s);
        let g = implik_std::convert::<_, Fn1<i64, i64>>(g);
        g(text::count(&s))
    }

    #[derive(Clone)]
    pub struct Identity {
        pub same: Fn1<Boxed, Boxed>,
    }

    fn scalars(i: &Identity) {
        console::println(
            &tuple4_show(
                (
                    implik_std::convert::<
                        _,
                        (),
                    >((i.same)(implik_std::convert::<_, Boxed>(()))),
                    implik_std::convert::<
                        _,
                        bool,
                    >((i.same)(implik_std::convert::<_, Boxed>(true))),
                    implik_std::convert::<
                        _,
                        char,
                    >((i.same)(implik_std::convert::<_, Boxed>('c'))),
                    implik_std::convert::<
                        _,
                        i32,
                    >((i.same)(implik_std::convert::<_, Boxed>(int::clamp32(7)))),
                ),
                unit_show,
                bool_show,
                character::show,
                |x| int::show(i64::from(x)),
            ),
        );
        console::println(
            &tuple4_show(
                (
                    implik_std::convert::<
                        _,
                        f64,
                    >((i.same)(implik_std::convert::<_, Boxed>(1.5_f64))),
                    order_int(
                        implik_std::convert::<
                            _,
                            Ordering,
                        >((i.same)(implik_std::convert::<_, Boxed>(Ordering::Less))),
                    ),
                    slice::string(
                        &implik_std::convert::<
                            _,
                            slice::Slice,
                        >(
                            (i
                                .same)(
                                implik_std::convert::<
                                    _,
                                    Boxed,
                                >(slice::first(Str::literal("slice"), Some(2))),
                            ),
                        ),
                    ),
                    implik_std::convert::<
                        _,
                        Vector<i64>,
                    >(
                        (i
                            .same)(
                            implik_std::convert::<
                                _,
                                Boxed,
                            >(vector::from_list(List::from([1_i64, 2]))),
                        ),
                    ),
                ),
                |x| float::show(x, None),
                int::show,
                |x| text::show(&x),
                |x| list::show(&vector::to_list(&x), int::show),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    implik_std::convert::<
                        _,
                        Result<i64, Error>,
                    >(
                        (i
                            .same)(
                            implik_std::convert::<_, Boxed>(implik_std::catch(|| 1_i64)),
                        ),
                    ),
                    implik_std::convert::<
                        _,
                        Result<i64, Error>,
                    >(
                        (i
                            .same)(
                            implik_std::convert::<
                                _,
                                Boxed,
                            >(implik_std::catch(|| exception::raise::<i64>("inside"))),
                        ),
                    ),
                ]),
                |x| error_show(x, int::show),
            ),
        );
        console::println(
            &exception::handle(
                || exception::raise::<Str>("itself"),
                |e| exception::message(
                    &implik_std::convert::<
                        _,
                        Error,
                    >((i.same)(implik_std::convert::<_, Boxed>(e))),
                ),
            ),
        );
    }

    fn tuples(i: &Identity) {
        {
            let subject = (i.same)(implik_std::convert::<_, Boxed>((1_i64, 2_i64)));
            let (first, last) = implik_std::convert::<_, (Boxed, Boxed)>(subject);
            let last = implik_std::convert::<_, i64>(last);
            let first = implik_std::convert::<_, i64>(first);
            console::println(&list::show(&List::from([first, last]), int::show));
        }
        {
            let subject = (i
                .same)(implik_std::convert::<_, Boxed>((1_i64, 2_i64, 3_i64)));
            let (first, _, last) = implik_std::convert::<
                _,
                (Boxed, Boxed, Boxed),
            >(subject);
            let last = implik_std::convert::<_, i64>(last);
            let first = implik_std::convert::<_, i64>(first);
            console::println(&list::show(&List::from([first, last]), int::show));
        }
        {
            let subject = (i
                .same)(implik_std::convert::<_, Boxed>((1_i64, 2_i64, 3_i64, 4_i64)));
            let (first, _, _, last) = implik_std::convert::<
                _,
                (Boxed, Boxed, Boxed, Boxed),
            >(subject);
            let last = implik_std::convert::<_, i64>(last);
            let first = implik_std::convert::<_, i64>(first);
            console::println(&list::show(&List::from([first, last]), int::show));
        }
        {
            let subject = (i
                .same)(
                implik_std::convert::<_, Boxed>((1_i64, 2_i64, 3_i64, 4_i64, 5_i64)),
            );
            let (first, _, _, _, last) = implik_std::convert::<
                _,
                (Boxed, Boxed, Boxed, Boxed, Boxed),
            >(subject);
            let last = implik_std::convert::<_, i64>(last);
            let first = implik_std::convert::<_, i64>(first);
            console::println(&list::show(&List::from([first, last]), int::show));
        }
        {
            let subject = (i
                .same)(
                implik_std::convert::<
                    _,
                    Boxed,
                >((1_i64, 2_i64, 3_i64, 4_i64, 5_i64, 6_i64)),
            );
            let (first, _, _, _, _, last) = implik_std::convert::<
                _,
                (Boxed, Boxed, Boxed, Boxed, Boxed, Boxed),
            >(subject);
            let last = implik_std::convert::<_, i64>(last);
            let first = implik_std::convert::<_, i64>(first);
            console::println(&list::show(&List::from([first, last]), int::show));
        }
        {
            let subject = (i
                .same)(
                implik_std::convert::<
                    _,
                    Boxed,
                >((1_i64, 2_i64, 3_i64, 4_i64, 5_i64, 6_i64, 7_i64)),
            );
            let (first, _, _, _, _, _, last) = implik_std::convert::<
                _,
                (Boxed, Boxed, Boxed, Boxed, Boxed, Boxed, Boxed),
            >(subject);
            let last = implik_std::convert::<_, i64>(last);
            let first = implik_std::convert::<_, i64>(first);
            console::println(&list::show(&List::from([first, last]), int::show));
        }
        {
            let subject = (i
                .same)(
                implik_std::convert::<
                    _,
                    Boxed,
                >((1_i64, 2_i64, 3_i64, 4_i64, 5_i64, 6_i64, 7_i64, 8_i64)),
            );
            let (first, _, _, _, _, _, _, last) = implik_std::convert::<
                _,
                (Boxed, Boxed, Boxed, Boxed, Boxed, Boxed, Boxed, Boxed),
            >(subject);
            let last = implik_std::convert::<_, i64>(last);
            let first = implik_std::convert::<_, i64>(first);
            console::println(&list::show(&List::from([first, last]), int::show));
        }
        {
            let subject = (i
                .same)(
                implik_std::convert::<
                    _,
                    Boxed,
                >((1_i64, 2_i64, 3_i64, 4_i64, 5_i64, 6_i64, 7_i64, 8_i64, 9_i64)),
            );
            let (first, _, _, _, _, _, _, _, last) = implik_std::convert::<
                _,
                (Boxed, Boxed, Boxed, Boxed, Boxed, Boxed, Boxed, Boxed, Boxed),
            >(subject);
            let last = implik_std::convert::<_, i64>(last);
            let first = implik_std::convert::<_, i64>(first);
            console::println(&list::show(&List::from([first, last]), int::show));
        }
        {
            let subject = (i
                .same)(
                implik_std::convert::<
                    _,
                    Boxed,
                >((
                    1_i64,
                    2_i64,
                    3_i64,
                    4_i64,
                    5_i64,
                    6_i64,
                    7_i64,
                    8_i64,
                    9_i64,
                    10_i64,
                )),
            );
            let (first, _, _, _, _, _, _, _, _, last) = implik_std::convert::<
                _,
                (Boxed, Boxed, Boxed, Boxed, Boxed, Boxed, Boxed, Boxed, Boxed, Boxed),
            >(subject);
            let last = implik_std::convert::<_, i64>(last);
            let first = implik_std::convert::<_, i64>(first);
            console::println(&list::show(&List::from([first, last]), int::show));
        }
        {
            let subject = (i
                .same)(
                implik_std::convert::<
                    _,
                    Boxed,
                >((
                    1_i64,
                    2_i64,
                    3_i64,
                    4_i64,
                    5_i64,
                    6_i64,
                    7_i64,
                    8_i64,
                    9_i64,
                    10_i64,
                    11_i64,
                )),
            );
            let (first, _, _, _, _, _, _, _, _, _, last) = implik_std::convert::<
                _,
                (
                    Boxed,
                    Boxed,
                    Boxed,
                    Boxed,
                    Boxed,
                    Boxed,
                    Boxed,
                    Boxed,
                    Boxed,
                    Boxed,
                    Boxed,
                ),
            >(subject);
            let last = implik_std::convert::<_, i64>(last);
            let first = implik_std::convert::<_, i64>(first);
            console::println(&list::show(&List::from([first, last]), int::show));
        }
        let subject = (i
            .same)(
            implik_std::convert::<
                _,
                Boxed,
            >((
                1_i64,
                2_i64,
                3_i64,
                4_i64,
                5_i64,
                6_i64,
                7_i64,
                8_i64,
                9_i64,
                10_i64,
                11_i64,
                12_i64,
            )),
        );
        let (first, _, _, _, _, _, _, _, _, _, _, last) = implik_std::convert::<
            _,
            (
                Boxed,
                Boxed,
                Boxed,
                Boxed,
                Boxed,
                Boxed,
                Boxed,
                Boxed,
                Boxed,
                Boxed,
                Boxed,
                Boxed,
            ),
        >(subject);
        let last = implik_std::convert::<_, i64>(last);
        let first = implik_std::convert::<_, i64>(first);
        console::println(&list::show(&List::from([first, last]), int::show));
    }

    fn functions(i: &Identity) {
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    Fn0<List<i64>>,
                >(
                    (i
                        .same)(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(Shared::new(|| List::from([0_i64])) as Fn0<List<i64>>),
                    ),
                )(),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    Fn1<i64, List<i64>>,
                >(
                    (i
                        .same)(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(Shared::new(|a: i64| List::from([a])) as Fn1<i64, List<i64>>),
                    ),
                )(1),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    Fn2<i64, i64, List<i64>>,
                >(
                    (i
                        .same)(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(
                            Shared::new(|a: i64, b: i64| List::from([a, b]))
                                as Fn2<i64, i64, List<i64>>,
                        ),
                    ),
                )(1, 2),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    Fn3<i64, i64, i64, List<i64>>,
                >(
                    (i
                        .same)(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(
                            Shared::new(|a: i64, b: i64, c: i64| List::from([a, b, c]))
                                as Fn3<i64, i64, i64, List<i64>>,
                        ),
                    ),
                )(1, 2, 3),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    Fn4<i64, i64, i64, i64, List<i64>>,
                >(
                    (i
                        .same)(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(
                            Shared::new(|a: i64, b: i64, c: i64, d: i64| List::from([
                                a,
                                b,
                                c,
                                d,
                            ])) as Fn4<i64, i64, i64, i64, List<i64>>,
                        ),
                    ),
                )(1, 2, 3, 4),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    Fn5<i64, i64, i64, i64, i64, List<i64>>,
                >(
                    (i
                        .same)(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(
                            Shared::new(|a: i64, b: i64, c: i64, d: i64, e: i64| List::from([
                                a,
                                b,
                                c,
                                d,
                                e,
                            ])) as Fn5<i64, i64, i64, i64, i64, List<i64>>,
                        ),
                    ),
                )(1, 2, 3, 4, 5),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    Fn6<i64, i64, i64, i64, i64, i64, List<i64>>,
                >(
                    (i
                        .same)(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(
                            Shared::new(|a: i64, b: i64, c: i64, d: i64, e: i64, f: i64| List::from([
                                a,
                                b,
                                c,
                                d,
                                e,
                                f,
                            ])) as Fn6<i64, i64, i64, i64, i64, i64, List<i64>>,
                        ),
                    ),
                )(1, 2, 3, 4, 5, 6),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    Fn7<i64, i64, i64, i64, i64, i64, i64, List<i64>>,
                >(
                    (i
                        .same)(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(
                            Shared::new(|
                                a: i64,
                                b: i64,
                                c: i64,
                                d: i64,
                                e: i64,
                                f: i64,
                                g: i64|
                            List::from([a, b, c, d, e, f, g]))
                                as Fn7<i64, i64, i64, i64, i64, i64, i64, List<i64>>,
                        ),
                    ),
                )(1, 2, 3, 4, 5, 6, 7),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    Fn8<i64, i64, i64, i64, i64, i64, i64, i64, List<i64>>,
                >(
                    (i
                        .same)(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(
                            Shared::new(|
                                a: i64,
                                b: i64,
                                c: i64,
                                d: i64,
                                e: i64,
                                f: i64,
                                g: i64,
                                h: i64|
                            List::from([a, b, c, d, e, f, g, h]))
                                as Fn8<i64, i64, i64, i64, i64, i64, i64, i64, List<i64>>,
                        ),
                    ),
                )(1, 2, 3, 4, 5, 6, 7, 8),
                int::show,
            ),
        );
    }

    fn main() {
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    List<(Str, i64)>,
                >(
                    paired::<
                        i64,
                        Str,
                    >(
                        implik_std::convert::<_, Boxed>(List::from([1_i64, 2])),
                        Str::literal("t"),
                        &list_functor(),
                    ),
                ),
                |x| tuple2_show(x, |x| text::show(&x), int::show),
            ),
        );
        console::println(
            &tree_show(
                &implik_std::convert::<
                    _,
                    Tree<(f64, char)>,
                >(
                    paired::<
                        char,
                        f64,
                    >(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(
                            Tree::Fork(
                                Node::new((
                                    Tree::<char>::Tip,
                                    'x',
                                    Tree::Fork(Node::new((Tree::Tip, 'y', Tree::Tip))),
                                )),
                            ),
                        ),
                        1.5,
                        &tree_functor(),
                    ),
                ),
                |x| tuple2_show(x, |x| float::show(x, None), character::show),
            ),
        );
        console::println(
            &either_show(
                implik_std::convert::<
                    _,
                    Either<Str, ((), List<i64>)>,
                >(
                    paired::<
                        List<i64>,
                        (),
                    >(
                        implik_std::convert::<
                            _,
                            Boxed,
                        >(Either::<Str, List<i64>>::Right(List::from([1]))),
                        (),
                        &either_functor::<Str>(),
                    ),
                ),
                |x| text::show(&x),
                |x| tuple2_show(x, unit_show, |x| list::show(&x, int::show)),
            ),
        );
        console::println(
            &tuple2_show(
                implik_std::convert::<
                    _,
                    (bool, i64),
                >(
                    (implik_std::convert::<
                        _,
                        Reader<Boxed, Boxed>,
                    >(
                            paired::<
                                i64,
                                bool,
                            >(
                                implik_std::convert::<
                                    _,
                                    Boxed,
                                >(Reader {
                                    run: Shared::new(|n: i64| n.strict_mul(2)) as Fn1<i64, i64>,
                                }),
                                true,
                                &reader_functor::<i64>(),
                            ),
                        )
                        .run)(implik_std::convert::<_, Boxed>(4_i64)),
                ),
                bool_show,
                int::show,
            ),
        );
        console::println(
            &int::show(
                cata(
                    &(Fix::In {
                        out: implik_std::convert::<
                            _,
                            Boxed,
                        >(Exprf::Add {
                            l: Fix::In {
                                out: implik_std::convert::<
                                    _,
                                    Boxed,
                                >(Exprf::<Fix>::Lit { n: 1 }),
                            },
                            r: Fix::In {
                                out: implik_std::convert::<
                                    _,
                                    Boxed,
                                >(Exprf::Add {
                                    l: Fix::In {
                                        out: implik_std::convert::<
                                            _,
                                            Boxed,
                                        >(Exprf::<Fix>::Lit { n: 2 }),
                                    },
                                    r: Fix::In {
                                        out: implik_std::convert::<
                                            _,
                                            Boxed,
                                        >(Exprf::<Fix>::Lit { n: 3 }),
                                    },
                                }),
                            },
                        }),
                    }),
                    Shared::new(|x: Boxed| match implik_std::convert::<
                        _,
                        Exprf<i64>,
                    >(x) {
                        Exprf::Lit { n } => n,
                        Exprf::Add { l, r } => l.strict_add(r),
                    }) as Fn1<Boxed, i64>,
                    exprf_functor(),
                ),
            ),
        );
        console::println(
            &list::show(
                &leaves(
                    then_do(
                        Free::<i64>::Free {
                            step: implik_std::convert::<
                                _,
                                Boxed,
                            >(List::from([Free::Pure { x: 1_i64 }, Free::Pure { x: 2 }])),
                        },
                        Shared::new(|n: i64| Free::<Str>::Free {
                            step: implik_std::convert::<
                                _,
                                Boxed,
                            >(
                                List::from([
                                    Free::Pure { x: int::show(n) },
                                    Free::Pure { x: Str::literal("-") },
                                ]),
                            ),
                        }) as Fn1<i64, Free<Str>>,
                        list_functor(),
                    ),
                ),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &implik_std::convert::<
                    _,
                    List<Option<i64>>,
                >(
                    inner(
                            Compose {
                                both: implik_std::convert::<
                                    _,
                                    Boxed,
                                >(List::from([Some(1_i64), None])),
                            },
                            Shared::new(|x: i64| x.strict_add(1)) as Fn1<i64, i64>,
                            &list_functor(),
                            maybe_functor(),
                        )
                        .both,
                ),
                |x| match x {
                    Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                    None => Str::literal("Nothing"),
                },
            ),
        );
        console::println(
            &depth(
                2,
                implik_std::convert::<_, Boxed>(7_i64),
                Shared::new(|x: Boxed| int::show(implik_std::convert::<_, i64>(x)))
                    as Fn1<Boxed, Str>,
            ),
        );
        console::println(&int::show(through(|x| types_id(x))));
        let calls = Ref::<i64>::new(0);
        let twice = Poly {
            apply: {
                let calls = calls.clone();
                Shared::new(move |x: Boxed, f: Fn1<Boxed, Boxed>| {
                    calls.set(calls.get().strict_add(1));
                    f(f(x))
                }) as Fn2<Boxed, Fn1<Boxed, Boxed>, Boxed>
            },
        };
        console::println(
            &tuple3_show(
                (
                    implik_std::convert::<
                        _,
                        i64,
                    >(
                        (twice
                            .apply)(
                            implik_std::convert::<_, Boxed>(1_i64),
                            Shared::new(|x: Boxed| implik_std::convert::<
                                _,
                                Boxed,
                            >(implik_std::convert::<_, i64>(x).strict_add(1)))
                                as Fn1<Boxed, Boxed>,
                        ),
                    ),
                    implik_std::convert::<
                        _,
                        Str,
                    >(
                        (twice
                            .apply)(
                            implik_std::convert::<_, Boxed>(Str::literal("a")),
                            Shared::new(|x: Boxed| implik_std::convert::<
                                _,
                                Boxed,
                            >(implik_std::convert::<_, Str>(x) + "!"))
                                as Fn1<Boxed, Boxed>,
                        ),
                    ),
                    calls.get(),
                ),
                int::show,
                |x| text::show(&x),
                int::show,
            ),
        );
        scalars(
            &(Identity {
                same: Shared::new(|x: Boxed| types_id(x)) as Fn1<Boxed, Boxed>,
            }),
        );
        tuples(
            &(Identity {
                same: Shared::new(|x: Boxed| types_id(x)) as Fn1<Boxed, Boxed>,
            }),
        );
        functions(
            &(Identity {
                same: Shared::new(|x: Boxed| types_id(x)) as Fn1<Boxed, Boxed>,
            }),
        );
    }

    fn bool_show(b: bool) -> Str {
        if b { Str::literal("True") } else { Str::literal("False") }
    }

    fn either_map<A: Stored, B: Stored, C: Stored>(
        e: Either<A, B>,
        f: impl Fn(B) -> C + Copy,
    ) -> Either<A, C> {
        match e {
            Either::Left(x) => Either::Left(x),
            Either::Right(x) => Either::Right(f(x)),
        }
    }

    fn either_show<A: Stored, B: Stored>(
        e: Either<A, B>,
        left_show: impl Fn(A) -> Str + Copy,
        right_show: impl Fn(B) -> Str + Copy,
    ) -> Str {
        match e {
            Either::Left(x) => Str::literal("Left(") + &left_show(x) + ")",
            Either::Right(x) => Str::literal("Right(") + &right_show(x) + ")",
        }
    }

    fn error_show<A: Stored>(
        t: Result<A, Error>,
        show: impl Fn(A) -> Str + Copy,
    ) -> Str {
        match t {
            Ok(x) => Str::literal("Ok(") + &show(x) + ")",
            Err(failure) => {
                Str::literal("Error(") + &text::show(&exception::message(&failure)) + ")"
            }
        }
    }

    fn maybe_map<A: Stored, B: Stored>(
        m: Option<A>,
        f: impl Fn(A) -> B + Copy,
    ) -> Option<B> {
        match m {
            Some(x) => Some(f(x)),
            None => None,
        }
    }

    fn order_int(x: Ordering) -> i64 {
        match x {
            Ordering::Less => -1,
            Ordering::Equal => 0,
            Ordering::Greater => 1,
        }
    }

    fn unit_show(_u: ()) -> Str {
        Str::literal("()")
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

    fn types_id<A: Stored>(x: A) -> A {
        x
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

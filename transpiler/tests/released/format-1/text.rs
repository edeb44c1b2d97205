#[allow(unused_imports)]
pub use text_kk::exported::main;

#[allow(
    clippy::absurd_extreme_comparisons,
    clippy::complexity,
    clippy::eq_op,
    clippy::invisible_characters,
    clippy::large_enum_variant,
    clippy::manual_unwrap_or_default,
    clippy::style,
    dead_code,
    unconditional_recursion
)]
mod text_kk {
    use ::core::cmp::Ordering;
    use ::implik_std::{
        self, List, Stored, Str, character, console, int, list, slice, text, vector,
    };

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    /// The functions on chars, strings and slices.
    fn mixed(lent: &str, owned: Str) -> List<bool> {
        let made = owned + "";
        List::from([
            lent == made.as_str(),
            made.as_str() == lent,
            made.as_str() == "a",
            "a" == made.as_str(),
            lent < made.as_str(),
            text::trim(&made).as_str() <= lent,
            text::trim(&made).as_str() == text::to_lower(&made).as_str(),
        ])
    }

    fn chars_compared(a: char, b: char) -> List<bool> {
        List::from([a == b, a != b, a < b, a <= b, a > b, a >= b])
    }

    fn classes(c: char) -> Str {
        let flags = List::from([
            c.is_ascii_lowercase(),
            c.is_ascii_uppercase(),
            c.is_ascii_digit(),
            c.is_ascii_hexdigit(),
            c.is_ascii_alphabetic(),
            c.is_ascii_alphanumeric(),
            c.is_ascii(),
            c < ' ',
            character::is_white(c),
        ]);
        text::join(
            &list::map(
                &flags,
                |b| if b { Str::literal("y") } else { Str::literal("-") },
            ),
            "",
        )
    }

    fn chars() {
        console::println(&list::show(&chars_compared('a', 'b'), bool_show));
        console::println(&list::show(&chars_compared('é', 'é'), bool_show));
        console::println(&list::show(&chars_compared('é', 'z'), bool_show));
        console::println(
            &list::show(
                &List::from([
                    order_int(char::cmp(&'a', &'b')),
                    order_int(char::cmp(&'a', &'a')),
                    order_int(char::cmp(&'a', &'B')),
                ]),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    character::code('A'),
                    character::code('é'),
                    character::code('😀'),
                ]),
                int::show,
            ),
        );
        console::println(
            &text::from_list(
                &List::from([
                    character::from_code(65),
                    character::from_code(233),
                    character::from_code(128512),
                ]),
            ),
        );
        console::println(
            &(Str::from(character::add('a', character::from_code(2)))
                + &Str::from(character::add(character::subtract('c', 'a'), 'A'))),
        );
        console::println(&int::show(character::code(character::subtract('7', '0'))));
        for &c in List::from([
                'a', 'f', 'g', 'F', 'Z', '0', '9', '_', ' ', '\t', '\n', '\r', '\u{b}',
                '\0', '\u{7f}', 'é', 'É', '٣', '\u{a0}',
            ])
            .iter()
        {
            console::println(
                &(text::pad_left(&int::show(character::code(c)), 4, None) + " "
                    + &classes(c)),
            );
        }
        for &c in List::from([
                'a', ' ', '~', '\n', '\t', '\r', '\\', '\'', '"', '\0', '\u{1b}',
                '\u{7f}', 'é', 'λ', '語', '😀',
            ])
            .iter()
        {
            console::println(&(character::show(c) + " " + &character::escape(c)));
        }
        console::println(&text::show(""));
        console::println(&text::show("plain text"));
        console::println(&text::show("a\nb\tc\rd\\e\"f'g"));
        console::println(&text::show("\u{1}\u{7f} é λ 語 😀"));
        console::println(&text::show(&text::show("quoted")));
        console::println(
            &list::show(
                &List::from([Str::literal("é"), Str::literal("\n")]),
                |x| text::show(&x),
            ),
        );
        console::println(&character::show('x'));
    }

    fn strings_compared(a: &str, b: &str) -> List<bool> {
        List::from([a == b, a != b, a < b, a <= b, a > b, a >= b])
    }

    fn bar(parts: &List<Str>) -> Str {
        Str::literal("|") + &text::join(parts, "|") + "|"
    }

    fn strings() {
        let s = Str::literal("añb語😀");
        for argument in List::from([
                (Str::literal("a"), Str::literal("b")),
                (Str::literal("ab"), Str::literal("a")),
                (Str::literal(""), Str::literal("")),
                (Str::literal("Z"), Str::literal("a")),
                (Str::literal("é"), Str::literal("z")),
            ])
            .iter()
        {
            let (a, b) = argument;
            console::println(
                &(list::show(&strings_compared(a, b), bool_show) + " "
                    + &int::show(order_int(text::compare(a.clone(), b.clone())))),
            );
        }
        console::println(
            &bar(
                &List::from([
                    Str::from('é'),
                    text::from_list(&List::from(['a', '語'])),
                    text::from_list(&List::Nil),
                    text::from_vector(&text::to_vector(&s)),
                ]),
            ),
        );
        console::println(
            &tuple3_show(
                (text::count(&s), text::count(""), vector::length(&text::to_vector(&s))),
                int::show,
                int::show,
                int::show,
            ),
        );
        console::println(
            &list::show(&list::map(&text::to_list(&s), character::code), int::show),
        );
        console::println(&list::show(&text::to_list(""), character::show));
        console::println(
            &bar(
                &List::from([
                    string_or(Str::literal(""), Str::literal("fallback")),
                    string_or(Str::literal("given"), Str::literal("fallback")),
                    string_or(Str::literal(""), Str::literal("")),
                ]),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    text::count_matches("banana", "an"),
                    text::count_matches("banana", "x"),
                    text::count_matches("aaaa", "aa"),
                    text::count_matches("", "a"),
                    text::count_matches("ééé", "é"),
                ]),
                int::show,
            ),
        );
        console::println(&int::show(text::count_where(&s, |c| c.is_ascii())));
        console::println(
            &list::show(
                &List::from([
                    text::contains(&s, "b語"),
                    text::contains(&s, "ba"),
                    text::contains(&s, ""),
                    text::contains("", "a"),
                ]),
                bool_show,
            ),
        );
        console::println(
            &bar(
                &List::from([
                    text::repeat("é-", 3),
                    text::repeat("x", 0),
                    text::repeat("x", -1),
                    text::repeat("", 5),
                ]),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    str::is_empty(""),
                    str::is_empty(" "),
                    !str::is_empty(""),
                    !str::is_empty(" "),
                ]),
                bool_show,
            ),
        );
        console::println(
            &bar(
                &List::from([
                    text::replace_all("a-b-c", "-", "→"),
                    text::replace_all("aaa", "aa", "b"),
                    text::replace_all("abab", "ab", ""),
                    text::replace_all("aa", "a", "aa"),
                    text::replace_all("abc", "x", "y"),
                    text::replace_all("abc", "", "y"),
                ]),
            ),
        );
        console::println(
            &bar(
                &List::from([
                    text::to_upper("Mixed 1 Case"),
                    text::to_lower("Mixed 1 Case"),
                    text::to_upper(""),
                ]),
            ),
        );
        console::println(
            &bar(
                &List::from([
                    text::to_upper("straße é"),
                    text::to_lower("ÉCOLE"),
                    text::capitalize("élan"),
                ]),
            ),
        );
        console::println(
            &bar(
                &List::from([
                    text::capitalize("word up"),
                    text::capitalize("1st"),
                    text::capitalize(""),
                ]),
            ),
        );
        console::println(
            &bar(
                &List::from([
                    text::pad_left("ab", 4, None),
                    text::pad_left("ab", 4, Some('0')),
                    text::pad_left("ab", 1, None),
                    text::pad_left("ab", -1, None),
                    text::pad_left("é", 3, Some('·')),
                ]),
            ),
        );
        console::println(
            &bar(
                &List::from([
                    text::pad_right("ab", 4, None),
                    text::pad_right("ab", 4, Some('.')),
                    text::pad_right("ab", 2, None),
                    text::pad_right("é", 3, Some('·')),
                ]),
            ),
        );
        let padded = Str::literal(" \t a b \r\n");
        console::println(
            &list::show(
                &List::from([
                    text::trim(&padded),
                    text::trim_left(&padded),
                    text::trim_right(&padded),
                    text::trim("   "),
                    text::trim(""),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    text::trim_prefixes("xxaxx", "x"),
                    text::trim_suffixes("xxaxx", "x"),
                    text::trim_prefixes("ababa", "ab"),
                    text::trim_suffixes("aaa", "a"),
                    text::trim_prefixes("a", ""),
                ]),
                |x| text::show(&x),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    text::split("a,b,,c", ","),
                    text::split(",", ","),
                    text::split("", ","),
                    text::split("abc", ","),
                    text::split("a::b:c", "::"),
                ]),
                |x| list::show(&x, |x| text::show(&x)),
            ),
        );
        console::println(&bar(&text::split(&s, "")));
        console::println(
            &list::show(
                &List::from([
                    text::split_at_most("a,b,c", ",", 1),
                    text::split_at_most("a,b,c", ",", 2),
                    text::split_at_most("a,b,c", ",", 9),
                ]),
                |x| list::show(&x, |x| text::show(&x)),
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    text::split_at_most("a,b,c", ",", 0),
                    text::split_at_most("a,b,c", ",", -1),
                ]),
                |x| list::show(&x, |x| text::show(&x)),
            ),
        );
        console::println(&text::map(&s, |c| if c.is_ascii() { '_' } else { c }));
        text::foreach(
            &s,
            |c| {
                console::print(&(Str::from(c) + "."));
            },
        );
        console::println("");
    }

    fn around(sl: slice::Slice) -> Str {
        slice::string(&slice::before(sl.clone())) + "[" + &slice::string(&sl) + "]"
            + &slice::string(&slice::after(sl))
    }

    fn found(m: &Option<slice::Slice>) -> Str {
        match m {
            Some(sl) => around(sl.clone()),
            None => Str::literal("not found"),
        }
    }

    fn spell(sl: slice::Slice) -> Str {
        match slice::next(sl) {
            Some(value) => {
                let (c, rest) = value;
                Str::from(c) + &int::show(slice::count(&rest)) + &spell(rest)
            }
            None => Str::literal("."),
        }
    }

    fn slices() {
        let s = Str::literal("añb語😀z");
        console::println(&around(slice::of(s.clone())));
        console::println(
            &(around(slice::first(s.clone(), None)) + " "
                + &around(slice::last(s.clone(), None))),
        );
        for &n in List::from([0_i64, 2, 6, 9]).iter() {
            console::println(
                &text::join(
                    &list::map(
                        &List::from([
                            slice::first(s.clone(), Some(n)),
                            slice::last(s.clone(), Some(n)),
                            slice::take(slice::of(s.clone()), n),
                            slice::skip(slice::of(s.clone()), n),
                        ]),
                        around,
                    ),
                    " ",
                ),
            );
        }
        console::println(
            &text::join(
                &list::map(
                    &List::from([
                        slice::first(s.clone(), Some(-1)),
                        slice::last(s.clone(), Some(-1)),
                        slice::skip(slice::of(s.clone()), -1),
                    ]),
                    around,
                ),
                " ",
            ),
        );
        console::println(
            &around(slice::skip(slice::take(slice::skip(slice::of(s.clone()), 1), 3), 1)),
        );
        console::println(
            &(around(slice::first(Str::literal(""), None))
                + &around(slice::last(Str::literal(""), None))),
        );
        console::println(
            &list::show(
                &List::from([
                    slice::count(&slice::of(s.clone())),
                    slice::count(&slice::last(s.clone(), Some(2))),
                    slice::count(&slice::of(Str::literal(""))),
                ]),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    slice::is_empty(&slice::of(s.clone())),
                    slice::is_empty(&slice::after(slice::of(s.clone()))),
                    slice::is_empty(&slice::of(Str::literal(""))),
                ]),
                bool_show,
            ),
        );
        console::println(&spell(slice::of(s.clone())));
        console::println(&spell(slice::take(slice::skip(slice::of(s.clone()), 2), 2)));
        console::println(&spell(slice::of(Str::literal(""))));
        console::println(
            &text::join(
                &List::from([
                    text::head(&s),
                    text::tail(&s),
                    text::head("語"),
                    text::tail("語"),
                    text::head(""),
                    text::tail(""),
                ]),
                "|",
            ),
        );
        console::println(
            &list::show(
                &list::map(
                    &List::from([text::head_char("語x"), text::head_char("")]),
                    |m| maybe_map(m, character::code),
                ),
                |x| match x {
                    Some(x) => Str::literal("Just(") + &int::show(x) + ")",
                    None => Str::literal("Nothing"),
                },
            ),
        );
        let t = Str::literal("é-ab-ab-é");
        console::println(
            &text::join(
                &list::map(
                    &List::from([
                        slice::find(t.clone(), "ab"),
                        slice::find(t.clone(), "é"),
                        slice::find(t.clone(), "x"),
                        slice::find(t.clone(), ""),
                    ]),
                    |x| found(&x),
                ),
                " ",
            ),
        );
        console::println(
            &text::join(
                &list::map(
                    &List::from([
                        slice::find_last(t.clone(), "ab"),
                        slice::find_last(t.clone(), "é"),
                        slice::find_last(t.clone(), "x"),
                    ]),
                    |x| found(&x),
                ),
                " ",
            ),
        );
        console::println(
            &text::join(
                &list::map(
                    &List::from([
                        slice::after_prefix(t.clone(), "é-"),
                        slice::after_prefix(t.clone(), "ab"),
                        slice::after_prefix(t.clone(), ""),
                        slice::after_prefix(t.clone(), &t),
                    ]),
                    |x| found(&x),
                ),
                " ",
            ),
        );
        console::println(
            &text::join(
                &list::map(
                    &List::from([
                        slice::before_suffix(t.clone(), "-é"),
                        slice::before_suffix(t.clone(), "ab"),
                        slice::before_suffix(t.clone(), ""),
                        slice::before_suffix(t.clone(), &t),
                    ]),
                    |x| found(&x),
                ),
                " ",
            ),
        );
    }

    fn main() {
        chars();
        strings();
        slices();
        console::println(
            &list::show(
                &list::append(
                    mixed("a", Str::literal("a")),
                    mixed("a", Str::literal("B ")),
                ),
                bool_show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    slice::compare(
                            &slice::first(Str::literal("ab"), None),
                            &slice::last(Str::literal("ba"), None),
                        )
                        .is_eq(),
                    slice::compare(
                            &slice::first(Str::literal("ab"), None),
                            &slice::last(Str::literal("ab"), None),
                        )
                        .is_eq(),
                ]),
                bool_show,
            ),
        );
        console::println(
            &list::show(
                &List::from([
                    order_int(
                        slice::compare(
                            &slice::first(Str::literal("ab"), None),
                            &slice::last(Str::literal("ab"), None),
                        ),
                    ),
                    order_int(
                        slice::compare(
                            &slice::of(Str::literal("b")),
                            &slice::of(Str::literal("ab")),
                        ),
                    ),
                ]),
                int::show,
            ),
        );
        console::println(
            &list::show(
                &list::map(
                    &List::from([Str::literal("one"), Str::literal("two")]),
                    |word| match word.as_str() {
                        "one" => 1_i64,
                        _ => 0,
                    },
                ),
                int::show,
            ),
        );
    }

    fn bool_show(b: bool) -> Str {
        if b { Str::literal("True") } else { Str::literal("False") }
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

    fn string_or(x: Str, y: Str) -> Str {
        if str::is_empty(x.as_str()) { y } else { x }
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

    pub mod exported {
        #[allow(unused_imports)]
        use super::*;

        /// Runs the program.
        pub fn main() {
            implik_std::run(super::main);
        }
    }
}

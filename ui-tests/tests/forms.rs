//! The forms of the macro that compile a program.

#![deny(missing_docs)]

use implik_macros::implicit;

implicit! {
    /// This comment satisfies `missing_docs`.
    pub fun spacing( a : int, b : int ) : (int,int,int,int)
      val a-b = 100
      val a/b = 200
      (a-b, a - b, a/b, a / b)
}

implicit! {
    fun here( ?kk-line : int, ?kk-file : string ) : (int,string)
      (kk-line, kk-file)

    /// The place of the call in its body.
    pub fun place() : (int,string)
      here()
}
const PLACE_LINE: u32 = line!() - 2;

implicit! {}

#[test]
fn spaces_tell_names_from_operations() {
    assert_eq!(spacing(12, 4), (100, 8, 200, 3));
}

#[test]
fn the_source_may_start_on_the_first_line() {
    implicit! { pub fun almost-double( n : int ) : int
        val doubled = n * 2
        doubled + -1
    }
    assert_eq!(almost_double(4), 7);
}

#[test]
fn the_line_and_file_are_those_of_the_rust_source() {
    assert_eq!(place(), (PLACE_LINE.into(), file!().into()));
}

#[test]
#[rustfmt::skip]
fn literals_keep_their_text() {
    implicit! {
        pub fun texts() : vector<string>
          ["{} \"é\" \u{1F600}\t\\", r#"raw "\n"
  second"#, '\u{e9}'.string, '\''.string].vector
    }
    assert_eq!(texts(), ["{} \"é\" \u{1F600}\t\\", "raw \"\\n\"\n  second", "é", "'"]);
}

#[test]
fn a_string_takes_what_rust_cannot_lex_and_may_be_indented() {
    implicit!(
        r#"
        pub fun accent( x' : string ) : string
          x' ++ "\u00e9"
        "#
    );
    implicit!("pub fun escaped() : int\n  7");
    assert_eq!((accent("caf"), escaped()), ("café".into(), 7));
}

#[test]
fn a_file_is_relative_to_the_manifest() {
    implicit!(file = "tests/pass/halves.kk");
    implicit! {
        #![include = "tests/pass"]
        import halves

        pub fun quarter( n : int ) : int
          n.half.half
    }
    assert_eq!((half(8), quarter(8)), (4, 2));
}

macro_rules! scaler {
    ($(#[$documentation:meta])* $name:ident, $factor:expr) => {
        implicit! {
            struct price-tag( unit-price : int, count : int )

            fun here( ?kk-line : int ) : int { kk-line }

            $(#[$documentation])*
            pub fun $name( n : int, step-size : int, ?offset : int ) : (int,int) {
                val tag = Price-tag(unit-price = n * $factor, count = -1);
                val odds = [1,2,3].filter-map(fn(k) { if k.is-odd then Just(k) else Nothing });
                val sum = match odds { Cons(first-odd, _) -> first-odd; Nil -> 0 };
                (tag.unit-price-step-size/sum - offset + list/length(odds) * tag.count, here())
            }
        }
    };
}
const SCALER_LINE: u32 = line!() - 5;

scaler!(
    /// Times three.
    triple,
    1 + 2
);

#[test]
fn macro_rules_may_pass_in_a_name_and_an_expression() {
    scaler!(double, 2);
    assert_eq!(triple(10, 4, 1), (30 - 4 - 1 - 2, SCALER_LINE.into()));
    assert_eq!(double(10, 0, 0).0, 20 - 2);
}

macro_rules! same {
    () => {
        implicit! { pub fun scaled( n : int, ?scale : int ) : int { n * scale } }
    };
}

#[test]
fn one_invocation_may_be_expanded_twice() {
    mod first {
        use super::implicit;
        same!();
    }
    same!();
    let scale = 3;
    assert_eq!(implicit!(scaled(implicit!(first::scaled(2)))), 18);
}

macro_rules! forward {
    ($($source:tt)*) => { implicit! { $($source)* } };
}

#[test]
fn tokens_that_are_only_passed_on_keep_their_layout() {
    forward! {
        pub fun next( n : int ) : int
          val step = 1
          n + step
    }
    assert_eq!(next(1), 2);
}

ui_tests::without_positions! {
    implicit! {
        type shape { Dot; Line( run-length : int ) }
        derive shape : show, (==)
        val base-size = 10
        fun shape/size( s : shape, ?scale : int ) : int {
            match s { Dot -> 0; Line(n) -> n*scale-base-size }
        }
        /// Uses an operator as a qualified name.
        pub fun lost( scale : int ) : string {
            if shape/(==)(Dot, Line(1)) then "same" else show([Line(shape/size(Line(5))/2)])
        }
    }
}

#[test]
fn positions_may_be_missing() {
    assert_eq!(lost(4), "[Line(5)]");
}

mod lent_to_a_function_value {
    implik_macros::implicit!(
        r#"
struct repeater( run : (() -> ()) -> () )

val twice = Repeater(fn(action) { action(); action() })

pub fun tally( count : &mut int, log : &mut string, limit : int ) : exn ()
  (twice.run)(fn() { count := count + 1; log := log ++ "x" })
  if count > limit then throw("too many")
"#
    );

    #[test]
    fn changes_reach_the_caller_also_after_an_exception() {
        let mut count = 1;
        let mut log = String::from("a");
        assert!(tally(&mut count, &mut log, 3).is_ok());
        assert_eq!((count, log.as_str()), (3, "axx"));
        assert!(tally(&mut count, &mut log, 3).is_err());
        assert_eq!((count, log.as_str()), (5, "axxxx"));
    }
}

macro_rules! tabulate {
    ($width:expr) => {
        implicit! {
            pub fun ledger( last-day : int ) : exn string {
                var totals := vector(2, 0);
                for day in 0..=last-day {
                    if day == 3 then continue;
                    totals[day % 2] += -day
                };
                match totals.list {
                    [even, ..others] -> format!("{even:>0$} {others}", $width);
                    _ -> ""
                }
            }
        }
    };
}

#[test]
fn loops_updates_and_formats_need_no_positions() {
    tabulate!(4);
    assert_eq!(ledger(5).unwrap(), "  -6 [-6]");
}

#[test]
fn loops_updates_and_formats_follow_the_layout() {
    implicit! {
        pub fun digits( text : string ) : div string
          var seen := ""
          for c in text
            match c
              '0'..='9' -> seen += format!("<{c}>")
              '.' -> break
              _ -> ()
          while seen.count < 8
            seen += "_"
          seen
    }
    assert_eq!(digits("a1b2.3"), "<1><2>__");
}

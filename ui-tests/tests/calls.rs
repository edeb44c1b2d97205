//! `implicit!(f(x))`, which takes implicits from the Rust scope.

use implik_macros::implicit;
use implik_std::List;

mod library {
    implik_macros::implicit! {
        extern type journal
          rust "Vec<String>"

        extern push( log : &mut journal, line : string ) : ()
          rust inline "#1.push(#2.to_owned())"

        extern size( log : &journal ) : int
          rust inline "#1.len() as i64"

        pub fun note( line : string, ?prefix : string, ?log : &mut journal ) : ()
          log.push(prefix ++ line)

        pub fun journal/entries( ?log : &journal ) : int
          log.size

        pub fun weigh( n : int, extra : int = 100, ?weights : list<int>,
                       ?adjust : int -> int ) : int
          adjust(n * weights.sum) + extra

        pub fun apply-to( s : string, change : string -> string = fn(same) same ) : string
          change(s)

        pub fun place( ?kk-line : int, ?kk-file : string,
                       ?kk-file-line : string, ?kk-module : string ) : string
          [kk-line.show, kk-file, kk-file-line, kk-module].join(" ")

        pub fun format( n : int, ?unit : string ) : string
          n.show ++ unit

        pub fun plain( n : int ) : int
          n + 1
    }
}

use library::{note, weigh};

fn note_twice(log: &mut Vec<String>, prefix: &str) {
    implicit!(note("two"));
    implicit!(note("three"));
}

#[test]
fn a_mutable_implicit_is_borrowed_or_reborrowed() {
    let mut log = Vec::new();
    let prefix = String::from("> ");
    implicit!(note("one"));
    note_twice(&mut log, &prefix);
    assert_eq!(implicit!(library::journal::entries()), 3);
    assert_eq!(log, ["> one", "> two", "> three"]);
}

#[test]
fn values_and_closures_are_not_used_up() {
    let weights = List::from([1, 2]);
    let offset = Box::new(5);
    let adjust = move |n: i64| n + *offset;
    assert_eq!(implicit!(weigh(10)), 135);
    assert_eq!(implicit!(weigh(10, Some(0))), 35);
    assert_eq!(implicit!(weigh(10, extra = 1, ?adjust = |n| -n)), -29);
    assert_eq!((weights.len(), adjust(0)), (2, 5));
}

#[test]
fn an_optional_function_may_be_left_out() {
    assert_eq!(implicit!(library::apply_to("same")), "same");
}

#[test]
fn the_place_is_that_of_the_call() {
    let place = implicit!(library::place());
    let line = line!() - 1;
    let file = file!();
    assert_eq!(place, format!("{line} {file} {file}({line}) calls"));
}

#[test]
fn a_function_may_share_its_name_with_a_standard_macro_or_have_no_implicits() {
    use library::*;
    let unit = "kg";
    assert_eq!(
        format!("{}!", implicit!(format(implicit!(plain(2))))),
        "3kg!"
    );
}

#[test]
fn a_call_inside_macro_rules_sees_the_variables_there() {
    macro_rules! in_metres {
        ($function:path, $n:expr) => {{
            let unit = "m";
            implicit!($function($n))
        }};
    }
    assert_eq!(in_metres!(library::format, 1 + 1), "2m");
}

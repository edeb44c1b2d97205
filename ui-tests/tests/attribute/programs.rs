use implik_macros::{implicit, implicits};

mod report {
    implik_macros::implicit! {
        pub fun label( n : int, min-width : int = 4, ?unit : string ) : string
          (n.show ++ unit).pad-left(min-width)

        pub fun place/here( ?kk-line : int ) : int
          kk-line
    }
}

implicit!("pub fun twice( x' : int, ?step : int -> int ) : int\n  step(step(x'))");

#[implicits]
fn line_of_caller(#[implicit] kk_line: u32) -> i64 {
    report::place::here()
}

#[implicits]
#[test]
fn a_function_of_a_program_is_called_like_any_other() {
    use report::label;
    let unit = "B";
    let step = |n| n * 3;
    assert_eq!(label(twice(1)), "  9B");
    assert_eq!(label(1, unit = "g", min_width = 0), "1g");
    assert_eq!(label(1, None, "h"), "  1h");
    assert_eq!([2].map(label), ["  2B"]);
    assert_eq!(implicit!(label(twice(0))), "  0B");
    assert_eq!(line_of_caller(), i64::from(line!()));
}

use implik_macros::implicits;

use crate::scaled;

macro_rules! with_its_own {
    ($value:expr) => {{
        let scale = 1000;
        $value + scale
    }};
}

macro_rules! bind {
    ($name:ident = $value:expr) => {
        let $name = $value;
    };
}

macro_rules! function {
    ($visibility:vis $name:ident, $value:expr) => {
        #[implicits]
        $visibility fn $name() -> (i64, i64) {
            let scale = 7;
            (scaled(1), $value)
        }
    };
}

function!(pub(crate) from_a_template, scaled(2));

mod elsewhere {
    use implik_macros::implicits;

    #[implicits]
    fn scaled(n: i64, #[implicit(default = 50)] shift: i64, #[implicit] scale: i64) -> i64 {
        n * scale + shift
    }

    function!(pub with_another_callee, scaled(2, 0, 0));
}

#[implicits]
fn shifted(n: i64, #[implicit] shift: i64) -> i64 {
    n + shift
}

#[implicits]
#[test]
fn a_macro_keeps_its_variables_to_itself() {
    assert_eq!(with_its_own!(scaled(2)), 1002);
    assert_eq!(from_a_template(), (7, 2));
    assert_eq!(elsewhere::with_another_callee(), (57, 0));
}

#[implicits]
#[test]
fn a_macro_may_bind_a_name_that_it_is_given() {
    bind!(shift = 5);
    assert_eq!(shifted(1), 6);
}

#[implicits]
#[test]
fn a_macro_may_declare_an_item_that_hides_the_function() {
    macro_rules! declare {
        () => {
            fn scaled(n: i64) -> i64 {
                -n
            }
        };
    }
    declare!();
    assert_eq!(scaled(2), -2);
}

#[implicits]
#[test]
fn a_local_template_sees_the_variables_at_its_definition() {
    let scale = 2;
    macro_rules! twice {
        ($n:expr) => {
            scaled($n)
        };
    }
    let scale = 3;
    assert_eq!((twice!(10), scaled(10)), (20, 30));
}

#[implicits]
#[test]
fn the_macros_of_std_are_read_by_their_own_grammar() {
    assert_eq!(format!("{scale} {}", scaled(2), scale = 9), "9 2");
    assert!(matches!(Some(4), Some(scale) if scaled(2) == 8));
    assert_eq!(stringify!(scaled(2)), "scaled(2)");
    assert_eq!(vec![scaled(2, scale = 3); 2], [6, 6]);
}

#[ui_tests::in_a_closure]
#[implicits]
fn wrapped_first(#[implicit] scale: i64) -> i64 {
    scaled(2)
}

#[implicits]
#[ui_tests::in_a_closure]
fn wrapped_last(#[implicit] scale: i64) -> i64 {
    scaled(3)
}

#[implicits]
#[test]
fn another_attribute_may_come_first_or_last() {
    let scale = 10;
    assert_eq!((wrapped_first(), wrapped_last()), (20, 30));
}

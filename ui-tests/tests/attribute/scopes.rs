use implik_macros::implicits;

use crate::scaled;

#[implicits]
#[test]
fn a_let_binds_after_its_statement() {
    let scale = scaled(2);
    let scale = scaled(3) + scale;
    assert_eq!((scale, scaled(1)), (8, 8));
}

#[test]
#[implicits]
fn a_pattern_binds_only_on_its_own_side() {
    let absent = std::hint::black_box(None::<i64>);
    let chosen = if let Some(scale) = absent {
        scaled(2)
    } else {
        scaled(3)
    };
    assert_eq!(chosen, 3);
    if scaled(1) == 1
        && let Some(scale) = absent.or(Some(5))
        && scaled(1) == 5
    {
        assert_eq!(scaled(2), 10);
    } else {
        panic!("each link of the chain sees those before it");
    }
    let guarded = match absent.or(Some(7)) {
        Some(scale) if scaled(1) == 6 => 0,
        Some(_) if scaled(1) == 1 => scaled(4),
        _ => 0,
    };
    assert_eq!(guarded, 4);
    let Some(scale) = absent else {
        return assert_eq!(scaled(9), 9);
    };
    panic!("{}", scaled(1));
}

#[implicits]
#[test]
fn a_field_is_no_variable() {
    struct Options {
        scale: i64,
    }
    let Options { scale: other } = Options { scale: 4 };
    assert_eq!(scaled(other), 4);
    let Options { scale } = Options { scale: scaled(5) };
    assert_eq!(scaled(2), 10);
}

#[implicits]
#[test]
fn a_nested_function_sees_no_outer_variable() {
    let scale = 10;
    fn inner(#[implicit] step: i64) -> i64 {
        scaled(step)
    }
    let step = 2;
    assert_eq!((inner(), scaled(1)), (2, 10));
}

#[implicits]
#[test]
fn a_variable_or_an_item_of_a_block_hides_the_function() {
    {
        assert_eq!(scaled(2), 0);
        fn scaled(_: i64) -> i64 {
            0
        }
    }
    let scale = 3;
    {
        use crate::scaled as times;
        assert_eq!(times(2), 6);
    }
    let scaled = |n: i64| n - 1;
    assert_eq!((scaled(2), crate::scaled(2)), (1, 6));
}

#[implicits]
#[test]
fn a_variable_that_is_configured_out_binds_nothing() {
    #[cfg(not(test))]
    let scale = 10;
    assert_eq!(scaled(2), 2);
}

#[test]
fn a_marked_item_sees_the_items_of_the_blocks_around_it() {
    #[implicits]
    fn scaled(n: i64, #[implicit] shift: i64) -> i64 {
        n + shift
    }
    let run = || {
        #[implicits]
        fn run(shift: i64) -> (i64, i64) {
            (scaled(1), self::scaled(1))
        }
        run(4)
    };
    assert_eq!(run(), (5, 1));
}

#[implicits]
mod with_an_item {
    use super::scaled;

    #[allow(non_upper_case_globals)]
    const scale: i64 = 100;

    #[test]
    fn an_item_of_the_module_comes_before_the_default() {
        assert_eq!(scaled(2), 200);
    }

    mod inner {
        mod scale {}

        #[test]
        fn a_module_is_no_value() {
            assert_eq!(super::scaled(2), 2);
        }
    }
}

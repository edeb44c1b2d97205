//! The call macros in Rust that a release generated still work with today's `implicit!`.

use implik_macros::implicit;
use implik_std::{List, Str};

#[allow(
    warnings,
    clippy::all,
    reason = "frozen code cannot follow the lints that Rust adds"
)]
mod functions {
    include!("../../transpiler/tests/released/format-1/functions.rs");
}

#[test]
fn each_way_to_supply_a_parameter() {
    let base = 16;
    assert_eq!(
        implicit!(functions::digits(255)),
        functions::digits(255, 16)
    );

    let show = |n: i64| Str::from(format!("{n:x}"));
    assert_eq!(
        implicit!(functions::bracket(255)),
        functions::bracket(255, show)
    );

    let unit = String::from("kg");
    let marks = List::from(['!']);
    assert_eq!(
        implicit!(functions::format(3)),
        functions::format(3, &unit, marks)
    );

    let mut out = String::new();
    let visit = |out: &mut String, text: &str| {
        out.push_str(text);
        Ok(())
    };
    implicit!(functions::each(2, visit)).unwrap();
    assert!(!out.is_empty());

    let given = functions::int::show_twice(7, None, None, None);
    assert_eq!(implicit!(functions::int::show_twice(7)), given);

    let here = format!("{}({})", file!(), line!() + 2);
    let given = functions::r#where((line!() + 1).into(), file!(), module_path!(), &here);
    assert_eq!(implicit!(functions::r#where()), given);
}

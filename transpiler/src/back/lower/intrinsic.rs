//! The library functions that the compiler knows.
//!
//! The prelude declares one as `rust "intrinsic::concat"`. Nothing here depends on what the
//! function is called there, or on the module in which it stands.

use crate::back::ir::Purpose;
use crate::check::typed::{Body, Definition, Extern};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Treatment {
    Concat,
    Store,
    /// Reads a slot of a vector or a map, or names it as a place.
    Index,

    Loop(Loop),
    Control(Control),
    /// It can stop the program. `located` takes a file and a line in one more hole.
    Stops {
        located: &'static str,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    /// Takes a message, and something to ignore.
    Throw,
    /// Takes an exception.
    Rethrow,
    /// Takes an action.
    Attempt,
    /// Takes an action, and a handler for its exception.
    Handle,
    /// Takes a handler, and an action to run before it.
    OnExit,
}

/// A function that is a loop in Rust when its last argument is a lambda.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loop {
    /// Takes a condition.
    While,
    /// Takes a number of rounds.
    Count,
    /// Takes the first and the last number.
    Between,
    /// Takes a list or a vector.
    Each,
}

pub struct Intrinsic {
    path: &'static str,
    pub kind: Treatment,
    /// For a call that the compiler does nothing special with.
    pub template: &'static str,
    pub purpose: Option<Purpose>,
}

const fn intrinsic(path: &'static str, kind: Treatment, template: &'static str) -> Intrinsic {
    Intrinsic {
        path,
        kind,
        template,
        purpose: None,
    }
}

const fn control(path: &'static str, control: Control) -> Intrinsic {
    intrinsic(path, Treatment::Control(control), "")
}

const fn stops(path: &'static str, template: &'static str, located: &'static str) -> Intrinsic {
    intrinsic(path, Treatment::Stops { located }, template)
}

#[rustfmt::skip]
const INTRINSICS: &[Intrinsic] = &[
    intrinsic("concat", Treatment::Concat, "#1 + &#2"),
    intrinsic("store", Treatment::Store, "cell::store(&#1, #2)"),
    intrinsic("index", Treatment::Index, "vector::get(&#1, #2)"),
    intrinsic("hash_index", Treatment::Index, "hash_map::get(&#1, &#2)"),
    intrinsic("sorted_index", Treatment::Index, "sorted_map::get(&#1, &#2)"),
    intrinsic("while_loop", Treatment::Loop(Loop::While), "control::repeat_while(#1, #2)"),
    intrinsic("repeat", Treatment::Loop(Loop::Count), "control::repeat(#1, #2)"),
    intrinsic("count", Treatment::Loop(Loop::Count), "control::count(#1, #2)"),
    intrinsic("count_between", Treatment::Loop(Loop::Between), "control::count_between(#1, #2, #3)"),
    intrinsic("list_foreach", Treatment::Loop(Loop::Each), "list::foreach(&#1, #2)"),
    intrinsic("vector_foreach", Treatment::Loop(Loop::Each), "vector::foreach(&#1, #2)"),
    control("throw", Control::Throw),
    control("rethrow", Control::Rethrow),
    control("attempt", Control::Attempt),
    control("handle", Control::Handle),
    control("on_exit", Control::OnExit),
    stops("add", "#1.strict_add(#2)", "located::add(#1, #2, #3)"),
    Intrinsic {
        purpose: Some(Purpose::Subtract),
        ..stops("sub", "#1.strict_sub(#2)", "located::sub(#1, #2, #3)")
    },
    stops("mul", "#1.strict_mul(#2)", "located::mul(#1, #2, #3)"),
    stops("div", "int::div(#1, #2)", "located::div(#1, #2, #3)"),
    stops("neg", "#1.strict_neg()", "located::sub(0, #1, #2)"),
    stops("abs", "#1.strict_abs()", "located::abs(#1, #2)"),
    stops("inc", "#1.strict_add(1)", "located::add(#1, 1, #2)"),
    stops("dec", "#1.strict_sub(1)", "located::sub(#1, 1, #2)"),
    stops("pow", "int::pow(#1, #2)", "located::pow(#1, #2, #3)"),
    stops("exp2", "int::pow(2, #1)", "located::pow(2, #1, #2)"),
    stops("exp10", "int::pow(10, #1)", "located::pow(10, #1, #2)"),
    stops("float_to_int", "float::to_int(#1)", "located::to_int(#1, #2)"),
    stops("sum", "list::sum(&#1)", "located::sum(&#1, #2)"),
    stops("vector_sum", "array::sum(&#1)", "array::located_sum(&#1, #2)"),
    stops("assert", "exception::assert(&#1, #2, &#3)", "located::assert(&#1, #2, &#3, #4)"),
    stops("impossible", "exception::impossible(#1, &#2)", "located::impossible(#1, &#2, #3)"),
];

/// For a definition of the library.
pub fn declared_by(definition: &Definition) -> Option<&'static Intrinsic> {
    let Body::Extern(Extern::Path(code)) = &definition.body else {
        return None;
    };
    let path = code.text.strip_prefix("intrinsic::")?;
    INTRINSICS.iter().find(|intrinsic| intrinsic.path == path)
}

#[cfg(test)]
mod tests {
    use super::INTRINSICS;

    #[test]
    fn the_prelude_declares_each_intrinsic_and_no_other() {
        let lines = implik_std::prelude::MODULES
            .iter()
            .flat_map(|(_, text)| text.lines());
        let paths = lines.filter_map(|line| {
            line.trim()
                .strip_prefix("rust \"intrinsic::")?
                .strip_suffix('"')
        });
        let mut declared: Vec<_> = paths.collect();
        let mut known: Vec<_> = INTRINSICS.iter().map(|intrinsic| intrinsic.path).collect();
        declared.sort_unstable();
        declared.dedup();
        known.sort_unstable();
        assert_eq!(declared, known);
    }
}

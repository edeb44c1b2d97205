//! Lets people who work on the compiler print and validate the IR after each pass.
//!
//! Only the command and the fuzzers have this, so that users of the macro need not compile it.

use crate::back::ir::Program;

#[cfg(not(any(feature = "cli", fuzzing)))]
pub fn pass(_name: &str, _program: &Program) {}

/// # Panics
/// If the program is validated and found invalid.
#[cfg(any(feature = "cli", fuzzing))]
pub fn pass(name: &str, program: &Program) {
    use std::env::var_os;

    use crate::back::{print, validate};

    if var_os("IMPLIK_PRINT_IR").is_some_and(|wanted| wanted == name || wanted == "all") {
        eprintln!("== after {name}\n{}", print::program(program));
    }
    let is_validated = cfg!(any(test, fuzzing)) || var_os("IMPLIK_VALIDATE_IR").is_some();
    if is_validated && let Err(invalid) = validate::validate(program) {
        panic!("after the pass `{name}`, {invalid}");
    }
}

//! Standard input and output. Text goes through Rust's own buffer, and so stays in order with a
//! host's `println!`. A guest uses Rust's macros themselves, since `cargo test` captures only them.

use super::{Error, Str, program, throw};
use std::io::{self, Write as _};

pub fn print(text: &str) {
    if program::owns_process() {
        written(io::stdout().write_all(text.as_bytes()));
    } else {
        std::print!("{text}");
    }
}

pub fn println(text: &str) {
    // In one piece, a line takes one system call.
    print(&[text, "\n"].concat());
}

pub fn flush() {
    written(io::stdout().flush());
}

/// Puts what was printed ahead of a message on standard error, which matters more than a failure
/// here.
pub fn flush_before_message() {
    let _ = io::stdout().flush();
}

pub fn trace(text: &str) {
    print_error(&[text, "\n"].concat());
}

pub fn print_error(text: &str) {
    flush_before_message();
    if program::owns_process() {
        // There is nobody left to tell of an error here.
        let _ = io::stderr().write_all(text.as_bytes());
    } else {
        std::eprint!("{text}");
    }
}

fn written(outcome: io::Result<()>) {
    let Err(error) = outcome else { return };
    if error.kind() == io::ErrorKind::BrokenPipe && program::owns_process() {
        std::process::exit(0);
    }
    program::fail(&format!("cannot write to standard output: {error}"));
}

#[track_caller]
pub fn next_line() -> Result<Str, Error> {
    flush();
    let mut line = Vec::new();
    match io::BufRead::read_until(&mut io::stdin().lock(), b'\n', &mut line) {
        Ok(0) => Err(Error::literal("unable to read a line: end of input")),
        Ok(_) => {
            let text = String::from_utf8_lossy(&line);
            Ok(Str::from(text.lines().next().unwrap_or_default()))
        }
        Err(error) => Err(Error::new(format!("unable to read a line: {error}"))),
    }
}

/// For code of format 1.
#[track_caller]
pub fn read_line() -> Str {
    next_line().unwrap_or_else(throw)
}

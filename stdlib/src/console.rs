//! Standard input and output. Text goes through Rust's own buffer, and so stays in order with a
//! host's `println!`.

use super::{Error, Str, throw};
use std::io::{self, Write as _};

pub fn print(text: &str) {
    written(io::stdout().write_all(text.as_bytes()));
}

pub fn println(text: &str) {
    // In one piece, a line takes one system call.
    print(&[text, "\n"].concat());
}

pub fn flush() {
    written(io::stdout().flush());
}

pub fn trace(text: &str) {
    // There is nobody left to tell of an error here.
    let _ = io::stdout().flush();
    let _ = writeln!(io::stderr(), "{text}");
}

fn written(outcome: io::Result<()>) {
    let Err(error) = outcome else { return };
    if error.kind() == io::ErrorKind::BrokenPipe {
        std::process::exit(0);
    }
    trace(&format!("cannot write to standard output: {error}"));
    std::process::exit(1);
}

pub fn read_line() -> Str {
    flush();
    let mut line = Vec::new();
    match io::BufRead::read_until(&mut io::stdin().lock(), b'\n', &mut line) {
        Ok(0) => throw(Error::new("unable to read a line: end of input")),
        Ok(_) => Str::from(
            String::from_utf8_lossy(&line)
                .lines()
                .next()
                .unwrap_or_default(),
        ),
        Err(error) => throw(Error::new(format!("unable to read a line: {error}"))),
    }
}

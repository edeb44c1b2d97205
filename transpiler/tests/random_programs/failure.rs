//! The ways in which a program can fail.

use std::fmt;

#[derive(Clone)]
pub struct Failure {
    pub symptom: Symptom,
    /// All that the failing tool said.
    pub details: String,
}

/// What stays the same while a failing program is shrunk.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Symptom {
    pub kind: Kind,
    /// The message, without the names and numbers of one program.
    pub message: String,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Refused,
    CompilerPanic,
    RustcError,
    RustcWarning,
    WrongOutput,
    Crash,
}

impl Failure {
    pub fn new(kind: Kind, message: &str, details: impl Into<String>) -> Self {
        let outside_quotes: Vec<_> = message.split('`').step_by(2).collect();
        let mut message = outside_quotes.join("_");
        message.retain(|letter| !letter.is_ascii_digit());
        Self {
            symptom: Symptom { kind, message },
            details: details.into(),
        }
    }
}

impl fmt::Display for Symptom {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self.kind {
            Kind::Refused => "refused",
            Kind::CompilerPanic => "compiler panic",
            Kind::RustcError => "rustc error",
            Kind::RustcWarning => "rustc warning",
            Kind::WrongOutput => "wrong output",
            Kind::Crash => "crash",
        })?;
        match self.message.as_str() {
            "" => Ok(()),
            message => write!(formatter, " ({message})"),
        }
    }
}

//! Source texts, positions in them, and the one interface through which they arrive.

mod decode;
mod lines;
mod locations;

use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};

pub use decode::{DecodeError, DecodeErrorKind, decode};
pub use lines::{LineIndex, Position, Unit};
pub use locations::Locations;

use crate::base::ids::{Table, define_id};

define_id!(
    /// A source text of one compilation.
    FileId
);

/// A range of bytes in a decoded source text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The empty span at an offset of the same file.
    pub fn at(self, offset: u32) -> Span {
        Span {
            start: offset,
            end: offset,
            ..self
        }
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span {
            end: last.end,
            ..self
        }
    }
}

/// Gives the compiler the bytes of a file. The core does no IO of its own.
pub trait Loader {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>>;
}

/// A decoded text: UTF-8 with `\n` line ends and no byte-order mark.
#[derive(Debug)]
pub struct SourceFile {
    pub path: PathBuf,
    pub text: Cow<'static, str>,
}

pub type Sources = Table<FileId, SourceFile>;

//! Between our paths and offsets, and the protocol's URIs and UTF-16 positions.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::base::source::{LineIndex, Position, Span, Unit};

/// A document that is no file, such as `untitled:1`, gets its URI for a path.
pub fn path(uri: &str) -> PathBuf {
    let Some(rest) = uri.strip_prefix("file://") else {
        return uri.into();
    };
    let mut pieces = rest.strip_prefix("localhost").unwrap_or(rest).split('%');
    let mut bytes = pieces.next().unwrap_or_default().as_bytes().to_vec();
    for piece in pieces {
        match piece
            .get(..2)
            .and_then(|digits| u8::from_str_radix(digits, 16).ok())
        {
            Some(byte) => bytes.extend([byte].into_iter().chain(piece.bytes().skip(2))),
            None => bytes.extend("%".bytes().chain(piece.bytes())),
        }
    }
    let path = String::from_utf8_lossy(&bytes);
    path.strip_prefix('/')
        .filter(|_| cfg!(windows))
        .unwrap_or(&path)
        .into()
}

pub fn uri(path: &Path) -> String {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let path = path
        .to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/");
    let escaped = path.trim_start_matches('/').bytes().map(|byte| match byte {
        _ if byte.is_ascii_alphanumeric() || b"/-._~:".contains(&byte) => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    });
    format!("file:///{}", escaped.collect::<String>())
}

/// The positions in one text.
pub struct Lines<'a> {
    text: &'a str,
    index: LineIndex,
}

impl<'a> Lines<'a> {
    pub fn of(text: &'a str) -> Self {
        Self {
            text,
            index: LineIndex::new(text),
        }
    }

    pub fn position(&self, offset: u32) -> Value {
        let Position { line, column } = self.index.position(self.text, offset, Unit::Utf16);
        json!({ "line": line, "character": column })
    }

    pub fn range(&self, span: Span) -> Value {
        json!({ "start": self.position(span.start), "end": self.position(span.end) })
    }

    pub fn offset(&self, position: &Value) -> Option<u32> {
        let number = |name| {
            position[name]
                .as_u64()
                .map(|number| u32::try_from(number).unwrap_or(u32::MAX))
        };
        let position = Position {
            line: number("line")?,
            column: number("character")?,
        };
        Some(self.index.offset(self.text, position, Unit::Utf16))
    }

    pub fn offsets(&self, range: &Value) -> Option<(u32, u32)> {
        let (start, end) = (self.offset(&range["start"])?, self.offset(&range["end"])?);
        Some((start.min(end), start.max(end)))
    }
}

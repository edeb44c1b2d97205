//! From the bytes that an editor saved to the text that the compiler reads.

use super::{FileId, Span};
use crate::base::limits;

/// Why bytes are no source text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DecodeError {
    /// In the text that was decoded in spite of it.
    pub span: Span,
    pub kind: DecodeErrorKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecodeErrorKind {
    TooLarge,
    /// With the first byte that does not fit.
    NotUtf8(u8),
    DamagedUtf16,
    Utf32,
}

/// Gives UTF-8 with `\n` line ends and no byte-order mark. With an error, the text serves only to
/// show that error.
pub fn decode(file: FileId, bytes: Vec<u8>) -> (String, Option<DecodeError>) {
    let refused = |kind| (String::new(), Some((0, kind)));
    let (text, error) = match *bytes {
        _ if bytes.len() > limits::FILE_BYTES => refused(DecodeErrorKind::TooLarge),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => refused(DecodeErrorKind::Utf32),
        [0xFF, 0xFE, ..] => from_utf16(&bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => from_utf16(&bytes, u16::from_be_bytes),
        // A source starts with ASCII, so these zeros are UTF-16 without its mark.
        [1..=0x7F, 0, 1..=0x7F, 0, ..] => from_utf16(&bytes, u16::from_le_bytes),
        [0, 1..=0x7F, 0, 1..=0x7F, ..] => from_utf16(&bytes, u16::from_be_bytes),
        _ => from_utf8(bytes),
    };
    let error = error.map(|(offset, kind)| {
        let start = normalise(text[..offset].to_owned()).len();
        let width = text[offset..].chars().next().map_or(0, char::len_utf8);
        let span = Span {
            file,
            start: start as u32,
            end: (start + width) as u32,
        };
        DecodeError { span, kind }
    });
    (normalise(text), error)
}

/// A text, with the offset of its first error.
type Decoded = (String, Option<(usize, DecodeErrorKind)>);

fn from_utf8(bytes: Vec<u8>) -> Decoded {
    match String::from_utf8(bytes) {
        Ok(text) => (text, None),
        Err(error) => {
            let bytes = error.as_bytes();
            let offset = error.utf8_error().valid_up_to();
            (
                String::from_utf8_lossy(bytes).into_owned(),
                Some((offset, DecodeErrorKind::NotUtf8(bytes[offset]))),
            )
        }
    }
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Decoded {
    const LONE_SURROGATE: u16 = 0xDC00;
    let (pairs, odd_byte) = bytes.as_chunks();
    let units = pairs
        .iter()
        .copied()
        .map(unit)
        .chain(odd_byte.iter().map(|_| LONE_SURROGATE));
    let mut text = String::new();
    let mut error = None;
    for character in char::decode_utf16(units) {
        if character.is_err() {
            error.get_or_insert((text.len(), DecodeErrorKind::DamagedUtf16));
        }
        text.push(character.unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    (text, error)
}

fn normalise(mut text: String) -> String {
    text.drain(..text.len() - text.trim_start_matches('\u{FEFF}').len());
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::ids::Id;

    fn decoded(bytes: impl IntoIterator<Item = u8>) -> (String, Option<DecodeError>) {
        decode(FileId::from_index(0), bytes.into_iter().collect())
    }

    #[test]
    fn editors_forms_give_one_text() {
        let text = "val a = \"é😀\"\nval b = 1\n";
        for saved in [
            text.to_owned(),
            format!("\u{FEFF}{text}"),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
        ] {
            assert_eq!(decoded(saved.bytes()), (text.to_owned(), None));
            assert_eq!(
                decoded(saved.encode_utf16().flat_map(u16::to_le_bytes)),
                (text.to_owned(), None)
            );
            assert_eq!(
                decoded(saved.encode_utf16().flat_map(u16::to_be_bytes)),
                (text.to_owned(), None)
            );
        }
    }

    #[test]
    fn latin1_is_found_at_its_offset() {
        let (text, error) = decoded(*b"\xEF\xBB\xBFa\r\n// caf\xE9\r\n");
        let error = error.unwrap();
        assert_eq!(&text[..error.span.start as usize], "a\n// caf");
        assert_eq!(error.kind, DecodeErrorKind::NotUtf8(0xE9));
    }

    #[test]
    fn cut_utf16_is_an_error() {
        let (_, error) = decoded(*b"\xFF\xFEa\0b");
        assert_eq!(error.unwrap().kind, DecodeErrorKind::DamagedUtf16);
    }
}

//! From the bytes that an editor saved to the text that the compiler reads.

use super::{FileId, Span};
use crate::base::limits;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::text as wording;

/// Gives UTF-8 with `\n` line ends and no byte-order mark. With an error, the text serves only to
/// show that error.
pub fn decode(file: FileId, bytes: Vec<u8>) -> (String, Option<Diagnostic>) {
    if bytes.len() > limits::FILE_BYTES {
        return (
            String::new(),
            Some(wording::file_too_large(Span {
                file,
                start: 0,
                end: 0,
            })),
        );
    }
    let (text, fault) = match *bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => (String::new(), Some((0, Fault::Utf32))),
        [0xFF, 0xFE, ..] => from_utf16(&bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => from_utf16(&bytes, u16::from_be_bytes),
        // A source starts with ASCII, so these zeros are UTF-16 without its mark.
        [1..=0x7F, 0, 1..=0x7F, 0, ..] => from_utf16(&bytes, u16::from_le_bytes),
        [0, 1..=0x7F, 0, 1..=0x7F, ..] => from_utf16(&bytes, u16::from_be_bytes),
        _ => from_utf8(bytes),
    };
    let diagnostic = fault.map(|(offset, fault)| {
        let start = normalise(text[..offset].to_owned()).len();
        let width = text[offset..].chars().next().map_or(0, char::len_utf8);
        let span = Span {
            file,
            start: start as u32,
            end: (start + width) as u32,
        };
        match fault {
            Fault::Byte(byte) => wording::not_utf8(span, byte),
            Fault::Utf16 => wording::damaged_utf16(span),
            Fault::Utf32 => wording::utf32(span),
        }
    });
    (normalise(text), diagnostic)
}

enum Fault {
    Byte(u8),
    Utf16,
    Utf32,
}

type Decoded = (String, Option<(usize, Fault)>);

fn from_utf8(bytes: Vec<u8>) -> Decoded {
    match String::from_utf8(bytes) {
        Ok(text) => (text, None),
        Err(error) => {
            let (bytes, offset) = (error.as_bytes(), error.utf8_error().valid_up_to());
            (
                String::from_utf8_lossy(bytes).into_owned(),
                Some((offset, Fault::Byte(bytes[offset]))),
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
    let (mut text, mut fault) = (String::new(), None);
    for character in char::decode_utf16(units) {
        if character.is_err() {
            fault.get_or_insert((text.len(), Fault::Utf16));
        }
        text.push(character.unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    (text, fault)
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

    fn decoded(bytes: impl IntoIterator<Item = u8>) -> (String, Option<Diagnostic>) {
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
    fn latin1_is_named_at_its_place() {
        let (text, diagnostic) = decoded(*b"\xEF\xBB\xBFa\r\n// caf\xE9\r\n");
        let diagnostic = diagnostic.unwrap();
        assert_eq!(&text[..diagnostic.label.span.start as usize], "a\n// caf");
        assert!(diagnostic.label.text.contains("`é` in Latin-1"));
    }

    #[test]
    fn cut_utf16_is_an_error() {
        assert!(
            decoded(*b"\xFF\xFEa\0b")
                .1
                .unwrap()
                .message
                .contains("UTF-16")
        );
    }
}

//! What is said about encodings, characters and literals.

use crate::base::limits;
use crate::base::source::{DecodeError, DecodeErrorKind, Span};
use crate::diagnostics::{Code, Diagnostic, Edit};

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

pub fn undecodable(DecodeError { span, kind }: DecodeError) -> Diagnostic {
    match kind {
        DecodeErrorKind::TooLarge => file_too_large(span),
        DecodeErrorKind::NotUtf8(byte) => not_utf8(span, byte),
        DecodeErrorKind::DamagedUtf16 => damaged_utf16(span),
        DecodeErrorKind::Utf32 => utf32(span),
    }
}

pub fn file_too_large(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        format!("the file is larger than {} MiB", limits::FILE_BYTES >> 20),
    )
    .help("split it into modules")
}

fn not_utf8(span: Span, byte: u8) -> Diagnostic {
    let label = match byte {
        0xA1.. => format!(
            "the byte 0x{byte:02X} would be `{}` in Latin-1 or Windows-1252",
            char::from(byte)
        ),
        _ => format!("the byte 0x{byte:02X} may be from Latin-1 or Windows-1252"),
    };
    Diagnostic::new(Code::Encoding, span, "the file is not valid UTF-8")
        .label(label)
        .help(SAVE_AS_UTF8)
}

fn damaged_utf16(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Encoding,
        span,
        "the file starts as UTF-16, but is not valid UTF-16",
    )
    .label("half a character")
    .help(SAVE_AS_UTF8)
}

fn utf32(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Encoding,
        span,
        "the file is UTF-32, which is not read",
    )
    .help(SAVE_AS_UTF8)
}

pub fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{AD}'
            | '\u{200B}'..='\u{200F}'
            | '\u{202A}'..='\u{202E}'
            | '\u{2060}'..='\u{2069}'
            | '\u{FEFF}'
    )
}

/// One error for all of them, since they come from one paste.
pub fn odd_spaces(spaces: &[(Span, char)]) -> Option<Diagnostic> {
    let &(span, first) = spaces.first()?;
    let name = match first {
        '\u{A0}' | '\u{202F}' | '\u{2007}' => "a no-break space",
        _ if is_invisible(first) => "a zero-width space or mark",
        _ => "a typographic space",
    };
    let replace = |&(span, space)| Edit {
        span,
        replacement: if is_invisible(space) { "" } else { " " }.into(),
    };
    let advice = if is_invisible(first) {
        "delete it"
    } else {
        "write an ordinary space"
    };
    let diagnostic = Diagnostic::new(
        Code::Encoding,
        span,
        format!("{name} (U+{:04X}) is in the code", u32::from(first)),
    )
    .label("this often comes from a web page or a word processor")
    .fix(advice, spaces.iter().take(1000).map(replace).collect());
    Some(match spaces.len() - 1 {
        0 => diagnostic,
        more => diagnostic.note(format!("the file has {more} more like it")),
    })
}

pub fn stray_character(span: Span, character: char) -> Diagnostic {
    let code = u32::from(character);
    let lookalike = |name: &str, plain: &str| {
        Diagnostic::new(
            Code::Encoding,
            span,
            format!("`{character}` (U+{code:04X}) is {name}, not `{plain}`"),
        )
        .label("this often comes from a web page or a word processor")
        .fix(
            format!("write `{plain}`"),
            vec![Edit {
                span,
                replacement: plain.into(),
            }],
        )
    };
    match character {
        '“' | '”' | '„' => lookalike("a curly quote", "\""),
        '‘' | '’' | '‚' => lookalike("a curly quote", "'"),
        '‐'..='―' | '−' => lookalike("a typographic dash", "-"),
        '→' => lookalike("an arrow", "->"),
        '！'..='～' => lookalike(
            "a full-width character",
            &char::from((code - 0xFEE0) as u8).to_string(),
        ),
        _ if character.is_control() => Diagnostic::new(
            Code::Encoding,
            span,
            format!("a control character (U+{code:04X}) is in the code"),
        )
        .help("delete it, and check that this is a text file"),
        _ if character.is_alphabetic() => Diagnostic::new(
            Code::Syntax,
            span,
            format!("a name cannot hold `{character}`"),
        )
        .help(
            "write names with ASCII letters, digits, `_` and `-`; strings and comments may hold \
             any text",
        ),
        _ => Diagnostic::new(
            Code::Syntax,
            span,
            format!("`{character}` (U+{code:04X}) has no meaning here"),
        )
        .help("delete it, or put it in a string or a comment"),
    }
}

pub fn unclosed_comment(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, "this comment is never closed")
        .help("add `*/`, once for each `/*`: comments nest")
}

pub fn unclosed_string(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, "this string is not closed on its line")
        .help("add the closing quote `\"`; for several lines, write `\\n` or a raw string `r\"…\"`")
}

pub fn unclosed_raw_string(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, "this raw string is never closed")
        .help("end it with `\"` and as many `#` as it starts with")
}

pub fn unclosed_char(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, "this character literal is not closed").help(
        "write a character as `'a'`; there are no lifetimes, and a type variable is a plain `a`",
    )
}

pub fn not_one_character(span: Span) -> Diagnostic {
    let quote = |start| Edit::new(span.at(start).to(span.at(start + 1)), "\"");
    Diagnostic::new(
        Code::Syntax,
        span,
        "a character literal holds exactly one character",
    )
    .fix(
        "write a string in double quotes",
        vec![quote(span.start), quote(span.end.saturating_sub(1))],
    )
}

pub fn malformed_number(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, "this is not a number")
        .help("write `12`, `0xFF`, `1.5` or `1e3`, without a suffix; `12.int32` converts")
}

pub fn integer_too_large(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        "this number does not fit an `int`, which has 64 bits",
    )
    .note(format!("an `int` is between {} and {}", i64::MIN, i64::MAX))
    .help("add `.0` if a `float64` will do")
}

pub fn float_too_large(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Limit, span, "this number does not fit a `float64`")
        .help("write `posinf` for infinity")
}

pub fn bad_escape(span: Span, letter: char) -> Diagnostic {
    let (message, advice) = match letter {
        'x' | 'u' | 'U' => (
            format!("this `\\{letter}` escape names no character"),
            "give two hex digits after `\\x`, four after `\\u` and six after `\\U`; surrogates \
             are no characters",
        ),
        '0' => ("`\\0` is not an escape".to_owned(), "write `\\x00`"),
        _ => (
            format!("`\\{}` is not an escape", letter.escape_debug()),
            concat!(
                r#"write `\\` for a backslash, or a raw string `r"…"`; "#,
                r#"the escapes are \n \r \t \\ \" \' \x41 \u00e9 \U01F600"#,
            ),
        ),
    };
    Diagnostic::new(Code::Syntax, span, message).help(advice)
}

//! The edits for a literal that is no token.

use crate::base::source::Span;
use crate::diagnostics::wording::{repairs, text as wording};
use crate::diagnostics::{Basis, Diagnostic, Edit, Fix};

/// `span` reaches from the quote to the end of its line.
pub fn unclosed_string(text: &str, span: Span) -> Diagnostic {
    let mut diagnostic = wording::unclosed_string(span.to(span.at(span.start + 1)));
    let Some(rest) = text.get(span.start as usize + 1..) else {
        return diagnostic;
    };
    let at = |offset: usize| span.at(span.start + 1 + offset as u32);
    if let Some((contents, _)) = rest.split_once('"') {
        // In a raw string, the escapes would lose their meaning.
        let fix = if contents.contains('\\') {
            let ends = contents.match_indices('\n');
            let edits = ends.map(|(end, _)| Edit::new(at(end).to(at(end + 1)), "\\n"));
            Fix::new(repairs::ESCAPE_LINES, edits.collect())
        } else {
            Fix::new(
                repairs::RAW_STRING,
                vec![Edit::new(span.at(span.start), "r")],
            )
        };
        // A quote that seems to open a string is the end of none.
        if !contents
            .trim_end_matches(' ')
            .ends_with(['(', ',', '=', '+'])
        {
            diagnostic.add_guesses(Basis::Meaning, [fix]);
        }
    }
    let line = rest.lines().next().unwrap_or_default();
    let code = line.split(" //").next().unwrap_or_default().trim_end();
    let bare = code.trim_end_matches([')', ']', '}', ',', ';']).len();
    let close = |end| Fix::new(repairs::CLOSE_STRING, vec![Edit::new(at(end), "\"")]);
    diagnostic.add_guesses(Basis::Slip, (bare..=code.len()).take(4).map(close));
    diagnostic
}

/// Takes off a suffix such as `u32`.
pub fn malformed_number(word: &str, span: Span) -> Diagnostic {
    let mut diagnostic = wording::malformed_number(span);
    let Some(start) = word
        .find(['i', 'u', 'f'])
        .filter(|_| !word.starts_with("0x"))
    else {
        return diagnostic;
    };
    let (digits, suffix) = word.split_at(start);
    if matches!(&suffix[1..], "8" | "16" | "32" | "64" | "size") {
        let needs_point = suffix.starts_with('f') && !digits.contains(['.', 'e']);
        let number = [
            digits.trim_end_matches('_'),
            if needs_point { ".0" } else { "" },
        ]
        .concat();
        diagnostic.fixes[0].edits.push(Edit::new(span, number));
    }
    diagnostic
}

/// A curly quote is replaced together with the one that closes it.
pub fn stray_character(text: &str, span: Span, character: char) -> Diagnostic {
    let mut diagnostic = wording::stray_character(span, character);
    let (closers, plain) = match character {
        '“' | '”' | '„' => (['”', '“'], "\""),
        '‘' | '’' | '‚' => (['’', '‘'], "'"),
        _ => return diagnostic,
    };
    let rest = text.get(span.end as usize..).unwrap_or_default();
    let line = rest.lines().next().unwrap_or_default();
    if let Some((offset, closer)) = line.match_indices(closers).next() {
        let start = span.end + offset as u32;
        let closer = span.at(start).to(span.at(start + closer.len() as u32));
        diagnostic.fixes[0].edits.push(Edit::new(closer, plain));
    }
    diagnostic
}

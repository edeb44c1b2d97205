//! Finds the tokens of a Rust text, and pairs its brackets.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    Lifetime,
    Literal,
    /// One character, or one of `::`, `->` and `=>`.
    Mark,
    Open,
    Close,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: TokenKind,
    pub start: usize,
    pub end: usize,
    /// The position of the token after it, or after its closing bracket.
    pub next: usize,
}

/// The line, from one, of a bracket, a quote or a comment that has no partner.
#[derive(Debug)]
pub struct LexError(pub usize);

pub fn lex(text: &str) -> Result<Vec<Token>, LexError> {
    let bytes = text.as_bytes();
    let length = bytes.len();
    let error = |at: usize| LexError(text[..at].matches('\n').count() + 1);
    let mut tokens: Vec<Token> = Vec::with_capacity(length / 6);
    let mut open = Vec::new();
    let has_shebang = text.starts_with("#!") && !text[2..].trim_start().starts_with('[');
    let mut at = if has_shebang { line_end(text, 0) } else { 0 };
    while at < length {
        let start = at;
        at += 1;
        let first = bytes[start];
        if matches!(first, b' ' | b'\t'..=b'\r') {
            continue;
        }
        let (kind, end) = match (first, if at < length { bytes[at] } else { 0 }) {
            (b'/', b'/') => {
                at = line_end(text, at);
                continue;
            }
            (b'/', b'*') => {
                at = comment_end(bytes, start).ok_or_else(|| error(start))?;
                continue;
            }
            (b'b' | b'c' | b'r', b'"' | b'\'' | b'#' | b'r') => prefixed(text, start),
            (b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80.., _) => {
                (TokenKind::Word, Some(word_end(bytes, at)))
            }
            (b'0'..=b'9', _) => (TokenKind::Literal, Some(number_end(bytes, at))),
            (b'"', _) => (TokenKind::Literal, quoted_end(bytes, start)),
            (b'\'', _) => quote(text, start),
            (b'(' | b'[' | b'{', _) => {
                open.push(tokens.len());
                (TokenKind::Open, Some(at))
            }
            (b')' | b']' | b'}', _) => {
                let opener = open.pop().ok_or_else(|| error(start))?;
                tokens[opener].next = tokens.len() + 1;
                let pair = (bytes[tokens[opener].start], first);
                let is_pair = matches!(pair, (b'(', b')') | (b'[', b']') | (b'{', b'}'));
                (TokenKind::Close, is_pair.then_some(at))
            }
            (b':', b':') | (b'-' | b'=', b'>') => (TokenKind::Mark, Some(at + 1)),
            _ => (TokenKind::Mark, Some(at)),
        };
        let Some(end) = end else {
            return Err(error(start));
        };
        at = end;
        let next = tokens.len() + 1;
        tokens.push(Token {
            kind,
            start,
            end,
            next,
        });
    }
    match open.pop() {
        Some(opener) => Err(error(tokens[opener].start)),
        None => Ok(tokens),
    }
}

fn line_end(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |end| at + end)
}

fn word_end(bytes: &[u8], mut at: usize) -> usize {
    let length = bytes.len();
    while at < length
        && matches!(bytes[at], b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | 0x80..)
    {
        at += 1;
    }
    at
}

fn number_end(bytes: &[u8], at: usize) -> usize {
    let end = word_end(bytes, at);
    match bytes[end..] {
        [b'.', b'0'..=b'9', ..] => word_end(bytes, end + 1),
        _ => end,
    }
}

fn comment_end(bytes: &[u8], mut at: usize) -> Option<usize> {
    let mut depth = 0;
    loop {
        match bytes[at..] {
            [b'/', b'*', ..] => depth += 1,
            [b'*', b'/', ..] => depth -= 1,
            [] => return None,
            _ => {
                at += 1;
                continue;
            }
        }
        at += 2;
        if depth == 0 {
            return Some(at);
        }
    }
}

fn quoted_end(bytes: &[u8], start: usize) -> Option<usize> {
    let length = bytes.len();
    let mut at = start + 1;
    while at < length && bytes[at] != bytes[start] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    (at < length).then_some(at + 1)
}

/// A character or a lifetime.
fn quote(text: &str, start: usize) -> (TokenKind, Option<usize>) {
    let bytes = text.as_bytes();
    let mut rest = text[start + 1..].chars();
    match (rest.next(), rest.next()) {
        (Some('\\'), _) | (_, Some('\'')) => (TokenKind::Literal, quoted_end(bytes, start)),
        _ => (TokenKind::Lifetime, Some(word_end(bytes, start + 1))),
    }
}

/// A word that may be the prefix of a literal or of a raw name.
fn prefixed(text: &str, start: usize) -> (TokenKind, Option<usize>) {
    let bytes = text.as_bytes();
    let end = word_end(bytes, start);
    let rest = text[end..].trim_start_matches('#');
    let hashes = &text[end..text.len() - rest.len()];
    match (&text[start..end], hashes, rest.as_bytes().first()) {
        ("r" | "br" | "cr", _, Some(b'"')) => {
            let closer = format!("\"{hashes}");
            let length = rest[1..].find(&closer);
            let end = length.map(|length| end + length + 2 * closer.len());
            (TokenKind::Literal, end)
        }
        ("r", "#", _) => (TokenKind::Word, Some(word_end(bytes, end + 1))),
        ("b" | "c", "", Some(b'"')) | ("b", "", Some(b'\'')) => {
            (TokenKind::Literal, quoted_end(bytes, end))
        }
        _ => (TokenKind::Word, Some(end)),
    }
}

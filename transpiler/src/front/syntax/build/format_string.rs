//! Cuts a format string into text and holes, by the rules of Rust's `std::fmt`.

use crate::base::format::{Flags, Style};
use crate::diagnostics::wording::format::Flaw;
use std::ops::Range;

pub enum Part {
    Text(String),
    Hole(WrittenHole),
}

pub struct WrittenHole {
    pub value: Reference,
    pub flags: Flags,
    pub width: Option<WrittenCount>,
    pub precision: Option<WrittenCount>,
    pub style: Style,
    pub bytes: Range<usize>,
}

pub enum Reference {
    Next,
    Position(usize),
    Name(Range<usize>),
}

pub enum WrittenCount {
    Fixed(u16),
    Given(Reference),
}

type Parsed<T> = Result<T, (Flaw, Range<usize>)>;

pub fn parse(text: &str) -> Parsed<Vec<Part>> {
    let mut cursor = Cursor { text, offset: 0 };
    let mut parts = Vec::new();
    let mut plain = String::new();
    loop {
        let start = cursor.offset;
        match cursor.take_if(|_| true) {
            None => break,
            Some(brace @ ('{' | '}')) if cursor.eat(brace) => plain.push(brace),
            Some('{') => {
                parts.push(Part::Text(std::mem::take(&mut plain)));
                parts.push(Part::Hole(cursor.hole(start)?));
            }
            Some('}') => return Err((Flaw::Unopened, start..cursor.offset)),
            Some(other) => plain.push(other),
        }
    }
    parts.push(Part::Text(plain));
    Ok(parts)
}

struct Cursor<'a> {
    text: &'a str,
    offset: usize,
}

impl Cursor<'_> {
    fn hole(&mut self, start: usize) -> Parsed<WrittenHole> {
        let mut hole = WrittenHole {
            value: self.reference().unwrap_or(Reference::Next),
            flags: Flags::default(),
            width: None,
            precision: None,
            style: Style::Plain,
            bytes: start..start,
        };
        let has_specification = self.eat(':');
        if has_specification {
            hole.flags = self.flags();
            hole.width = self.count()?;
            hole.precision = self.precision()?;
            hole.style = self.style();
        }
        while self.eat(' ') {}
        if self.eat('}') {
            hole.bytes.end = self.offset;
            return Ok(hole);
        }
        Err(
            match self
                .rest()
                .find(['{', '}'])
                .filter(|&at| self.rest()[at..].starts_with('}'))
            {
                None => (Flaw::Unclosed, start..start + 1),
                Some(end) if has_specification => {
                    (Flaw::Specification, start..self.offset + end + 1)
                }
                Some(end) => (Flaw::Expression, start..self.offset + end + 1),
            },
        )
    }

    fn flags(&mut self) -> Flags {
        let is_alignment = |mark| matches!(mark, '<' | '^' | '>');
        let has_fill = self.rest().chars().nth(1).is_some_and(is_alignment);
        Flags {
            fill: self.take_if(|_| has_fill),
            alignment: self.take_if(is_alignment),
            has_sign: self.eat('+'),
            is_alternate: self.eat('#'),
            pads_with_zeros: !self.rest().starts_with("0$") && self.eat('0'),
        }
    }

    fn precision(&mut self) -> Parsed<Option<WrittenCount>> {
        let dot = self.offset;
        if !self.eat('.') {
            return Ok(None);
        }
        if self.eat('*') {
            return Ok(Some(WrittenCount::Given(Reference::Next)));
        }
        self.count()?
            .map(Some)
            .ok_or((Flaw::Specification, dot..dot + 1))
    }

    fn count(&mut self) -> Parsed<Option<WrittenCount>> {
        let start = self.offset;
        match self.reference() {
            Some(reference) if self.eat('$') => Ok(Some(WrittenCount::Given(reference))),
            Some(Reference::Position(count)) => match u16::try_from(count) {
                Ok(count) => Ok(Some(WrittenCount::Fixed(count))),
                Err(_) => Err((Flaw::LargeCount, start..self.offset)),
            },
            _ => {
                self.offset = start;
                Ok(None)
            }
        }
    }

    fn style(&mut self) -> Style {
        match self.take_if(|letter| "?xXobeE".contains(letter)) {
            None => Style::Plain,
            Some('?') => Style::Shown,
            Some(letter @ ('e' | 'E')) => Style::Exponent(letter),
            Some(letter) => Style::Radix(letter),
        }
    }

    fn reference(&mut self) -> Option<Reference> {
        let start = self.offset;
        if self.take_if(|first| first.is_ascii_lowercase()).is_some() {
            let is_in_name = |next: char| next.is_ascii_alphanumeric() || "_'".contains(next);
            while self.take_if(is_in_name).is_some() || self.eat_hyphen() {}
            return Some(Reference::Name(start..self.offset));
        }
        while self.take_if(|digit| digit.is_ascii_digit()).is_some() {}
        let digits = &self.text[start..self.offset];
        (!digits.is_empty()).then(|| Reference::Position(digits.parse().unwrap_or(usize::MAX)))
    }

    fn eat_hyphen(&mut self) -> bool {
        self.rest()
            .chars()
            .nth(1)
            .is_some_and(|next| next.is_ascii_alphabetic())
            && self.eat('-')
    }

    fn eat(&mut self, wanted: char) -> bool {
        self.take_if(|next| next == wanted).is_some()
    }

    fn take_if(&mut self, is_wanted: impl Fn(char) -> bool) -> Option<char> {
        let next = self.rest().chars().next().filter(|next| is_wanted(*next))?;
        self.offset += next.len_utf8();
        Some(next)
    }

    fn rest(&self) -> &str {
        &self.text[self.offset..]
    }
}

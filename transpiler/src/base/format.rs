//! A format string, taken apart. Its holes refer to operands by position.

use crate::base::source::Span;
use std::fmt::Write;

/// Where the text goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sink {
    Format,
    Print,
    Println,
    Eprint,
    Eprintln,
}

impl Sink {
    const ALL: [Sink; 5] = [
        Sink::Format,
        Sink::Print,
        Sink::Println,
        Sink::Eprint,
        Sink::Eprintln,
    ];

    pub fn named(word: &str) -> Option<Sink> {
        Self::ALL.into_iter().find(|sink| sink.name() == word)
    }

    /// Without the `!`.
    pub fn name(self) -> &'static str {
        match self {
            Sink::Format => "format",
            Sink::Print => "print",
            Sink::Println => "println",
            Sink::Eprint => "eprint",
            Sink::Eprintln => "eprintln",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Text(String),
    Hole(Hole),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Hole {
    pub value: usize,
    pub flags: Flags,
    pub width: Option<Count>,
    pub precision: Option<Count>,
    pub style: Style,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Flags {
    pub fill: Option<char>,
    /// `<`, `^` or `>`.
    pub alignment: Option<char>,
    pub has_sign: bool,
    pub is_alternate: bool,
    pub pads_with_zeros: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Count {
    Fixed(u16),
    Operand(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    /// `{}`.
    Plain,
    /// `{:?}`.
    Shown,
    /// With its letter: `x`, `X`, `o` or `b`.
    Radix(char),
    /// With its letter: `e` or `E`.
    Exponent(char),
}

impl Hole {
    /// The operands of the width and the precision.
    pub fn counts(&mut self) -> impl Iterator<Item = &mut usize> {
        let counts = [&mut self.width, &mut self.precision].into_iter().flatten();
        counts.filter_map(|count| match count {
            Count::Operand(operand) => Some(operand),
            Count::Fixed(_) => None,
        })
    }

    /// Every operand that it uses, the value first.
    pub fn operands(&self) -> Vec<usize> {
        let mut operands = vec![self.value];
        operands.extend(self.clone().counts().map(|operand| *operand));
        operands
    }

    /// Whether a number and its text come out the same in it.
    pub fn treats_numbers_as_text(&self) -> bool {
        let is_aligned = self.width.is_none() || self.flags.alignment.is_some();
        is_aligned && !self.flags.has_sign && !self.flags.pads_with_zeros
    }

    /// What follows the colon.
    fn specification(&self) -> String {
        let Flags {
            fill,
            alignment,
            has_sign,
            is_alternate,
            pads_with_zeros,
        } = self.flags;
        let marks = [(has_sign, '+'), (is_alternate, '#'), (pads_with_zeros, '0')];
        let marks = marks.map(|(is_set, mark)| is_set.then_some(mark));
        let mut text: String = [fill, alignment]
            .into_iter()
            .chain(marks)
            .flatten()
            .collect();
        for (dot, count) in [("", self.width), (".", self.precision)] {
            let _ = match count {
                Some(Count::Fixed(count)) => write!(text, "{dot}{count}"),
                Some(Count::Operand(operand)) => write!(text, "{dot}{operand}$"),
                None => Ok(()),
            };
        }
        text.extend(match self.style {
            Style::Plain => None,
            Style::Shown => Some('?'),
            Style::Radix(letter) | Style::Exponent(letter) => Some(letter),
        });
        text
    }
}

pub fn holes(pieces: &[Piece]) -> impl Iterator<Item = &Hole> {
    pieces.iter().filter_map(|piece| match piece {
        Piece::Hole(hole) => Some(hole),
        Piece::Text(_) => None,
    })
}

/// The format string. It names positions only if the holes do not take the operands in turn.
pub fn spelled(pieces: &[Piece]) -> String {
    let is_in_turn = (0..)
        .zip(holes(pieces))
        .all(|(turn, hole)| hole.value == turn);
    let spell = |piece: &Piece| match piece {
        Piece::Text(text) => text.replace('{', "{{").replace('}', "}}"),
        Piece::Hole(hole) => {
            let position = if is_in_turn {
                String::new()
            } else {
                hole.value.to_string()
            };
            match hole.specification() {
                plain if plain.is_empty() => format!("{{{position}}}"),
                specification => format!("{{{position}:{specification}}}"),
            }
        }
    };
    pieces.iter().map(spell).collect()
}

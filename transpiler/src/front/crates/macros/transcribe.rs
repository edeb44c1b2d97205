//! Writes the text that a rule's template stands for.

use super::rules::{Capture, Captures, Piece, Repetition, Spacing};
use crate::base::limits;

struct Writer<'a> {
    captures: &'a Captures<'a>,
    own_crate: &'a str,
    steps: &'a mut usize,
    /// The round of each repetition that is being written, outermost first.
    rounds: Vec<usize>,
    text: String,
}

pub fn write(
    template: &[Piece],
    captures: &Captures,
    own_crate: &str,
    steps: &mut usize,
) -> Option<String> {
    let mut writer = Writer {
        captures,
        own_crate,
        steps,
        rounds: Vec::new(),
        text: String::new(),
    };
    writer.pieces(template)?;
    Some(writer.text)
}

impl<'a> Writer<'a> {
    fn pieces(&mut self, pieces: &[Piece]) -> Option<()> {
        for piece in pieces {
            *self.steps += 1;
            match piece {
                _ if *self.steps > limits::RUST_MACRO_STEPS => return None,
                Piece::Token(text, Spacing::Joined) => {
                    self.text += text;
                    continue;
                }
                Piece::Token(text, Spacing::Apart) => self.text += text,
                Piece::Group(opener, inside) => {
                    self.text += opener;
                    self.pieces(inside)?;
                    self.text.push(match &**opener {
                        "(" => ')',
                        "[" => ']',
                        _ => '}',
                    });
                }
                Piece::Variable(name, _) => self.variable(name)?,
                Piece::Repeated(repetition) => self.repeated(repetition)?,
            }
            self.text.push(' ');
        }
        Some(())
    }

    fn variable(&mut self, name: &str) -> Option<()> {
        match self.capture(name) {
            Some(Capture::One(tokens)) => {
                *self.steps += tokens.count();
                self.text.push(' ');
                self.text += tokens.text();
            }
            Some(Capture::Many(_)) => return None,
            None if name == "crate" => self.text += self.own_crate,
            // It belongs to a macro that this one defines.
            None => self.text += &format!("${name}"),
        }
        Some(())
    }

    fn repeated(&mut self, repetition: &Repetition) -> Option<()> {
        let mut captures = repetition.variables.iter().map(|name| self.capture(name));
        let count = captures.find_map(|capture| match capture? {
            Capture::Many(rounds) => Some(rounds.len()),
            Capture::One(_) => None,
        })?;
        for round in 0..count {
            if round > 0 {
                self.text += &repetition.separator.concat();
                self.text.push(' ');
            }
            self.rounds.push(round);
            self.pieces(&repetition.pieces)?;
            self.rounds.pop();
        }
        Some(())
    }

    /// What a variable stands for in the present rounds.
    fn capture(&self, name: &str) -> Option<&'a Capture> {
        let (_, found) = self.captures.iter().find(|(known, _)| *known == name)?;
        self.rounds
            .iter()
            .try_fold(found, |capture, round| match capture {
                Capture::Many(rounds) => rounds.get(*round),
                one => Some(one),
            })
    }
}

//! The rules of a `macro_rules!`, and the match of a call against one.

use super::fragments;
use crate::base::limits;
use crate::front::crates::{TokenKind, Tokens};

pub struct Rule {
    pattern: Vec<Piece>,
    pub template: Vec<Piece>,
}

/// A part of a pattern or of a template.
pub enum Piece {
    /// With whether the next token follows it without a space.
    Token(String, Spacing),
    /// With its opening bracket.
    Group(String, Vec<Piece>),
    /// `$name`, and in a pattern its kind of fragment.
    Variable(String, Option<String>),
    Repeated(Repetition),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spacing {
    Apart,
    Joined,
}

pub struct Repetition {
    pub pieces: Vec<Piece>,
    pub separator: Vec<String>,
    /// `*`, `+` or `?`.
    pub count: String,
    /// The variables inside it, at any depth.
    pub variables: Vec<String>,
}

pub enum Capture {
    One(Tokens),
    Many(Vec<Capture>),
}

pub type Captures<'r> = Vec<(&'r str, Capture)>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Pattern,
    Template,
}

impl Rule {
    pub fn all(mut tokens: Tokens) -> Vec<Rule> {
        let mut rules = Vec::new();
        while let Some(pattern) = tokens.any_group()
            && tokens.eat("=>")
            && let Some(template) = tokens.any_group()
        {
            rules.push(Rule {
                pattern: pieces(pattern, Side::Pattern, 0),
                template: pieces(template, Side::Template, 0),
            });
            tokens.eat(";");
        }
        rules
    }

    pub fn matches(&self, input: &Tokens, steps: &mut usize) -> Option<Captures<'_>> {
        let mut captures = Captures::new();
        let mut input = input.clone();
        take(&self.pattern, &mut input, &mut captures, steps)?;
        input.is_empty().then_some(captures)
    }
}

fn pieces(mut tokens: Tokens, side: Side, depth: usize) -> Vec<Piece> {
    let mut found = Vec::new();
    while !tokens.is_empty() && depth < limits::NESTING {
        let first = tokens.peek().to_owned();
        if let Some(inside) = tokens.any_group() {
            found.push(Piece::Group(first, pieces(inside, side, depth + 1)));
            continue;
        }
        let (_, end) = tokens.tree().offsets();
        found.push(match tokens.kind() {
            Some(TokenKind::Word) if first == "$" => {
                let name = tokens.word().unwrap_or_default();
                let has_kind = side == Side::Pattern && tokens.eat(":");
                Piece::Variable(name, has_kind.then(|| tokens.word()).flatten())
            }
            Some(TokenKind::Open) if first == "$" => repetition(&mut tokens, side, depth),
            Some(TokenKind::Mark) if tokens.offsets().0 == end => {
                Piece::Token(first, Spacing::Joined)
            }
            _ => Piece::Token(first, Spacing::Apart),
        });
    }
    found
}

fn repetition(tokens: &mut Tokens, side: Side, depth: usize) -> Piece {
    let inside = tokens.any_group();
    let pieces = inside.map_or(Vec::new(), |inside| pieces(inside, side, depth + 1));
    let separator = tokens
        .until(&["*", "+", "?"])
        .leaves()
        .map(str::to_owned)
        .collect();
    let mut variables = Vec::new();
    add_variables(&pieces, &mut variables);
    Piece::Repeated(Repetition {
        pieces,
        separator,
        count: tokens.tree().peek().to_owned(),
        variables,
    })
}

fn add_variables(pieces: &[Piece], variables: &mut Vec<String>) {
    for piece in pieces {
        match piece {
            Piece::Token(..) => {}
            Piece::Group(_, inside) => add_variables(inside, variables),
            Piece::Variable(name, _) => variables.push(name.clone()),
            Piece::Repeated(inner) => variables.extend_from_slice(&inner.variables),
        }
    }
}

/// rustc refuses a pattern that would need to look ahead, so each repetition may be greedy.
fn take<'r>(
    pattern: &'r [Piece],
    input: &mut Tokens,
    captures: &mut Captures<'r>,
    steps: &mut usize,
) -> Option<()> {
    for piece in pattern {
        *steps += 1;
        match piece {
            _ if *steps > limits::RUST_MACRO_STEPS => return None,
            Piece::Token(text, _) => input.eat(text).then_some(())?,
            Piece::Group(opener, inside) => {
                let mut group = input.group(opener)?;
                take(inside, &mut group, captures, steps)?;
                group.is_empty().then_some(())?;
            }
            Piece::Variable(name, kind) => {
                let fragment = fragments::take(kind.as_deref()?, input)?;
                captures.push((name, Capture::One(fragment)));
            }
            Piece::Repeated(repetition) => take_repeated(repetition, input, captures, steps)?,
        }
    }
    Some(())
}

fn take_repeated<'r>(
    repetition: &'r Repetition,
    input: &mut Tokens,
    captures: &mut Captures<'r>,
    steps: &mut usize,
) -> Option<()> {
    let mut columns: Vec<Vec<Capture>> = repetition.variables.iter().map(|_| Vec::new()).collect();
    let mut rounds = 0;
    let mut round = Captures::new();
    while rounds == 0 || repetition.count != "?" {
        let mut rest = input.clone();
        let is_separated = rounds == 0 || repetition.separator.iter().all(|token| rest.eat(token));
        if !is_separated
            || take(&repetition.pieces, &mut rest, &mut round, steps).is_none()
            || rest.count() == input.count()
        {
            break;
        }
        for (column, (_, capture)) in columns.iter_mut().zip(round.drain(..)) {
            column.push(capture);
        }
        *input = rest;
        rounds += 1;
    }
    let names = repetition.variables.iter().map(String::as_str);
    captures.extend(names.zip(columns.into_iter().map(Capture::Many)));
    (rounds > 0 || repetition.count != "+").then_some(())
}

//! A Rust file with its implicits passed, and without the attributes that passed them.

use std::ops::Range;
use std::path::Path;

use super::edit::{self, Edit, Piece};
use super::model::Purpose;
use super::session::{self, Session};
use super::site;
use super::source::{Kind, Source};
use super::walk::{self, Unhygienic};
use crate::base::source::{self, SourceFile, Sources};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::{attribute as wording, text::undecodable};
use crate::driver::disk::Disk;
use crate::driver::toolchain::Tools;
use crate::driver::{Root, root_file};
use crate::front::crates::Tokens;

pub enum Refusal {
    Errors(Vec<Diagnostic>, Sources),
    /// A build script has yet to run.
    Unbuilt(String),
}

/// `folder` is that of the package.
pub fn elaborate(Root { path, bytes }: Root, folder: Option<&Path>) -> Result<String, Refusal> {
    let (text, error) = source::decode(root_file(), bytes.to_vec());
    let refuse = |errors| {
        let mut sources = Sources::default();
        sources.push(SourceFile {
            path: path.to_owned(),
            text: text.clone().into(),
        });
        Refusal::Errors(errors, sources)
    };
    if let Some(error) = error {
        return Err(refuse(vec![undecodable(error)]));
    }
    let tokens = Tokens::of(text.clone())
        .map_err(|error| refuse(vec![wording::unpaired(root_file(), &text, error.0)]))?;
    let (mut disk, tools) = (Disk::default(), Tools::for_command());
    let mut session = Session::new(
        session::open_around(path, folder, &mut disk, &tools),
        Purpose::Elaboration,
    );
    let mut other_disk = Disk::default();
    if session.files.homes(path).is_empty() {
        let mut crates = session::open_around(path, folder, &mut other_disk, &tools);
        crates.replace_host(path, tokens.clone());
        session = Session::new(crates, Purpose::Elaboration);
    }
    let source = Source::of(tokens);
    let edits = edits(&source, path, &mut session);
    if let Some(name) = session.model.unbuilt.first().filter(|_| !edits.is_empty()) {
        return Err(Refusal::Unbuilt(wording::unbuilt(name)));
    }
    let mut printer = Printer {
        source: &source,
        text: String::new(),
        errors: Vec::new(),
        has_lines: false,
    };
    printer.file(&edits);
    if printer.has_lines {
        printer.text.clear();
        printer.errors.clear();
        printer.file(&edits);
    }
    if printer.errors.is_empty() {
        Ok(printer.text)
    } else {
        Err(refuse(printer.errors))
    }
}

fn edits(source: &Source, path: &Path, session: &mut Session) -> Vec<Edit> {
    let Some(&home) = session.files.homes(path).first() else {
        return Vec::new();
    };
    let tokens = &source.tokens;
    let removal = |range| Edit {
        range,
        anchor: 0,
        pieces: Vec::new(),
    };
    let mut edits = Vec::new();
    let mut done = 0;
    let mut is_still_used = false;
    for at in (0..tokens.len()).filter(|at| is_attribute(source, *at)) {
        let end = tokens[at + 1].next;
        if at >= done {
            let site = site::enclosure(&mut session.model, home, tokens[at].start as u32);
            // What a template's calls mean depends on where it is expanded.
            if site::template(&session.model, &site).is_some() {
                is_still_used = true;
                continue;
            }
            let found;
            (found, done) = walk::item(source, end, site, &mut session.model, &Unhygienic);
            edits.extend(found);
        }
        edits.push(removal(at..end));
    }
    if !is_still_used {
        edits.extend(
            (0..tokens.len())
                .filter_map(|at| import(source, at))
                .map(removal),
        );
    }
    edit::sort(&mut edits);
    edits
}

fn is_attribute(source: &Source, at: usize) -> bool {
    matches!(source.tokens[at..], [hash, group, ..]
        if (hash.kind, group.kind) == (Kind::Mark(b'#'), Kind::Brackets)
            && source.word(group.next - 2) == "implicits"
            && (group.next == at + 4 || source.word(group.next - 3) == ":"))
}

/// The tokens that import the attribute, if a private `use` line that does starts here.
fn import(source: &Source, at: usize) -> Option<Range<usize>> {
    let words = |from: usize| (from..source.tokens.len()).map(|at| source.word(at));
    let is_private = at == 0 || matches!(source.word(at - 1), ";" | "{" | "}" | "]");
    if !is_private || !words(at).take(4).eq(["use", "implik_macros", ":", ":"]) {
        return None;
    }
    let end = source.tokens[at + 4].next;
    let name = (at + 4..end).find(|it| source.word(*it) == "implicits")?;
    match (source.word(name - 1), source.word(name + 1)) {
        (":", ";") | ("{", "}") => Some(at..end + 1),
        (_, ",") => Some(name..name + 2),
        (",", "}") => Some(name - 1..name + 1),
        _ => None,
    }
}

struct Printer<'a> {
    source: &'a Source,
    text: String,
    errors: Vec<Diagnostic>,
    /// Some call passes its line, so each line keeps its number.
    has_lines: bool,
}

impl Printer<'_> {
    fn file(&mut self, edits: &[Edit]) {
        self.copy(0..self.source.text.len(), edits);
    }

    fn copy(&mut self, Range { start: mut at, end }: Range<usize>, edits: &[Edit]) {
        let Source { text, tokens, .. } = self.source;
        for (index, Edit { range, pieces, .. }) in edits.iter().enumerate() {
            let last = range.end.checked_sub(1).map_or(0, |last| tokens[last].end);
            let first = if range.is_empty() {
                last
            } else {
                tokens[range.start].start
            };
            if first < at || tokens[range.start].start >= end {
                continue;
            }
            self.text += &text[at..first];
            if range.is_empty() && self.text.ends_with(',') {
                self.text.push(' ');
            }
            let lines = self.text.len();
            self.pieces(pieces, &edits[index + 1..]);
            at = last;
            if pieces.is_empty() {
                at = end - text[last..end].trim_start().len();
            }
            if self.has_lines {
                let written = self.text[lines..].matches('\n').count();
                let gone = text[first..at].split_inclusive('\n').skip(written);
                let breaks = gone.filter(|line| line.ends_with('\n')).count();
                let indent = text[..at]
                    .rsplit('\n')
                    .next()
                    .filter(|_| breaks > 0 && pieces.is_empty());
                self.text.truncate(if breaks > 0 {
                    self.text.trim_end_matches(' ').len()
                } else {
                    self.text.len()
                });
                self.text += &("\n".repeat(breaks) + indent.unwrap_or_default());
            }
        }
        self.text += &text[at..end];
    }

    fn pieces(&mut self, pieces: &[Piece], edits: &[Edit]) {
        for piece in pieces {
            match piece {
                Piece::Mark(mark @ (',' | ':')) => self.text.extend([*mark, ' ']),
                Piece::Mark(mark) => self.text.push(*mark),
                Piece::Code(text) if self.has_lines => self.separated(&text.replace('\n', " ")),
                Piece::Code(text) | Piece::Name(text) => self.separated(text),
                Piece::Copy(range) if range.is_empty() => {}
                Piece::Copy(range) => {
                    let tokens = &self.source.tokens;
                    self.copy(tokens[range.start].start..tokens[range.end - 1].end, edits);
                }
                Piece::Parentheses(inside) => self.nested(["(", ")"], inside, edits),
                Piece::Braces(inside) => self.nested(["{ ", " }"], inside, edits),
                Piece::Line(_) => {
                    self.has_lines = true;
                    self.separated("line!()");
                }
                Piece::Error(diagnostic) => self.errors.push((**diagnostic).clone()),
            }
        }
    }

    fn nested(&mut self, [opener, closer]: [&str; 2], pieces: &[Piece], edits: &[Edit]) {
        self.text += opener;
        self.pieces(pieces, edits);
        self.text += closer;
    }

    fn separated(&mut self, code: &str) {
        let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
        if self.text.ends_with(is_in_word) && code.starts_with(is_in_word) {
            self.text.push(' ');
        }
        self.text += code;
    }
}

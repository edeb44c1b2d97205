//! The edits that put the library's name in place of Rust's, and import its module.

use super::repairs::TURBOFISH;
use super::rust_names::{self, Form};
use super::spelling::dashed;
use crate::base::name::Identifier;
use crate::base::source::Span;
use crate::diagnostics::{Edit, Fix};

/// One use of a name that is unknown, or does not fit.
pub struct Usage<'a> {
    /// "name", "constructor" or "type".
    pub sort: &'a str,
    pub name: &'a Identifier,
    /// The whole text of its file.
    pub text: &'a str,
    /// The name of the first argument's type, if that is known.
    pub receiver: Option<&'a str>,
    /// The visible names of this sort, without their qualifiers: the user's, and the library's.
    pub own: Vec<&'a str>,
    pub library: Vec<&'a str>,
    /// Finds the library modules that have a name, and must be imported.
    pub modules_with: fn(&str) -> Vec<&'static str>,
    pub import_site: Option<Span>,
}

impl Usage<'_> {
    /// What stands for this name if it is Rust's, the likeliest first.
    pub fn counterparts(&self) -> Vec<Fix> {
        let written = self.name.split().1;
        let (span, types) = self.with_turbofish();
        if written == "(::<)" {
            let length = turbofish_length(self.text_from(span.start)).unwrap_or(0);
            let end = span.start + length as u32;
            return vec![Fix::new(
                TURBOFISH,
                vec![Edit::new(Span { end, ..span }, "")],
            )];
        }
        let forms = match (written, types) {
            ("parse", "::<f64>" | "::<f32>") => vec![Form::Name("parse-float64")],
            ("collect", "::<String>") => vec![Form::Name("string"), Form::Name("join")],
            _ => rust_names::counterparts(self.sort, &dashed(written), self.receiver),
        };
        forms
            .into_iter()
            .flat_map(|form| self.fixes(form, span))
            .collect()
    }

    /// Imports each library module that has this very name.
    pub fn imports(&self) -> Vec<Fix> {
        let modules = (self.modules_with)(&self.name.text);
        modules
            .into_iter()
            .map(|module| self.import(module))
            .collect()
    }

    pub fn import(&self, module: &str) -> Fix {
        let edits = Vec::from_iter(import_edit(self.import_site, module));
        Fix::new(format!("it is in `{module}`, so import that"), edits)
    }

    pub(super) fn knows(&self, name: &str) -> bool {
        self.own.contains(&name) || self.library.contains(&name)
    }

    /// The edits with each way to bring `name` into scope. There is none if nothing has it.
    pub(super) fn reaching(&self, name: &str, advice: &str, edits: &[Edit]) -> Vec<Fix> {
        if self.knows(name) {
            return vec![Fix::new(advice, edits.to_vec())];
        }
        let with_import = |module| {
            let import = import_edit(self.import_site, module);
            let edits = import.into_iter().chain(edits.iter().cloned()).collect();
            Fix::new(format!("{advice}, from `{module}`"), edits)
        };
        (self.modules_with)(name)
            .into_iter()
            .map(with_import)
            .collect()
    }

    fn fixes(&self, form: Form, span: Span) -> Vec<Fix> {
        let written = self.name.split().1;
        let is_infix = written.starts_with('(') && !self.text_from(span.start).starts_with('(');
        let spelt = |name: &'static str| {
            if is_infix {
                name.trim_matches(['(', ')'])
            } else {
                name
            }
        };
        let advice = |name| {
            format!(
                "`{}` is `{}` here",
                written.trim_matches(['(', ')']),
                spelt(name)
            )
        };
        let extended = |length| Span {
            end: span.end + length,
            ..span
        };
        let before = self.text.get(..span.start as usize).unwrap_or_default();
        let after = self.text_from(span.end);
        match form {
            Form::Name(name) => self.reaching(name, &advice(name), &[Edit::new(span, spelt(name))]),
            Form::Update(name) => {
                let mut edits = vec![Edit::new(span, name)];
                // As a statement, it would compile and have its result thrown away.
                let line = before.rsplit('\n').next().unwrap_or_default().trim_start();
                let is_name = |letter: char| letter.is_alphanumeric() || "-_".contains(letter);
                let Some(target) = line.strip_suffix('.').filter(|it| it.chars().all(is_name))
                else {
                    return vec![Fix::new(gives_copy(name), Vec::new())];
                };
                let start = span.at(span.start - line.len() as u32);
                edits.insert(0, Edit::new(start, format!("{target} := ")));
                self.reaching(name, &gives_copy(name), &edits)
            }
            Form::Text(text) => vec![Fix::new(advice(text), vec![Edit::new(span, text)])],
            Form::Opening(text) if after.starts_with('(') => {
                let advice = format!("`{written}(…)` is `{text}…)` here");
                vec![Fix::new(advice, vec![Edit::new(extended(1), text)])]
            }
            Form::Opening(_) => Vec::new(),
            Form::Nothing(reason) => {
                let call = extended(if after.starts_with("()") { 2 } else { 0 });
                let start = before
                    .strip_suffix('.')
                    .map(|rest| rest.trim_end().len() as u32);
                let edit = start.map(|start| Edit::new(Span { start, ..call }, ""));
                vec![Fix::new(
                    format!("leave it out: {reason}"),
                    Vec::from_iter(edit),
                )]
            }
        }
    }

    /// The span of the name with a `::<…>` that follows it, and the text of that.
    fn with_turbofish(&self) -> (Span, &str) {
        let span = self.name.span;
        let after = self.text_from(span.end);
        let length = turbofish_length(after).unwrap_or(0);
        let end = span.end + length as u32;
        (Span { end, ..span }, &after[..length])
    }

    fn text_from(&self, offset: u32) -> &str {
        self.text.get(offset as usize..).unwrap_or_default()
    }
}

fn gives_copy(name: &str) -> String {
    format!("`{name}` gives a changed copy, which you can assign to a `var`")
}

pub fn import_edit(site: Option<Span>, module: &str) -> Option<Edit> {
    site.map(|site| Edit::new(site, format!("import {module}\n")))
}

/// Of a `::<…>` at the start of the text.
pub fn turbofish_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    for (offset, byte) in text.strip_prefix("::<")?.bytes().enumerate() {
        match byte {
            b'<' => depth += 1,
            b'>' if depth == 0 => return Some("::<".len() + offset + 1),
            b'>' => depth -= 1,
            b'\n' => break,
            _ => {}
        }
    }
    None
}

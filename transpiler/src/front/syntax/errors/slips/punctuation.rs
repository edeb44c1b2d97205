//! Punctuation and keywords that are missing, surplus, mistaken or out of order.

use super::Scene;
use crate::diagnostics::wording::repairs as wording;
use crate::diagnostics::{Edit, Fix};
use crate::front::syntax::token::TokenKind;

const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];
const INSIDE_LINE: [&str; 11] = [
    ",", "=", ":", "->", "then", "else", ":=", ">", "<", ".", "++",
];
const STARTING_LINE: [&str; 7] = ["fun", "val", "var", "match", "type", "struct", "import"];
const MISTAKEN: [(&str, &str); 8] = [
    (";", ","),
    (".", ","),
    (",", "."),
    (":", "="),
    ("=", ":"),
    ("==", "="),
    ("=", "->"),
    (";", ":"),
];
/// How many tokens may still parse after a slip.
const REACH: usize = 4;

impl Scene<'_> {
    pub(super) fn punctuation(&self) -> Vec<Fix> {
        let count = |word| {
            self.in_declaration()
                .filter(|at| self.word(*at) == word)
                .count()
        };
        let mut fixes = Vec::new();
        for (opener, closer) in BRACKETS {
            if count(opener) > count(closer) {
                fixes.extend(self.unclosed(opener, closer));
            } else if count(opener) < count(closer) {
                fixes.extend(self.unopened(opener, closer));
            }
        }
        if !fixes.is_empty() {
            return fixes;
        }
        let near = (self.line.start..=self.at.min(self.line.end)).rev();
        let near: Vec<_> = near.take(REACH).collect();
        for &at in &near {
            fixes.extend(
                INSIDE_LINE
                    .iter()
                    .filter_map(|token| self.insert(token, at)),
            );
            fixes.extend(self.replace(at));
        }
        fixes.extend(
            STARTING_LINE
                .iter()
                .filter_map(|keyword| self.start_line_with(keyword)),
        );
        fixes.extend(near.iter().filter_map(|at| self.swap(*at)));
        fixes.extend(self.swap(self.at + 1));
        let is_surplus = |at: &&usize| matches!(self.word(**at), "," | ";" | ":" | "." | "then");
        fixes.extend(near.iter().filter(is_surplus).map(|at| self.delete(*at)));
        fixes
    }

    fn unclosed(&self, opener: &str, closer: &str) -> Vec<Fix> {
        let later = self.line.end + 1..=self.in_declaration().end;
        let line_ends = later.filter(|at| self.starts_line(*at));
        let mut places: Vec<_> = (self.line.start + 1..=self.line.end)
            .rev()
            .chain(line_ends)
            .collect();
        // After `f( x` comes `)` with a space before it, and after `f(x` one without.
        places.sort_by_key(|at| !self.leaves_gap(*at));
        let mut fixes: Vec<_> = self.doubled(opener).collect();
        fixes.extend(places.into_iter().filter_map(|at| self.insert(closer, at)));
        fixes.extend(self.other_closer(closer));
        fixes.extend(self.on_line(opener).map(|at| self.delete(at)));
        fixes
    }

    fn unopened(&self, opener: &str, closer: &str) -> Vec<Fix> {
        let mut places: Vec<_> = (self.line.start..=self.at).collect();
        // Two operands in a row show where it was.
        let parts_operands =
            |at: usize| at > 0 && self.kind(at - 1).is_leaf() && self.kind(at).is_leaf();
        places.sort_by_key(|at| !parts_operands(*at));
        let mut fixes: Vec<_> = self
            .on_line(closer)
            .rev()
            .map(|at| self.delete(at))
            .collect();
        fixes.extend(places.into_iter().filter_map(|at| self.insert(opener, at)));
        fixes
    }

    fn leaves_gap(&self, at: usize) -> bool {
        let gap = self.span(at - 1).end as usize..self.span(at).start as usize;
        self.text[gap].starts_with("  ") && !self.starts_line(at)
    }

    fn on_line(&self, word: &str) -> impl DoubleEndedIterator<Item = usize> {
        self.line.clone().filter(move |at| self.word(*at) == word)
    }

    fn doubled(&self, opener: &str) -> impl Iterator<Item = Fix> {
        let doubled = self
            .on_line(opener)
            .filter(move |at| self.word(at + 1) == opener);
        doubled.map(|at| self.delete(at))
    }

    fn other_closer(&self, closer: &str) -> impl Iterator<Item = Fix> {
        let others = self
            .line
            .clone()
            .filter(move |at| self.kind(*at).is_closer() && self.word(*at) != closer);
        others.map(move |at| self.write(closer, at))
    }

    /// Puts a token before the one at `at`, spaced as it usually is.
    fn insert(&self, token: &str, at: usize) -> Option<Fix> {
        let before = at.checked_sub(1)?;
        let end = self.error.at(self.span(before).end);
        let start = self.error.at(self.span(at).start);
        let is_inside = !self.starts_line(at);
        let joins_text =
            self.kind(before) == TokenKind::String || self.kind(at) == TokenKind::String;
        let edit = match token {
            "." if is_inside && self.kind(at).is_name() => Edit::new(end.to(start), token),
            "(" | "[" | "<" if is_inside && self.kind(before).is_leaf() => {
                Edit::new(end.to(start), token)
            }
            "(" | "[" | "{" if at < self.line.end => Edit::new(start, token),
            "." | "<" => return None,
            "++" if !joins_text => return None,
            "," | ")" | "]" | ">" => Edit::new(end, token),
            _ if is_inside => Edit::new(end.to(start), format!(" {token} ")),
            _ => Edit::new(end, format!(" {token}")),
        };
        Some(Fix::new(wording::add(token), vec![edit]))
    }

    fn start_line_with(&self, keyword: &str) -> Option<Fix> {
        let first = self.line.start + usize::from(self.kind(self.line.start) == TokenKind::Pub);
        // Binding a name again would hide the earlier one, where it was meant to change.
        let is_bound =
            (self.in_declaration().start..first).any(|at| self.word(at) == self.word(first));
        let edit = Edit::new(self.error.at(self.span(first).start), format!("{keyword} "));
        (!is_bound || !matches!(keyword, "val" | "var"))
            .then(|| Fix::new(wording::add(keyword), vec![edit]))
    }

    fn replace(&self, at: usize) -> impl Iterator<Item = Fix> {
        let meant = MISTAKEN
            .iter()
            .filter(move |(written, _)| *written == self.word(at));
        meant.map(move |(_, meant)| self.write(meant, at))
    }

    fn write(&self, meant: &str, at: usize) -> Fix {
        let advice = wording::write_instead(meant, self.word(at));
        Fix::new(advice, vec![Edit::new(self.span(at), meant)])
    }

    /// Swaps a token with the one before it.
    fn swap(&self, at: usize) -> Option<Fix> {
        let before = at.checked_sub(1).filter(|_| !self.starts_line(at))?;
        let (first, second) = (self.word(before), self.word(at));
        let edits = vec![
            Edit::new(self.span(before), second),
            Edit::new(self.span(at), first),
        ];
        Some(Fix::new(wording::swap(first, second), edits))
    }

    fn delete(&self, at: usize) -> Fix {
        Fix::new(
            wording::delete(self.word(at)),
            vec![Edit::new(self.span(at), "")],
        )
    }
}

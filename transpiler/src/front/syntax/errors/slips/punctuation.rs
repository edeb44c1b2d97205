//! Punctuation and keywords that are missing, surplus, mistaken or out of order.

use rustc_hash::FxHashMap;

use super::Scene;
use crate::diagnostics::wording::repairs as wording;
use crate::diagnostics::{Edit, Fix};
use crate::front::syntax::token::TokenKind;

const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];
const INSIDE_LINE: [&str; 12] = [
    ",", "=", ":", "->", "then", "else", ":=", ">", "<", ".", "++", "fn",
];
const STARTING_LINE: [&str; 7] = ["fun", "val", "var", "match", "type", "struct", "import"];
const MISTAKEN: [(&str, &str); 9] = [
    (";", ","),
    (".", ","),
    (",", "."),
    (":", "="),
    ("=", ":"),
    ("==", "="),
    ("=", "->"),
    ("=>", "->"),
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
        let follows_closer =
            |at: &usize| self.kind(*at).is_closer() && self.kind(at - 1).is_closer();
        fixes.extend(
            self.line
                .clone()
                .skip(1)
                .filter(follows_closer)
                .filter_map(|at| self.swap(at)),
        );
        let is_surplus = |at: &&usize| match self.word(**at) {
            // Before a name, it is the receiver that is missing.
            "." => !self.kind(**at + 1).is_name(),
            word => matches!(word, "," | ";" | ":" | "then"),
        };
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
        fixes.extend(self.inside_words(opener));
        fixes.extend(places.into_iter().filter_map(|at| self.insert(opener, at)));
        fixes
    }

    /// Without its bracket, `f(g` is one word, whose parts stand elsewhere in the file.
    fn inside_words(&self, opener: &str) -> Vec<Fix> {
        let mut counts = FxHashMap::<&str, usize>::default();
        for index in 0..self.tokens.len() {
            *counts.entry(self.word(index)).or_default() += 1;
        }
        let mut places = Vec::new();
        for index in self.line.clone() {
            let word = self.word(index);
            let is_word = word.starts_with(char::is_alphabetic);
            if !is_word || counts[word] > 1 || word.len() > 60 {
                continue;
            }
            for (left, right) in (1..word.len()).filter_map(|at| word.split_at_checked(at)) {
                let known = [left, right]
                    .into_iter()
                    .filter(|part| counts.contains_key(part));
                let unknown = word.len() - known.map(str::len).sum::<usize>();
                if unknown == 0 || unknown + 2 < word.len() {
                    places.push((unknown, self.span(index).start + left.len() as u32));
                }
            }
        }
        places.sort_unstable();
        let insert = |(_, offset)| {
            Fix::new(
                wording::add(opener),
                vec![Edit::new(self.error.at(offset), opener)],
            )
        };
        places.into_iter().take(REACH).map(insert).collect()
    }

    /// Without its colon, a result type is read as the function's body.
    pub(super) fn colon_before_result(&self) -> Option<Fix> {
        let is_in_heading = self.on_line("fun").next().is_some();
        let follows_parameters = self.at > 0 && self.word(self.at - 1) == ")";
        self.insert(":", self.at)
            .filter(|_| is_in_heading && follows_parameters)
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
        // Rust's keywords are names here, and must not be made to pass as such.
        let before = at
            .checked_sub(1)
            .filter(|it| !matches!(self.word(*it), "mut" | "let" | "ref"))?;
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
            "fn" if self.word(at) == "(" => Edit::new(start, token),
            "." | "<" | "fn" => return None,
            ">" if self.on_line("<").count() <= self.on_line(">").count() => return None,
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
        let glues = |moved: usize, beside: usize, gap: usize| {
            let touches = self.span(gap).end == self.span(gap + 1).start;
            touches && self.kind(moved).is_leaf() && self.kind(beside).is_leaf()
        };
        let makes_word =
            glues(before, at + 1, at) || (before > 0 && glues(at, before - 1, before - 1));
        if makes_word || (first == "=" && self.word(at + 1) == "(") {
            return None;
        }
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

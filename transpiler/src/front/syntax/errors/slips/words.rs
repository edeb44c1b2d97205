//! A word that is written twice, or misspelt.

use super::Scene;
use crate::base::name::base_name;
use crate::diagnostics::wording::repairs as wording;
use crate::diagnostics::wording::spelling::{dashed, similar, typos};
use crate::diagnostics::{Edit, Fix};
use crate::front::syntax::token::TokenKind;

const KEYWORDS: &str = "val var fun fn if then else elif match return with pub type struct alias \
                        import module extern derive forall abstract for in while rust inline";

/// How far before an error a misspelt keyword is looked for.
const MOST_WORDS: usize = 24;
const MOST_DECLARATIONS: usize = 3;

impl Scene<'_> {
    pub(super) fn repeated_tokens(&self) -> Vec<Fix> {
        // Two brackets in a row are common, and `punctuation` counts those.
        let is_bracket = |kind: TokenKind| kind.is_closer() || kind.closer().is_some();
        let is_repeated = |index: &usize| {
            self.word(*index) == self.word(index - 1)
                && !is_bracket(self.kind(*index))
                && !self.starts_line(*index)
        };
        let delete = |index: usize| {
            let span = self.error.at(self.span(index - 1).end).to(self.span(index));
            Fix::new(
                wording::delete_repeated(self.word(index)),
                vec![Edit::new(span, "")],
            )
        };
        self.line
            .clone()
            .skip(1)
            .filter(is_repeated)
            .map(delete)
            .collect()
    }

    /// A keyword that is read as a name can spoil the lines after it too.
    pub(super) fn misspelt_keywords(&self) -> Vec<Fix> {
        let earlier = (self.in_declaration().start..self.line.end).rev();
        let mut fixes = Vec::new();
        for index in earlier
            .filter(|index| self.kind(*index).is_name())
            .take(MOST_WORDS)
        {
            let word = self.word(index);
            if word.len() == 1 && !self.line.contains(&index) {
                continue;
            }
            let mut keywords = similar(word, KEYWORDS.split(' '));
            if word.len() == 2 && self.line.contains(&index) {
                keywords.extend(["fn", "if"].iter().filter(|it| it[..1] == word[..1]));
            }
            for keyword in keywords.into_iter().filter(|it| *it != word) {
                let edit = Edit::new(self.span(index), keyword);
                fixes.push(Fix::new(wording::did_you_mean(keyword), vec![edit]));
            }
        }
        fixes
    }

    /// The typo may be in the declaration, whose name then stands nowhere else.
    pub(super) fn misspelt_declarations(&self) -> Vec<Fix> {
        let used = self.word(self.at);
        if !used.starts_with(char::is_alphabetic) {
            return Vec::new();
        }
        let mut fixes = Vec::new();
        for index in 1..self.tokens.len() {
            let declared = self.word(index);
            let is_struct = self.kind(index - 1) == TokenKind::Struct;
            let meant = if is_struct {
                dashed(used)
            } else {
                used.to_owned()
            };
            let meant = [
                &declared[..declared.len() - base_name(declared).len()],
                base_name(&meant),
            ]
            .concat();
            let is_declared = self.kind(index - 1).is_keyword()
                || self.kind(index + 1) == TokenKind::Colon
                || (self.kind(index) == TokenKind::Constructor && self.starts_line(index));
            if is_declared
                && fixes.len() < MOST_DECLARATIONS
                && self.kind(index).is_leaf()
                && declared != meant
                && typos(base_name(declared), base_name(&meant)).is_some()
                && (0..self.tokens.len())
                    .all(|other| other == index || self.word(other) != declared)
            {
                let advice = wording::misspelt_declaration(declared, &meant);
                fixes.push(Fix::new(advice, vec![Edit::new(self.span(index), meant)]));
            }
        }
        fixes
    }

    /// `Ok` exists, so it has no error of its own where `Err` is unknown.
    pub(super) fn either_for_result(&self) -> Option<Fix> {
        let edit = |index| match self.word(index) {
            "Err" => Some(Edit::new(self.span(index), "Left")),
            "Ok" => Some(Edit::new(self.span(index), "Right")),
            "is-err" | "is_err" => Some(Edit::new(self.span(index), "is-left")),
            "is-ok" | "is_ok" => Some(Edit::new(self.span(index), "is-right")),
            _ => None,
        };
        let edits = (0..self.tokens.len()).filter_map(edit);
        (self.word(self.at) == "Err").then(|| Fix::new(wording::EITHER, edits.collect()))
    }
}

//! Diagnostics as data. `wording` phrases them, and `render` shows them.

pub mod wording;

pub mod render;

use crate::base::source::Span;

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: Code,
    pub message: String,
    /// The place to point at.
    pub label: Label,
    pub related: Vec<Label>,
    pub notes: Vec<String>,
    /// What to do about it.
    pub fixes: Vec<Fix>,
    /// Never shown. The driver tries them, and makes a fix of one that cures the error.
    pub guesses: Vec<Guess>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub span: Span,
    pub text: String,
}

/// Advice, with the edits that carry it out where they are known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub advice: String,
    pub edits: Vec<Edit>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub replacement: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guess {
    pub basis: Basis,
    pub fix: Fix,
}

/// Why a guess may be what the user meant, the best reason first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    /// It means the same, if the types allow it: another name for a function, or a missing import.
    Meaning,
    /// A name is spelt much like the one that was written.
    Spelling,
    /// The text is one slip of the hand away from it.
    Slip,
}

impl Edit {
    pub fn new(span: Span, replacement: impl Into<String>) -> Self {
        Self {
            span,
            replacement: replacement.into(),
        }
    }
}

impl Fix {
    pub fn new(advice: impl Into<String>, edits: Vec<Edit>) -> Self {
        Self {
            advice: advice.into(),
            edits,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Code {
    Syntax,
    Encoding,
    Import,
    Duplicate,
    Unsupported,
    Unresolved,
    Ambiguous,
    Endless,
    Mismatch,
    Effect,
    Borrow,
    Limit,
    Strict,
    UnusedImplicit,
    OverridesDefault,
    UsesStack,
    Unwinds,
}

impl Code {
    pub fn name(self) -> &'static str {
        match self {
            Code::Syntax => "syntax",
            Code::Encoding => "encoding",
            Code::Import => "import",
            Code::Duplicate => "duplicate",
            Code::Unsupported => "unsupported",
            Code::Unresolved => "unresolved",
            Code::Ambiguous => "ambiguous",
            Code::Endless => "endless",
            Code::Mismatch => "mismatch",
            Code::Effect => "effect",
            Code::Borrow => "borrow",
            Code::Limit => "limit",
            Code::Strict => "strict",
            Code::UsesStack => "uses-stack",
            Code::Unwinds => "unwinds",
            Code::UnusedImplicit => "unused-implicit",
            Code::OverridesDefault => "overrides-default",
        }
    }

    pub fn is_warning(self) -> bool {
        matches!(
            self,
            Code::UnusedImplicit | Code::OverridesDefault | Code::UsesStack | Code::Unwinds
        )
    }
}

impl Diagnostic {
    pub fn new(code: Code, span: Span, message: impl Into<String>) -> Self {
        let label = Label {
            span,
            text: String::new(),
        };
        Self {
            code,
            message: message.into(),
            label,
            related: Vec::new(),
            notes: Vec::new(),
            fixes: Vec::new(),
            guesses: Vec::new(),
        }
    }

    pub fn label(mut self, text: impl Into<String>) -> Self {
        self.label.text = text.into();
        self
    }

    pub fn related(mut self, span: Span, text: impl Into<String>) -> Self {
        self.related.push(Label {
            span,
            text: text.into(),
        });
        self
    }

    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(text.into());
        self
    }

    pub fn help(self, advice: impl Into<String>) -> Self {
        self.fix(advice, Vec::new())
    }

    pub fn fix(mut self, advice: impl Into<String>, edits: Vec<Edit>) -> Self {
        self.fixes.push(Fix::new(advice, edits));
        self
    }

    pub fn add_guesses(&mut self, basis: Basis, fixes: impl IntoIterator<Item = Fix>) {
        self.guesses
            .extend(fixes.into_iter().map(|fix| Guess { basis, fix }));
    }

    /// Adds ways to say the same thing. The first is the fix, unless only another one works.
    pub fn alternatives(mut self, fixes: impl IntoIterator<Item = Fix>) -> Self {
        let mut fixes = fixes.into_iter();
        self.fixes.extend(fixes.next());
        self.add_guesses(Basis::Meaning, fixes);
        self
    }
}

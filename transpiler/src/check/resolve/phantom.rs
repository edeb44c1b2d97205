//! The implicits that the compiler supplies (rule 9). A new one needs a change in this file only.

use crate::base::literal::Literal;
use crate::check::typed::Builtin;
use crate::check::types::TypeId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Phantom {
    Line,
    File,
    Module,
    FileLine,
    Divergence,
}

/// The use that needs a phantom.
pub struct Site<'a> {
    pub file: &'a str,
    pub module: &'a str,
    pub line: u32,
    /// The type arguments of the goal.
    pub arguments: &'a [TypeId],
}

pub enum Supply {
    Literal(Literal),
    /// Evidence that `effect` has `div` if `content` can mention `heap`.
    Divergence {
        heap: TypeId,
        content: TypeId,
        effect: TypeId,
    },
}

impl Phantom {
    const ALL: [Self; 5] = [
        Self::Line,
        Self::File,
        Self::Module,
        Self::FileLine,
        Self::Divergence,
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|phantom| phantom.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Line => "kk-line",
            Self::File => "kk-file",
            Self::Module => "kk-module",
            Self::FileLine => "kk-file-line",
            Self::Divergence => "hdiv",
        }
    }

    /// It has this type, at any arguments.
    pub fn data(self) -> Builtin {
        match self {
            Self::Line => Builtin::Int,
            Self::File | Self::Module | Self::FileLine => Builtin::String,
            Self::Divergence => Builtin::Hdiv,
        }
    }

    pub fn supply(self, site: &Site) -> Supply {
        let text = |text: &str| Supply::Literal(Literal::String(text.into()));
        match self {
            Self::Line => Supply::Literal(Literal::Int(site.line.into())),
            Self::File => text(site.file),
            Self::Module => text(site.module),
            Self::FileLine => text(&format!("{}({})", site.file, site.line)),
            Self::Divergence => Supply::Divergence {
                heap: site.arguments[0],
                content: site.arguments[1],
                effect: site.arguments[2],
            },
        }
    }
}

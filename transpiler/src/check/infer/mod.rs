//! From syntax trees to the typed core: bidirectional inference under a prefix.
//!
//! `declarations` reads what the modules declare, `definitions` checks each body when it is needed,
//! `expressions` is the type rules, `overloading` puts the questions to the resolver and spells out
//! its answers, `effects` tracks what functions do, and `review` holds the checks that refuse or
//! warn about a program that has a type.

mod checker;
mod declarations;
mod definitions;
mod effects;
mod expressions;
mod insight;
mod overloading;
mod review;

use self::checker::Checker;
pub use self::insight::{Form, Insight, Resolution, ResolutionId, Use};
use crate::base::source::Sources;
use crate::check::typed::Program;
use crate::diagnostics::Diagnostic;
use crate::front::modules::{Loaded, Units};

#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub strict: bool,
    /// What `kk-file` reports in the root. By default, its file name.
    pub file_name: Option<&'a str>,
    pub detail: Detail,
    /// An offset in the root. The name there gets `Insight::completions`.
    pub cursor: Option<u32>,
    pub library: LibraryCheck,
}

/// What `Analysis::insight` holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    #[default]
    Nothing,
    /// Every use of a name in the user's modules, with its derivation.
    Winners,
    /// Also every rival at every goal. That takes time in the number of uses times the number of
    /// overloads.
    Rivals,
}

/// Which bodies of the loaded library modules are checked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LibraryCheck {
    #[default]
    Reached,
    All,
}

#[derive(Debug)]
pub struct Analysis {
    pub sources: Sources,
    /// In source order.
    pub diagnostics: Vec<Diagnostic>,
    /// After an error it still lists every definition that could be read.
    pub program: Program,
    /// The syntax and the imports of each of the program's modules.
    pub units: Units,
    pub insight: Insight,
}

/// Checks and elaborates the modules of a program.
pub fn check(loaded: Loaded, settings: &Settings) -> Analysis {
    let mut checker = Checker::new(settings, loaded.units, loaded.sources, loaded.diagnostics);
    checker.declare_all();
    checker.check_all();
    checker.into_analysis()
}

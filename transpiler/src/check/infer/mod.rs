//! From syntax trees to the typed core: bidirectional inference under a prefix.
//!
//! The state is in stores. `check` owns them, and lends each to the parts that need it.
//!
//! | Store | Holds |
//! |---|---|
//! | `Input` | The settings, the modules and their texts. It never changes. |
//! | `Prefix` | The types, and what is known of their unknowns |
//! | `Reporter` | The diagnostics |
//! | `Declarations` | The named types, the definitions, and the names of both |
//! | `TopLevel` | `Declarations` behind a read-only view, and which definitions are unfinished |
//! | `Locals` | Every local of the program |
//! | `Recorder` | What each name meant, for `inspect`. Inference never reads it. |
//! | `Context`, `EffectLog` | For one body: what is in scope, and which effects it has had |
//!
//! Each part is a struct of references, so it cannot touch what it does not hold. All of them read
//! `Input`, and change `Prefix` and `Reporter`.
//!
//! | Module | Part | Job | Also reads | Also changes |
//! |---|---|---|---|---|
//! | `declarations` | `Declarer` | Declares names, reads written types | | `Declarations` |
//! | `definitions` | `Scheduler` | Orders bodies, finishes groups | | Every other store |
//! | `body` | `BodyChecker` | The type rules | `Declarations` | Every other store |
//! | `names` | `NameScope` | Answers `resolve` | `Declarations`, `Locals`, `Context` | |
//! | `effects` | `EffectChecker` | Solves effects | `Declarations`, `Locals` | `EffectLog` |
//! | `unifier` | `Unifier` | Fits types, or says why not | `Declarations` | |
//! | `review` | | `--strict` and the warnings | What `NameScope` does | |
//!
//! Two things are worked out on demand. A signature is read when its name is first looked up, so
//! `TopLevel` lends out a `Declarer`. A definition without a signature is inferred when its type is
//! first needed, so a body can call the `Scheduler`, which checks that one with a new
//! `BodyChecker`.

mod body;
mod context;
mod declarations;
mod definitions;
mod effects;
mod input;
mod insight;
mod locals;
mod names;
mod recorder;
mod reporter;
mod review;
mod scope;
mod unifier;

use self::definitions::{Scheduler, TopLevel};
use self::input::Input;
pub use self::insight::{Form, Insight, Resolution, ResolutionId, Use};
use self::locals::Locals;
use self::recorder::Recorder;
use self::reporter::Reporter;
use crate::base::source::Sources;
use crate::check::typed::{Module, Program};
use crate::check::types::{Blame, Cause, Prefix};
use crate::diagnostics::Diagnostic;
use crate::front::crates::Target;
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
    /// The target that `import rust` took for `crate`.
    pub host: Option<Target>,
}

/// Checks and elaborates the modules of a program.
pub fn check(loaded: Loaded, settings: &Settings) -> Analysis {
    let input = Input::new(settings, &loaded.units, &loaded.sources);
    let root = input.root();
    let mut prefix = Prefix::new(Blame::new(Cause::Value, input.start_of(root)));
    let mut reporter = Reporter::new(loaded.diagnostics);
    let mut top_level = TopLevel::new(declarations::declare(&input, &mut prefix, &mut reporter));
    let mut locals = Locals::default();
    let mut recorder = Recorder::default();
    let mut scheduler = Scheduler {
        input: &input,
        prefix: &mut prefix,
        reporter: &mut reporter,
        top_level: &mut top_level,
        locals: &mut locals,
        recorder: &mut recorder,
    };
    let entry = scheduler.check_all();

    let declarations = top_level.finish();
    let modules = loaded.units.values().map(|unit| Module {
        name: unit.name.clone(),
        origin: unit.origin,
    });
    let definitions = declarations.definitions.ids();
    let derived = definitions.filter(|&id| declarations.info[id].is_derived);
    let program = Program {
        types: prefix.types,
        modules: modules.collect(),
        derived: derived.collect(),
        data: declarations.data,
        definitions: declarations.definitions,
        locals: locals.finish(),
        root,
        main: entry.main,
        launcher: entry.launcher,
    };
    Analysis {
        sources: loaded.sources,
        diagnostics: reporter.finish(),
        program,
        units: loaded.units,
        host: loaded.host,
        insight: recorder.finish(),
    }
}

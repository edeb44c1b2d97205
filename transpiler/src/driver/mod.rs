//! Runs the stages in order, for every way in.

mod advice;
mod analyse;
pub mod crash;
pub mod disk;
mod observe;
#[cfg(test)]
mod tests;
pub mod toolchain;

use proc_macro2::TokenStream;

use self::advice::Trials;
use crate::front::modules::Units;

pub use self::analyse::{Options, Root, analyse};
use crate::back::emit::call_macro::Callers;
use crate::back::emit::{self, Lines, Linkage, Settings};
use crate::back::{self, ir};
use crate::base::ids::Id;
use crate::base::module::Origin;
use crate::base::source::{FileId, Loader, Locations, Sources, Span};
use crate::check::infer::Analysis;
use crate::check::typed::Program;
use crate::diagnostics::{Code, Diagnostic};
use crate::front::crates::Target;

/// Whether warnings stop a compilation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Warnings {
    #[default]
    Allow,
    Deny,
}

impl Warnings {
    pub fn is_fatal(self, diagnostic: &Diagnostic) -> bool {
        self == Warnings::Deny || !diagnostic.code.is_warning()
    }
}

/// A program after every stage that can refuse it.
pub struct Compilation {
    pub sources: Sources,
    pub diagnostics: Vec<Diagnostic>,
    /// None if the program was refused.
    pub accepted: Option<Accepted>,
    /// The target that `import rust` took for `crate`.
    pub host: Option<Target>,
}

pub struct Accepted {
    program: ir::Program,
    locations: Locations,
    /// Freeing these now would scatter the blocks that the emitter gets next, which slows it.
    _earlier_forms: (Program, Units),
}

pub fn compile(
    root: Root,
    loader: &mut dyn Loader,
    options: &Options,
    warnings: Warnings,
) -> Compilation {
    let Analysis {
        sources,
        mut diagnostics,
        mut program,
        units,
        host,
        ..
    } = analyse(root, loader, options);
    if root.bytes.trim_ascii().is_empty() {
        diagnostics.push(empty_file(root_start()));
    }
    let is_well_typed = diagnostics
        .iter()
        .all(|diagnostic| diagnostic.code.is_warning());
    let mut accepted = None;
    if is_well_typed {
        let compiled = back::compile(&program, &sources, &observe::pass);
        accepted = compiled.program.map(|lowered| Accepted {
            program: lowered,
            _earlier_forms: (program, units),
            locations: Locations::new(
                &sources,
                options.file_name.as_deref(),
                options.crate_folder.as_deref(),
            ),
        });
        diagnostics.extend(compiled.diagnostics);
    } else {
        let borrow_errors = borrow_errors(&mut program, &diagnostics, &sources);
        let own = units
            .values()
            .filter(|unit| unit.origin == Origin::User && unit.rust.is_none());
        let files: Vec<_> = own.map(|unit| unit.file).collect();
        let trials = Trials::new(&sources, &files, loader, options);
        diagnostics = advice::advise(diagnostics, trials);
        diagnostics.extend(borrow_errors);
    }
    diagnostics.sort_by_key(|diagnostic| diagnostic.label.span);
    if diagnostics
        .iter()
        .any(|diagnostic| warnings.is_fatal(diagnostic))
    {
        accepted = None;
    }
    Compilation {
        sources,
        diagnostics,
        accepted,
        host,
    }
}

/// Those of the code that has no other error.
fn borrow_errors(
    program: &mut Program,
    others: &[Diagnostic],
    sources: &Sources,
) -> Vec<Diagnostic> {
    // Past a limit, errors go unreported, so nothing would tell which code is whole.
    if others.iter().any(|each| each.code == Code::Limit) {
        return Vec::new();
    }
    let errors = others.iter().filter(|each| !each.code.is_warning());
    let spans: Vec<_> = errors.map(|error| error.label.span).collect();
    program.remove_code_at(&spans);
    // The back end is made for whole programs. If a broken one is too much for it, the user still
    // needs the errors that broke it.
    crash::guard(|| back::borrow_errors(program, sources)).unwrap_or_default()
}

/// In each method, `name` seeds the name of the output's private module.
impl Accepted {
    #[cfg(feature = "cli")]
    pub fn has_main(&self) -> bool {
        self.program.main.is_some()
    }

    /// Rust that uses the crate `implik_std`.
    pub fn module(&self, name: &str, callers: Callers, lines: Lines) -> String {
        self.text(Linkage::Module, name, callers, lines)
    }

    /// Rust that expects the runtime as a module `implik_std` beside it.
    #[cfg(feature = "cli")]
    pub fn standalone(&self, name: &str, lines: Lines) -> String {
        self.text(Linkage::Standalone, name, Callers::Nobody, lines)
    }

    pub fn tokens(
        &self,
        name: &str,
        mark_extern: &dyn Fn(TokenStream, Span) -> TokenStream,
    ) -> TokenStream {
        let settings = Settings {
            target: Linkage::Module,
            module_name: name,
            callers: Callers::AnyCrate,
            lines: Lines::OfSource,
            locations: &self.locations,
            mark_extern,
        };
        emit::tokens(&self.program, &settings)
    }

    fn text(&self, target: Linkage, module_name: &str, callers: Callers, lines: Lines) -> String {
        let mark_extern = &|written, _| written;
        emit::text(
            &self.program,
            &Settings {
                target,
                module_name,
                callers,
                lines,
                locations: &self.locations,
                mark_extern,
            },
        )
    }
}

/// The root is the first source of every compilation.
pub fn root_file() -> FileId {
    FileId::from_index(0)
}

/// Where an error about the root file as a whole points.
pub fn root_start() -> Span {
    Span {
        file: root_file(),
        start: 0,
        end: 0,
    }
}

fn empty_file(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, "this file is empty")
        .help("write a definition, such as `pub fun main() println(\"hello\")`")
}

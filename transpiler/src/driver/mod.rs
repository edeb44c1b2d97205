//! Runs the stages in order, for every way in.

pub mod disk;

use crate::diagnostics::{Code, Diagnostic};
use crate::emit::{self, Settings, Target};
use crate::ids::Id;
use crate::infer::{self, Analysis, Options, Root};
use crate::source::{FileId, Loader, Sources, Span};
use crate::{backend, ir, standalone};

/// Runs `work` on a stack deep enough for any program within the limits. It stays on the calling thread, because
/// rustc's tokens only work there. Values of the stages must also be dropped inside it.
pub fn with_large_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::grow(crate::limits::STACK_BYTES, work)
}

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
}

pub struct Accepted {
    pub has_main: bool,
    pub program: ir::Program,
}

pub fn compile(root: Root, loader: &mut dyn Loader, options: &Options, warnings: Warnings) -> Compilation {
    let Analysis { sources, mut diagnostics, program, .. } = infer::analyse(root, loader, options);
    if root.bytes.trim_ascii().is_empty() {
        diagnostics.push(empty_file(root_start(&sources, root)));
    }
    let refused = diagnostics.iter().any(|diagnostic| warnings.is_fatal(diagnostic));
    let lowered = (!refused).then(|| backend::lower(&program, &sources));
    let accepted = lowered.and_then(|lowered| lowered.map_err(|refusals| diagnostics.extend(refusals)).ok());
    let accepted = accepted.map(|program| Accepted { has_main: program.main.is_some(), program });
    Compilation { sources, diagnostics, accepted }
}

impl Accepted {
    /// Rust that uses the crate `implik_std`. `name` seeds the name of its private module.
    pub fn module(&self, name: &str) -> String {
        self.text(Target::Module, name)
    }

    /// Rust that carries the parts of the runtime that it needs.
    pub fn standalone(&self, name: &str) -> String {
        let program = self.text(Target::Standalone, name);
        let runtime = standalone::runtime_for(&program);
        format!("{program}\n{runtime}")
    }

    fn text(&self, target: Target, module_name: &str) -> String {
        let settings = Settings { target, module_name, locate: &|_| proc_macro2::Span::call_site() };
        emit::emit(&self.program, &settings).into_text()
    }
}

/// The place to point at for a fault of the root file as a whole.
pub fn root_start(sources: &Sources, root: Root) -> Span {
    let file = sources.iter().find(|(_, source)| source.path == root.path).map(|(file, _)| file);
    Span { file: file.unwrap_or(FileId::from_index(0)), start: 0, end: 0 }
}

fn empty_file(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, "this file is empty")
        .help("write a definition, such as `pub fun main() println(\"hello\")`")
}

//! From the typed core to Rust.

pub mod emit;
pub mod ir;
mod lower;
mod optimise;
mod ownership;
mod uniform;

use crate::base::sort::SortOn;
use crate::base::source::Sources;
use crate::check::typed;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::backend::Problem;

/// For a program that inference has accepted.
pub fn lower(source: &typed::Program, sources: &Sources) -> Result<ir::Program, Vec<Diagnostic>> {
    let mut problems = Vec::new();
    let mut program = lower::lower(source, sources, &mut problems);
    optimise::optimise(&mut program, &mut problems);
    ownership::decide(&mut program, &mut problems);
    if problems.is_empty() {
        return Ok(program);
    }
    // Code that was copied, or visited until nothing changed, reports a problem more than once.
    let mut diagnostics: Vec<_> = problems.into_iter().map(Problem::diagnostic).collect();
    diagnostics.sort_on(|diagnostic| diagnostic.label.span);
    diagnostics.dedup_by_key(|diagnostic| diagnostic.label.span);
    Err(diagnostics)
}

//! Runs the passes in order, from the typed core to an IR that is ready to emit.
//!
//! Every pass keeps the meaning of the program, and what its [`Stage`] promises.

use super::ir::{Program, Stage};
use super::{lower, optimise, ownership};
use crate::base::source::Sources;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::backend::BackendError;

/// Gets the name of each pass, and the program after it, for as long as there is no error.
type Observer<'a> = &'a mut dyn FnMut(&str, &Program);

/// For a program that inference has accepted.
pub fn compile(
    source: &lower::Source,
    sources: &Sources,
    observer: Observer,
) -> Result<Program, Vec<Diagnostic>> {
    let mut errors = Vec::new();
    let program = lower::lower(source, sources, &mut errors);
    let mut passes = Passes {
        program,
        errors,
        observer,
    };
    passes.observe("lower");
    passes.optimise();
    passes.decide_ownership();
    if passes.errors.is_empty() {
        return Ok(passes.program);
    }
    // Code that was copied, or visited until nothing changed, reports an error more than once.
    let mut diagnostics: Vec<_> = passes
        .errors
        .into_iter()
        .map(BackendError::diagnostic)
        .collect();
    diagnostics.sort_by_key(|diagnostic| diagnostic.label.span);
    diagnostics.dedup_by_key(|diagnostic| diagnostic.label.span);
    Err(diagnostics)
}

struct Passes<'a> {
    program: Program,
    errors: Vec<BackendError>,
    observer: Observer<'a>,
}

/// The stage that a pass needs, and the one that it leaves.
struct Contract(Stage, Stage);

const ON_CALLS: Contract = Contract(Stage::Calls, Stage::Calls);
const ON_LOOPS: Contract = Contract(Stage::Loops, Stage::Loops);
const ON_STORAGE: Contract = Contract(Stage::Storage, Stage::Storage);

impl Passes<'_> {
    fn optimise(&mut self) {
        self.run("simplify", ON_CALLS, optimise::simplify_all);
        self.run("specialise", ON_CALLS, optimise::specialise_externs);
        self.run("groups", ON_CALLS, optimise::split_groups);
        self.run("mutual", ON_CALLS, optimise::merge_mutual_tail_calls);
        self.run(
            "tail",
            Contract(Stage::Calls, Stage::Loops),
            optimise::loop_tail_calls,
        );
        self.run("lent-map", ON_LOOPS, optimise::lend_mapped_items);
        self.run("append", ON_LOOPS, optimise::release_before_appends);
        self.run("spill", ON_LOOPS, optimise::spill_deep_expressions);
        optimise::check_nesting(&self.program, &mut self.errors);
    }

    fn decide_ownership(&mut self) {
        ownership::check_lending(&mut self.program, &mut self.errors);
        // From here on, no pass adds or removes a call.
        let components = self.program.components();
        self.judge(
            "storage",
            Contract(Stage::Loops, Stage::Storage),
            |program, errors| {
                ownership::choose_storage(program);
                ownership::find_escapes(program, &components, errors);
            },
        );
        if !self.errors.is_empty() {
            return;
        }
        self.run("borrowing", ON_STORAGE, |program| {
            ownership::infer_borrowed_parameters(program, &components)
        });
        self.run("snapshots", ON_STORAGE, ownership::protect_vars);
        self.judge(
            "moves",
            Contract(Stage::Storage, Stage::Moves),
            |program, errors| {
                let copies = ownership::place_moves(program);
                ownership::infer_bounds(program, &components, &copies, errors);
            },
        );
    }

    fn run(&mut self, name: &str, contract: Contract, pass: impl FnOnce(&mut Program)) {
        self.judge(name, contract, |program, _| pass(program));
    }

    /// Runs a pass that may refuse the program.
    fn judge(
        &mut self,
        name: &str,
        Contract(needs, leaves): Contract,
        pass: impl FnOnce(&mut Program, &mut Vec<BackendError>),
    ) {
        assert_eq!(self.program.stage, needs, "`{name}` runs out of order");
        pass(&mut self.program, &mut self.errors);
        self.program.stage = leaves;
        self.observe(name);
    }

    fn observe(&mut self, pass: &str) {
        if self.errors.is_empty() {
            (self.observer)(pass, &self.program);
        }
    }
}

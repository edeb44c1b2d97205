//! Runs the passes in order, from the typed core to an IR that is ready to emit.
//!
//! Every pass keeps the meaning of the program, and what its [`Stage`] promises. None may refuse a
//! program that is valid as it was written: where a loop would need what Rust cannot give, the
//! function keeps its calls, with a warning.

use super::ir::{Expr, FunctionId, Program, Stage};
use super::optimise::chains::Chains;
use super::optimise::loops::{self, Exempt};
use super::ownership::Escapes;
use super::{loans, lower, optimise, ownership};
use crate::back::ir::CallGraph;
use crate::base::source::{Sources, Span};
use crate::diagnostics::wording::backend::{self, BackendError};
use crate::diagnostics::{Code, Diagnostic};

/// Gets the name of each pass, and the program after it, for as long as there is no error.
type Observer<'a> = &'a dyn Fn(&str, &Program);

/// How many cycles of tail calls are tried one by one, each with a run of the later passes.
const MOST_RETRIES: usize = 32;

pub struct Compiled {
    /// `None` if there is an error.
    pub program: Option<Program>,
    pub diagnostics: Vec<Diagnostic>,
}

/// For a program that inference has accepted.
pub fn compile(source: &lower::Source, sources: &Sources, observer: Observer) -> Compiled {
    let start = || Passes::simplified(source, sources, observer);
    let mut passes = start().finish(Chains::Fused, &Exempt::default());
    if !passes.errors.is_empty() {
        passes = start().finish(Chains::AsWritten, &Exempt::default());
    }
    if !passes.errors.is_empty() {
        passes = start().finish_with_fewer_loops();
    }
    if passes.has_errors() {
        let errors = passes.invalid.into_iter().chain(passes.errors);
        let diagnostics = each_once(errors.map(BackendError::diagnostic).collect());
        return Compiled {
            program: None,
            diagnostics,
        };
    }
    let warnings = passes.unlooped.into_iter().map(backend::uses_stack);
    Compiled {
        program: Some(passes.program),
        diagnostics: each_once(warnings.chain(passes.unwinding).collect()),
    }
}

/// For a program with type errors.
pub fn borrow_errors(source: &lower::Source, sources: &Sources) -> Vec<Diagnostic> {
    if !lower::has_whole_data(source) {
        return Vec::new();
    }
    let mut diagnostics = compile(source, sources, &|_, _| {}).diagnostics;
    diagnostics.retain(|diagnostic| diagnostic.code == Code::Borrow);
    diagnostics
}

/// Code that was copied, or visited until nothing changed, reports the same more than once.
fn each_once(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.sort_by_key(|diagnostic| diagnostic.label.span);
    diagnostics.dedup_by_key(|diagnostic| diagnostic.label.span);
    diagnostics
}

#[derive(Clone)]
struct Passes<'a> {
    program: Program,
    /// Of the simplified program. Writing a call out leaves it true enough, as it closes no cycle.
    graph: CallGraph,
    /// What is wrong with the program as it was written.
    invalid: Vec<BackendError>,
    /// What Rust cannot do with the program as the passes have made it.
    errors: Vec<BackendError>,
    unlooped: Vec<Span>,
    unwinding: Vec<Diagnostic>,
    observer: Observer<'a>,
}

/// The stage that a pass needs, and the one that it leaves.
struct Contract(Stage, Stage);

const ON_CALLS: Contract = Contract(Stage::Calls, Stage::Calls);
const ON_LOOPS: Contract = Contract(Stage::Loops, Stage::Loops);
const ON_STORAGE: Contract = Contract(Stage::Storage, Stage::Storage);

impl<'a> Passes<'a> {
    /// The passes before any loop is made, which can only make ownership easier.
    fn simplified(source: &lower::Source, sources: &Sources, observer: Observer<'a>) -> Self {
        let mut invalid = Vec::new();
        let mut program = lower::lower(source, sources, &mut invalid);
        loans::introduce(&mut program, &mut invalid);
        let suspects = ownership::judge_as_written(&mut program, &mut invalid);
        let mut passes = Passes {
            program,
            graph: CallGraph::default(),
            invalid,
            errors: Vec::new(),
            unlooped: Vec::new(),
            unwinding: Vec::new(),
            observer,
        };
        passes.observe("lower");
        passes.run("releases", ON_CALLS, loans::release);
        passes.run("derived", ON_CALLS, optimise::bound_derived_recursion);
        passes.run("simplify", ON_CALLS, optimise::simplify_all);
        passes.run("specialise", ON_CALLS, optimise::specialise_externs);
        passes.run("groups", ON_CALLS, optimise::split_groups);
        let graph = CallGraph::of(&passes.program);
        passes.run("infallible", ON_CALLS, |program| {
            optimise::drop_needless_results(program, &graph)
        });
        passes.unwinding = optimise::unwinding_warnings(&passes.program);
        ownership::confirm_kept(&mut passes.program, &suspects, &mut passes.invalid);
        passes.run("builders", ON_CALLS, |program| {
            optimise::inline_builders(program, &graph)
        });
        Passes { graph, ..passes }
    }

    fn finish(mut self, chains: Chains, exempt: &Exempt) -> Self {
        let graph = std::mem::take(&mut self.graph);
        if chains == Chains::Fused {
            self.run("inline", ON_CALLS, |program| {
                optimise::chains::inline_parts(program, &graph)
            });
        }
        self.make_loops(&graph, exempt);
        // From here on, no pass adds a call, but for those that give Rust's iterators as they are.
        let mut graph = CallGraph::of(&self.program);
        self.run("chains", ON_LOOPS, |program| {
            optimise::chains::fuse(program, &graph, chains)
        });
        if self.program.has_loans {
            graph = CallGraph::of(&self.program);
        }
        self.run("foreign-items", ON_LOOPS, optimise::convert_after_indexing);
        self.run("append", ON_LOOPS, optimise::release_before_appends);
        let mut errors = Vec::new();
        self.run("spill", ON_LOOPS, |program| {
            errors = optimise::spill_deep_expressions(program)
        });
        self.errors = errors;
        self.decide_ownership(&graph);
        self
    }

    fn make_loops(&mut self, graph: &CallGraph, exempt: &Exempt) {
        let components = graph
            .components
            .iter()
            .filter(|component| !component.is_recursive);
        let acyclic: Exempt = components.map(|component| component.members[0]).collect();
        let exempt = &acyclic.union(exempt).copied().collect();
        self.run("branches", ON_CALLS, |program| {
            loops::sink_constructors(program, graph)
        });
        self.run("carry", ON_CALLS, |program| {
            loops::carry_lent_arguments(program, exempt)
        });
        self.run("merge", ON_CALLS, |program| {
            loops::merge_cycles(program, exempt)
        });
        self.run("tail", Contract(Stage::Calls, Stage::Loops), |program| {
            loops::loop_self_calls(program, exempt)
        });
        self.unlooped = loops::unlooped_calls(&mut self.program, &acyclic);
    }

    /// Makes no loops at first, and then those of each cycle that bring no error.
    fn finish_with_fewer_loops(mut self) -> Self {
        let mut cycles = loops::tail_cycles(&mut self.program, &Exempt::default());
        cycles.retain(|cycle| {
            cycle
                .iter()
                .any(|&id| may_resist_looping(&self.program, id))
        });
        let mut exempt: Exempt = cycles.iter().flatten().copied().collect();
        let mut best = self.clone().finish(Chains::AsWritten, &exempt);
        if !best.errors.is_empty() {
            return best;
        }
        for cycle in cycles.iter().take(MOST_RETRIES) {
            let mut fewer = exempt.clone();
            fewer.retain(|id| !cycle.contains(id));
            let attempt = self.clone().finish(Chains::AsWritten, &fewer);
            if attempt.errors.is_empty() {
                exempt = fewer;
                best = attempt;
            }
        }
        best
    }

    fn decide_ownership(&mut self, graph: &CallGraph) {
        let components = &graph.components;
        let escapes = Escapes::of(&self.program, components);
        ownership::report_kept_by_loops(&self.program, &escapes, &mut self.errors);
        if !self.errors.is_empty() {
            return;
        }
        self.run(
            "storage",
            Contract(Stage::Loops, Stage::Storage),
            |program| ownership::choose_storage(program, components, &escapes),
        );
        let mut errors = Vec::new();
        self.run("exclusive", ON_STORAGE, |program| {
            ownership::lend_exclusively(program, components, &escapes, &mut errors)
        });
        self.run("borrowing", ON_STORAGE, |program| {
            ownership::infer_borrowed_parameters(program, graph)
        });
        self.run("last-reads", ON_STORAGE, ownership::read_before_moving);
        self.run("entries", ON_STORAGE, |program| {
            ownership::protect_entries(program, components, &escapes)
        });
        self.run("snapshots", ON_STORAGE, |program| {
            ownership::protect_vars(program, components, &escapes)
        });
        self.run("in-place", ON_STORAGE, ownership::borrow_in_place);
        let loans = loans::check(&mut self.program, graph, &mut errors);
        ownership::pass_on_requirements(&mut self.program, components, &mut errors);
        if !errors.is_empty() {
            return self.errors = errors;
        }
        self.run("moves", Contract(Stage::Storage, Stage::Moves), |program| {
            let copies = ownership::place_moves(program, loans);
            ownership::infer_bounds(program, components, &copies, &mut errors);
        });
        self.errors = errors;
    }

    fn run(
        &mut self,
        name: &str,
        Contract(needs, leaves): Contract,
        pass: impl FnOnce(&mut Program),
    ) {
        assert_eq!(self.program.stage, needs, "`{name}` runs out of order");
        pass(&mut self.program);
        self.program.stage = leaves;
        self.observe(name);
    }

    fn observe(&self, pass: &str) {
        if !self.has_errors() {
            (self.observer)(pass, &self.program);
        }
    }

    fn has_errors(&self) -> bool {
        !self.invalid.is_empty() || !self.errors.is_empty()
    }
}

/// A loop can only fail over a value that may not be copied, or a closure that may not be kept.
fn may_resist_looping(program: &Program, id: FunctionId) -> bool {
    let mut is_delicate = |part: &Expr| !program.is_plain(&part.ty) || part.ty.is_function();
    program.functions[id].body.any(&mut is_delicate)
}

//! Follows the loans of one function. A first walk finds which locals may hold which loans. In a
//! second, whatever conflicts with a loan spoils its holders, and the use of a spoilt one is the
//! error.

mod calls;
mod conflicts;
mod control;
mod graph;
mod places;

use rustc_hash::{FxHashMap, FxHashSet};

use self::conflicts::{Pending, State};
pub use self::graph::{Graph, Node};
use self::graph::{Life, LoanId};
use self::places::Access;
use crate::back::ir::{Expr, Function, FunctionId, Label, LocalId, Op, Program, Storage};
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::diagnostics::wording::loans::LoanError;

/// What a value holds.
#[derive(Clone, Default)]
struct Held {
    /// What it points into, as a reference that the source does not see. A copy is free of that.
    pointer: Vec<Node>,
    contents: Vec<Node>,
}

/// A labelled block that is open.
struct Exit {
    /// How many locals are in scope around it.
    depth: usize,
    state: Option<State>,
    held: Held,
}

struct Flow<'a> {
    program: &'a Program,
    function: &'a Function,
    graph: Graph,
    /// Of each loan. There are none in the first walk.
    holders: Vec<FxHashMap<Node, Span>>,
    /// The variables of patterns and loops that Rust binds by reference.
    parts: FxHashSet<LocalId>,
    /// None where no path leads.
    state: Option<State>,
    scope: Vec<LocalId>,
    /// When each local was bound.
    order: FxHashMap<LocalId, usize>,
    exits: FxHashMap<Label, Exit>,
    /// The values that have been computed, and wait for their use.
    pending: Vec<Pending>,
    /// The loans that end with the statement at hand.
    temporaries: Vec<LoanId>,
    /// Whether this is the second time through some loop.
    is_repeating: bool,
    errors: Vec<LoanError>,
}

pub fn has_loans(program: &Program, id: FunctionId) -> bool {
    let function = &program.functions[id];
    let mut borrows = |part: &Expr| {
        program.borrows(&part.ty) || (part.ty.is_iterator() && part.callee().is_some())
    };
    !function.is_extern() && function.body.any(&mut borrows)
}

pub fn graph(program: &Program, id: FunctionId) -> Graph {
    Flow::walk(program, id, Graph::default()).graph
}

pub fn conflicts(program: &Program, id: FunctionId, graph: Graph) -> Vec<LoanError> {
    let mut flow = Flow::walk(program, id, graph);
    flow.escapes()
}

impl Held {
    fn all(&self) -> Vec<Node> {
        [&self.pointer[..], &self.contents].concat()
    }

    fn add(&mut self, other: Held) {
        self.pointer.extend(other.pointer);
        self.contents.extend(other.contents);
        for nodes in [&mut self.pointer, &mut self.contents] {
            nodes.sort();
            nodes.dedup();
        }
    }
}

impl<'a> Flow<'a> {
    fn walk(program: &'a Program, id: FunctionId, graph: Graph) -> Self {
        let function = &program.functions[id];
        let mut flow = Flow {
            program,
            function,
            holders: graph.holders(),
            graph,
            parts: FxHashSet::default(),
            state: Some(State::default()),
            scope: Vec::new(),
            order: FxHashMap::default(),
            exits: FxHashMap::default(),
            pending: Vec::new(),
            temporaries: Vec::new(),
            is_repeating: false,
            errors: Vec::new(),
        };
        for (at, &parameter) in function.parameters.iter().enumerate() {
            let local = &program.locals[parameter];
            if local.declared.mode() != Mode::Value {
                flow.graph
                    .add(Node::Pointer(parameter), &[Node::Outer(at)], local.span);
            }
            if program.borrows(&local.ty) {
                flow.graph
                    .add(Node::Contents(parameter), &[Node::Inner(at)], local.span);
            }
        }
        let result = flow.visit(&function.body, Storage::Owned);
        if program.borrows(&function.result) {
            flow.graph
                .add(Node::Result, &result.contents, last_span(&function.body));
        }
        flow
    }

    fn visit(&mut self, expr: &Expr, demand: Storage) -> Held {
        let expr = expr.lent(demand);
        let access = Access::of(demand);
        if expr.local().is_some() || expr.whole().is_some() {
            return self.place(expr, access);
        }
        let mut held = self.operation(expr);
        if self.program.is_invariant(&expr.ty) {
            // The lifetime of a loan itself can always be shortened.
            let mut sharing = held.contents.clone();
            sharing.retain(|node| !expr.ty.is_loan() || matches!(node, Node::Contents(_)));
            self.tie(&held, &sharing, expr.span);
        }
        if expr.diverges() {
            self.state = None;
        } else if access != Access::Take
            && !expr.is_literal()
            && !expr.is_lambda()
            && !expr.ty.is_reference()
        {
            held.pointer.push(self.lend_temporary(expr));
        }
        held
    }

    fn operation(&mut self, expr: &Expr) -> Held {
        match &expr.op {
            Op::Let { local, value, body } => {
                let stand_in =
                    local.and_then(|local| self.program.locals[local].declared.stand_in());
                let held = match stand_in {
                    Some(storage) => self.visit(value, storage),
                    None => self.statement(value, local.is_some()),
                };
                self.scoped(body, |this| {
                    local
                        .iter()
                        .for_each(|&local| this.bind(local, &held, value.span))
                })
            }
            Op::If { condition, yes, no } => {
                self.statement(condition, false);
                self.branches([&**yes, &**no].into_iter(), |this, branch| {
                    this.statement(branch, true)
                })
            }
            Op::Switch { subject, arms } => {
                self.ending_temporaries(expr, |this| this.switch(expr, subject, arms))
            }
            Op::Unpack {
                node, fields, body, ..
            } => {
                self.place(node, Access::Read);
                self.scoped(body, |this| {
                    fields
                        .iter()
                        .for_each(|&field| this.bind(field, &Held::default(), node.span))
                })
            }
            Op::Assign { var, value } => {
                let held = self.statement(value, true);
                self.assign(*var, &held, expr.span);
                Held::default()
            }
            Op::Labelled { label, body } => {
                let exit = Exit {
                    depth: self.scope.len(),
                    state: None,
                    held: Held::default(),
                };
                self.exits.insert(*label, exit);
                let mut held = self.visit(body, Storage::Owned);
                let exit = self.exits.remove(label).expect("it was just opened");
                self.join(exit.state);
                held.add(exit.held);
                held
            }
            Op::Break { label, value } => {
                let held = self.statement(value, true);
                self.end_scope(self.exits[label].depth, &held, value.span);
                let earlier = self.exits.get_mut(label).and_then(|exit| exit.state.take());
                self.join(earlier);
                let exit = self
                    .exits
                    .get_mut(label)
                    .expect("a jump stands in its block");
                exit.state = self.state.take();
                exit.held.add(held);
                Held::default()
            }
            Op::Each { item, items, body } => {
                self.ending_temporaries(expr, |this| this.each(*item, items, body))
            }
            Op::Lambda(_)
            | Op::While { .. }
            | Op::Range { .. }
            | Op::Attempt { .. }
            | Op::Repeat { .. } => self.repeating(expr),
            _ => self.call(expr),
        }
    }

    /// Visits `body` with the locals that `bind` brings into scope.
    fn scoped(&mut self, body: &Expr, bind: impl FnOnce(&mut Self)) -> Held {
        let depth = self.scope.len();
        bind(self);
        let held = self.visit(body, Storage::Owned);
        self.end_scope(depth, &held, last_span(body));
        self.scope.truncate(depth);
        held
    }

    fn statement(&mut self, expr: &Expr, is_kept: bool) -> Held {
        self.ending_temporaries(expr, |this| {
            let held = this.visit(expr, Storage::Owned);
            if is_kept { held } else { Held::default() }
        })
    }

    fn lend_temporary(&mut self, expr: &Expr) -> Node {
        let source = match &expr.op {
            Op::Snapshot { place } => place.base().local(),
            _ => None,
        };
        self.issue((expr, 0), None, source, Life::Statement, Mode::Shared)
    }
}

/// Of the part that gives an expression its value.
fn last_span(expr: &Expr) -> Span {
    expr.tails().last().map_or(expr.span, last_span)
}

//! Puts what each name was taken to mean into the syntax tree.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::name::{base_name, ends_with_name};
use crate::base::source::Span;
use crate::check::infer::{Form, ResolutionId};
use crate::check::typed::{Local, LocalId};
use crate::front::syntax::tree::{Expression, ExpressionKind, Function, Notation, Text};
use crate::front::syntax::walk;
use crate::tools::inspect::names::Names;

/// Past this many operators in a row, each is a dot call, which does not nest.
const LONGEST_NESTED_CHAIN: usize = 5;

/// The uses and the locals of the root module.
pub struct Recorded<'a> {
    uses: FxHashMap<Span, ResolutionId>,
    /// In source order.
    locals: Vec<(LocalId, &'a Local)>,
}

impl<'a> Recorded<'a> {
    pub fn of(names: &Names<'a>) -> Self {
        let mut locals: Vec<_> = names.analysis.program.locals.iter().collect();
        locals.sort_by_key(|(_, local)| local.span);
        Self {
            uses: names
                .uses()
                .map(|each| (each.span, each.resolution))
                .collect(),
            locals,
        }
    }
}

/// Rewrites one declaration.
pub struct Rewriter<'a> {
    pub names: &'a Names<'a>,
    recorded: &'a Recorded<'a>,
    /// The declaration's own, by their unqualified names.
    locals: FxHashMap<&'a str, FxHashSet<&'a str>>,
}

impl<'a> Rewriter<'a> {
    pub fn new(names: &'a Names<'a>, recorded: &'a Recorded<'a>, declaration: Span) -> Self {
        let first = recorded.locals.partition_point(|(_, local)| {
            local.span
                < Span {
                    end: 0,
                    ..declaration
                }
        });
        let is_inside = |(_, local): &&(LocalId, &Local)| {
            local.span.file == declaration.file && local.span.start < declaration.end
        };
        let mut locals: FxHashMap<_, FxHashSet<_>> = FxHashMap::default();
        for (id, local) in recorded.locals[first..].iter().take_while(is_inside) {
            // Inference makes locals of its own, which no name can reach. Only a rule's implicits
            // are printed.
            if *names.text(local.span).trim_start_matches(['.', '?']) == *local.name
                || base_name(&local.name) != &*local.name
                || names.is_implicit(*id)
            {
                locals
                    .entry(base_name(&local.name))
                    .or_default()
                    .insert(&*local.name);
            }
        }
        Self {
            names,
            recorded,
            locals,
        }
    }

    /// Whether this name could mean one of the declaration's locals.
    pub fn is_local(&self, name: &str) -> bool {
        self.locals
            .get(base_name(name))
            .into_iter()
            .flatten()
            .any(|local| ends_with_name(local, name))
    }

    /// Names that hide nothing: `x`, `x1`, `x2` and so on, for the stem `x`.
    pub fn fresh_names(&self, stem: &str) -> impl Iterator<Item = Text> {
        let all = (0..).map(move |number| {
            if number == 0 {
                stem.to_owned()
            } else {
                format!("{stem}{number}")
            }
        });
        all.filter(|name| !self.is_local(name) && self.names.meanings(name) == 0)
            .map(Text::from)
    }

    pub fn function(&mut self, function: &mut Function) {
        walk::function(function, &mut |part| self.expression(part));
    }

    pub fn expression(&mut self, expression: &mut Expression) {
        if self.rewrite_form(expression) {
            return;
        }
        let own = self
            .use_of(expression)
            .filter(|id| self.names.resolution(*id).form != Form::Call);
        let callee = match &expression.kind {
            ExpressionKind::Call(call) => self.use_of(&call.callee),
            _ => None,
        };
        let is_long_chain = std::iter::successors(Some(&*expression), left_operand)
            .nth(LONGEST_NESTED_CHAIN)
            .is_some();
        walk::children(expression, &mut |part| self.expression(part));
        if let ExpressionKind::Call(call) = &mut expression.kind {
            call.notation = if is_long_chain || call.notation == Notation::Dot {
                Notation::Dot
            } else {
                Notation::Plain
            };
            if let Some(id) = callee.filter(|id| self.names.resolution(*id).form == Form::Call) {
                let (callee, implicits) = self.called(id, &call.callee);
                call.callee = callee;
                call.arguments.extend(implicits);
            }
        }
        if let Some(id) = own {
            *expression = self.used(id, expression);
        }
    }

    pub fn use_at(&self, span: Span) -> Option<ResolutionId> {
        self.recorded.uses.get(&span).copied()
    }

    pub fn use_of(&self, expression: &Expression) -> Option<ResolutionId> {
        let at = |span| self.recorded.uses.get(span).copied();
        match &expression.kind {
            ExpressionKind::Name(name) | ExpressionKind::Implicit(name) => {
                at(&expression.span).or(at(&name.span))
            }
            ExpressionKind::Block(_) => None,
            _ => at(&expression.span).filter(|id| self.names.resolution(*id).is_of_expression()),
        }
    }
}

fn left_operand<'a>(operation: &&'a Expression) -> Option<&'a Expression> {
    match &operation.kind {
        ExpressionKind::Call(call) if call.notation == Notation::Infix => {
            Some(&call.arguments.first()?.value)
        }
        _ => None,
    }
}

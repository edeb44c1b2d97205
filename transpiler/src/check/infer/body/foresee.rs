//! Sketches the type of an expression without checking it. What this says holds whatever type is
//! expected there. It reports nothing, and solves no unknown of the body.

use super::{BodyChecker, written_name};
use crate::base::format::Sink;
use crate::base::name::Name;
use crate::check::infer::names::Asker;
use crate::check::resolve::{
    Argument, CallShape, Goal, Label, Lookup, Sketch, Target, Wanted, Written,
};
use crate::check::typed::{Builtin, ConstructorId, Field};
use crate::front::syntax::tree::{
    self, ArgumentLabel, ExpressionKind as Syntax, Notation, TypeKind,
};

/// Each call of a chain looks ahead anew, so this keeps a long chain from taking quadratic time.
const MOST_CALLS: usize = 200;
/// With more candidates, it is quicker to look at an argument than to try them all.
const MOST_TRIED: usize = 12;

/// The state of one look ahead.
#[derive(Default)]
pub(super) struct Foresight {
    depth: Depth,
    calls: usize,
    /// The names that are bound inside what is looked at, innermost last.
    pub bound: Vec<(Name, Sketch)>,
}

/// How much of a call's result is worth finding out.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Depth {
    /// Whether it is a list, say, which mostly settles the question.
    Head,
    #[default]
    Whole,
}

impl Foresight {
    pub fn start(&mut self, depth: Depth) {
        self.depth = depth;
        self.calls = 0;
    }

    fn local(&self, name: &Written) -> Option<&Sketch> {
        let found = self.bound.iter().rfind(|(each, _)| *each == name.text);
        found.map(|(_, sketch)| sketch)
    }
}

impl BodyChecker<'_> {
    /// `parameter` is what the callee is known to take there.
    pub(super) fn foresee_argument(
        &mut self,
        syntax: &tree::Expression,
        parameter: &Sketch,
        foresight: &mut Foresight,
    ) -> Argument {
        let sketch = match &syntax.kind {
            Syntax::Lambda(function) => self.foresee_lambda(function, parameter, foresight),
            _ => self.foresee(syntax, foresight),
        };
        match (sketch, written_name(syntax)) {
            (Sketch::Any, Some(name)) if foresight.local(&name).is_none() && self.waits(syntax) => {
                Argument::Name(name)
            }
            (Sketch::Any, _) => Argument::Unseen,
            (sketch, _) => Argument::Typed(sketch.ty(self.prefix)),
        }
    }

    pub(super) fn foresee(
        &mut self,
        syntax: &tree::Expression,
        foresight: &mut Foresight,
    ) -> Sketch {
        let sketch = match (written_name(syntax), &syntax.kind) {
            (Some(name), _) => self.foresee_name(&name, foresight),
            (_, Syntax::Literal(literal)) => {
                let (_, ty) = self.literal(literal);
                Some(Sketch::of(self.prefix, ty))
            }
            (_, Syntax::Tuple(items)) => {
                let data = self.declarer().tuple(items.len()).data;
                let items = items.iter().map(|item| self.foresee(item, foresight));
                Some(Sketch::Data(data, items.collect()))
            }
            (_, Syntax::List(items)) => {
                let item = items.first().map(|item| self.foresee(item, foresight));
                let list = self.top_level.builtins[&Builtin::List];
                Some(Sketch::Data(list, vec![item.unwrap_or(Sketch::Any)]))
            }
            (_, Syntax::Name(name)) => self.foresee_construction(name, <[Field]>::is_empty),
            (_, Syntax::Call(call)) => self.foresee_call(call, foresight),
            (_, Syntax::If(_, then, Some(otherwise))) => [then, otherwise]
                .into_iter()
                .map(|branch| self.foresee(branch, foresight))
                .find(|sketch| *sketch != Sketch::Any),
            (_, Syntax::Match(subject, branches)) => {
                self.foresee_match(subject, branches, foresight)
            }
            (_, Syntax::Block(statements)) => self.foresee_block(statements, foresight),
            (_, Syntax::Format(format)) if format.sink == Sink::Format => {
                Some(Sketch::of(self.prefix, self.top_level.common.string))
            }
            (_, Syntax::Annotated(_, ty)) => self.foresee_annotation(ty),
            _ => None,
        };
        sketch.unwrap_or(Sketch::Any)
    }

    pub(super) fn foresee_annotation(&mut self, ty: &tree::Type) -> Option<Sketch> {
        let TypeKind::Named(name, arguments) = &ty.kind else {
            return None;
        };
        let data = self.names().view().find_data(&name.text)?;
        Some(Sketch::Data(data, vec![Sketch::Any; arguments.len()]))
    }

    fn foresee_name(&mut self, name: &Written, foresight: &Foresight) -> Option<Sketch> {
        if let Some(sketch) = foresight.local(name) {
            return Some(sketch.clone());
        }
        let target = self.names().lookup(name).only()?.target;
        self.infer_if_waiting(target);
        let (ty, _) = self.names().instance_of(target);
        Some(Sketch::of(self.prefix, ty))
    }

    /// Looks at no more arguments than the result needs.
    pub(super) fn foresee_call(
        &mut self,
        call: &tree::Call,
        foresight: &mut Foresight,
    ) -> Option<Sketch> {
        foresight.calls += 1;
        let Some(mut name) = written_name(&call.callee) else {
            return match &call.callee.kind {
                Syntax::Name(name) => self.foresee_construction(name, |_| true),
                _ => None,
            };
        };
        if foresight.calls > MOST_CALLS || foresight.local(&name).is_some() {
            return None;
        }
        let candidates = self.names().lookup(&name);
        if call.notation == Notation::Index || self.is_uncallable_local(&candidates) {
            name.lookup = Lookup::Overloaded;
        }
        let mut shape = CallShape {
            labels: call.arguments.iter().map(label).collect(),
            arguments: vec![Argument::Unseen; call.arguments.len()],
            result: self.prefix.fresh(),
        };
        let mut order: Vec<_> = call.arguments.iter().enumerate().collect();
        order.sort_by_key(|(_, argument)| matches!(argument.value.kind, Syntax::Lambda(_)));
        let mut order = order.into_iter().peekable();
        let settles_much = candidates.all().nth(MOST_TRIED).is_some()
            || (foresight.depth == Depth::Head && candidates.has_additions());
        if settles_much
            && let Some((at, first)) =
                order.next_if(|(_, first)| !matches!(first.value.kind, Syntax::Lambda(_)))
        {
            shape.arguments[at] = self.foresee_argument(&first.value, &Sketch::Any, foresight);
        }
        loop {
            let sketch = self.sketch_call(&name, &shape).or_else(|| {
                let (at, path) = self.conversion_for(&name, &shape)?;
                shape.arguments[at] = Argument::Typed(path.last()?.1);
                self.sketch_call(&name, &shape)
            });
            let Sketch::Function(parameters, result) = sketch? else {
                return None;
            };
            let is_open = result.has_gaps()
                && (foresight.depth == Depth::Whole
                    || *result == Sketch::Any
                    || (candidates.has_additions() && self.may_be_addition(&name, &shape)));
            let Some((at, argument)) = order.next().filter(|_| is_open) else {
                return Some(*result);
            };
            shape.arguments[at] =
                self.foresee_argument(&argument.value, &parameters[at], foresight);
        }
    }

    /// `is_complete` tells whether a constructor with these fields has all its arguments here.
    fn foresee_construction(
        &mut self,
        name: &tree::Identifier,
        is_complete: fn(&[Field]) -> bool,
    ) -> Option<Sketch> {
        let constructors = self.names().view().constructors(&name.text);
        let sketch = |constructor: ConstructorId| {
            if is_complete(&self.top_level.constructor_at(constructor).fields) {
                Sketch::Data(constructor.data, Vec::new())
            } else {
                Sketch::Any
            }
        };
        constructors.into_iter().map(sketch).reduce(Sketch::common)
    }

    /// A sketch counts the additions only once nothing else fits, so until then it may change.
    pub(super) fn may_be_addition(&mut self, name: &Written, shape: &CallShape) -> bool {
        let goal = Goal::new(
            self.prefix,
            name.clone(),
            Wanted::Call(shape.clone().into()),
        );
        self.names().resolver().may_mean_addition(&goal)
    }

    /// What all the candidates that fit agree on.
    fn sketch_call(&mut self, name: &Written, shape: &CallShape) -> Option<Sketch> {
        let goal = Goal::new(
            self.prefix,
            name.clone(),
            Wanted::Call(shape.clone().into()),
        );
        let mut sketches = self.names().resolver().sketches(&goal);
        if let [(only, _)] = sketches[..]
            && self.infer_if_waiting(only.target)
        {
            sketches = self.names().resolver().sketches(&goal);
        }
        sketches
            .into_iter()
            .map(|(_, sketch)| sketch)
            .reduce(Sketch::common)
    }

    /// For the only meaning of a name, which the check would infer in any case.
    fn infer_if_waiting(&mut self, target: Target) -> bool {
        match target {
            Target::Definition(definition) if self.top_level.is_waiting(definition) => {
                self.infer_definition(definition);
                true
            }
            _ => false,
        }
    }
}

fn label(argument: &tree::Argument) -> Label {
    match &argument.label {
        ArgumentLabel::Positional => Label::Positional,
        ArgumentLabel::Named(name) => Label::Named(name.text.clone()),
        ArgumentLabel::Implicit(name) => Label::Implicit(name.text.clone()),
    }
}

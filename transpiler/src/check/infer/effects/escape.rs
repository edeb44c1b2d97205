//! A `var` adds no effect, so its escape is found by following the closures that use it.

use crate::check::typed::Rounds;
use rustc_hash::{FxHashMap, FxHashSet};

use super::EffectChecker;
use crate::base::source::Span;
use crate::check::typed::{
    Body, Builtin, DefinitionId, Expression, ExpressionKind, Function, LocalId, Statement,
};
use crate::check::types::{Type, TypeId};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::effects as wording;

/// A `var` with the depth of the function that owns it. A deeper function returns sooner, so the
/// maximum of two is the one that dies first.
type Var = Option<(usize, LocalId)>;

/// The shortest-lived `var` that a value leads to.
#[derive(Clone, Copy, Default)]
struct Reach {
    /// The value is, or contains, a closure over this.
    holds: Var,
    /// Calling it can give such a value.
    returns: Var,
}

impl Reach {
    fn join(self, other: Reach) -> Reach {
        Reach {
            holds: self.holds.max(other.holds),
            returns: self.returns.max(other.returns),
        }
    }

    fn any(self) -> Var {
        self.holds.max(self.returns)
    }
}

/// For parameters, whether their function can keep the closure that they hold.
type Kept = FxHashMap<LocalId, bool>;

/// How many calls deep a closure is followed. Past that, it counts as kept.
const DEEPEST_CALLEE: usize = 64;

struct Tracker<'a, 'b> {
    checker: &'a EffectChecker<'b>,
    kept: &'a mut Kept,
    /// How many callers have led here.
    callers: usize,
    local_functions: FxHashMap<LocalId, &'a Function>,
    vars: FxHashMap<LocalId, usize>,
    locals: FxHashMap<LocalId, Reach>,
    /// The depth of the function that each parameter belongs to.
    parameters: FxHashMap<LocalId, usize>,
    /// What each enclosing function reaches so far, outermost first.
    functions: Vec<Reach>,
    errors: Vec<Diagnostic>,
}

impl EffectChecker<'_> {
    /// For when all bodies are checked.
    pub fn report_escaping_vars(&mut self, definitions: &[DefinitionId]) {
        let mut kept = Kept::default();
        for &definition in definitions {
            let mut tracker = Tracker::new(self, &mut kept, 0);
            match &self.declarations.definitions[definition].body {
                Body::Function(function) => tracker.function(function),
                Body::Value(value) => tracker.body(value),
                _ => continue,
            };
            for error in tracker.errors {
                self.reporter.report(self.prefix, error);
            }
        }
    }

    fn is_ref_to(&self, ty: TypeId, content: TypeId) -> bool {
        let types = &self.prefix.types;
        let cell = self.declarations.builtins[&Builtin::Ref];
        types
            .as_data(ty)
            .is_some_and(|(data, arguments)| data == cell && arguments.last() == Some(&content))
    }

    fn can_hold_function(&self, ty: TypeId) -> bool {
        self.has_part(
            ty,
            &|part| matches!(self.prefix.types[part], Type::Function(_)),
            &mut Some(FxHashSet::default()),
        )
    }
}

impl<'a, 'b> Tracker<'a, 'b> {
    fn new(checker: &'a EffectChecker<'b>, kept: &'a mut Kept, callers: usize) -> Self {
        Self {
            checker,
            kept,
            callers,
            local_functions: FxHashMap::default(),
            vars: FxHashMap::default(),
            locals: FxHashMap::default(),
            parameters: FxHashMap::default(),
            functions: Vec::new(),
            errors: Vec::new(),
        }
    }

    fn function(&mut self, function: &'a Function) -> Reach {
        self.parameters.extend(
            function
                .parameters
                .iter()
                .map(|each| (each.local, self.functions.len())),
        );
        self.body(&function.body)
    }

    fn body(&mut self, body: &'a Expression) -> Reach {
        self.functions.push(Reach::default());
        let result = self.reach(body);
        let mut last = body;
        while let ExpressionKind::Block(_, inner) = &last.kind {
            last = inner;
        }
        self.leave(result, last.span);
        self.functions.pop().unwrap_or_default()
    }

    /// The innermost function returns this.
    fn leave(&mut self, result: Reach, span: Span) {
        let depth = self.functions.len() - 1;
        if self.outlives(result, depth, span) {
            return;
        }
        self.functions[depth].returns = self.functions[depth].returns.max(result.any());
    }

    /// Reports a value that reaches a `var` of this depth or deeper.
    fn outlives(&mut self, value: Reach, depth: usize, span: Span) -> bool {
        let Some((_, var)) = value.any().filter(|(owner, _)| *owner >= depth) else {
            return false;
        };
        let var = &self.checker.locals[var];
        self.errors
            .push(wording::escaping_var(span, &var.name, var.span));
        true
    }

    /// Every function inside the one that owns a `var` now holds it.
    fn capture(&mut self, var: Var) {
        let inside = var.map_or(usize::MAX, |(owner, _)| owner + 1);
        for function in self.functions.iter_mut().skip(inside) {
            function.holds = function.holds.max(var);
        }
    }

    fn mention(&mut self, local: LocalId) -> Reach {
        let reach = self.locals.get(&local).copied().unwrap_or_default();
        self.capture(self.vars.get(&local).map(|depth| (*depth, local)));
        self.capture(reach.any());
        reach
    }

    fn reach(&mut self, expression: &'a Expression) -> Reach {
        let mut reach = Reach::default();
        match &expression.kind {
            ExpressionKind::Local(local, _) => reach = self.mention(*local),
            ExpressionKind::Lambda(function) => reach = self.function(function),
            ExpressionKind::Call(callee, arguments) => reach = self.call(callee, arguments),
            ExpressionKind::Block(statements, last) => {
                for statement in statements {
                    self.statement(statement);
                }
                reach = self.reach(last);
            }
            ExpressionKind::Match(subject, branches, _) => {
                let subject = self.reach(subject);
                for branch in branches {
                    branch
                        .pattern
                        .for_each_local(&mut |local| self.bind(local, subject));
                    for outcome in &branch.outcomes {
                        if let Some(guard) = &outcome.guard {
                            self.reach(guard);
                        }
                        reach = reach.join(self.reach(&outcome.body));
                    }
                }
            }
            ExpressionKind::Assign(var, value) => self.assign(*var, value),
            ExpressionKind::Store(place, value) => {
                self.reach(place);
                if let Some(var) = place.root() {
                    self.assign(var, value);
                }
            }
            ExpressionKind::Loop(rounds, body) if matches!(**rounds, Rounds::Each { .. }) => {
                if let Rounds::Each { item, items } = &**rounds {
                    let items = self.reach(items);
                    self.bind(*item, items);
                }
                self.reach(body);
            }
            ExpressionKind::Return(value) => {
                let result = self.reach(value);
                self.leave(result, value.span);
            }
            _ => expression.for_each_child(&mut |child| reach = reach.join(self.reach(child))),
        }
        if reach.any().is_some() && self.checker.can_hold_function(expression.ty) {
            reach
        } else {
            Reach::default()
        }
    }

    fn assign(&mut self, var: LocalId, value: &'a Expression) {
        let before = self.mention(var);
        let assigned = self.reach(value);
        let depth = self.vars.get(&var).map_or(0, |depth| depth + 1);
        if !self.outlives(assigned, depth, value.span) {
            self.bind(var, before.join(assigned));
        }
    }

    fn bind(&mut self, local: LocalId, reach: Reach) {
        if reach.any().is_some()
            && self
                .checker
                .can_hold_function(self.checker.locals[local].ty)
        {
            self.locals.insert(local, reach);
        }
    }

    fn statement(&mut self, statement: &'a Statement) {
        match statement {
            Statement::Bind(local, value) => {
                let reach = self.reach(value);
                self.bind(*local, reach);
                if self.checker.locals.is_var(*local) {
                    self.vars.insert(*local, self.functions.len() - 1);
                }
            }
            Statement::Destructure(pattern, value, _) => {
                let reach = self.reach(value);
                pattern.for_each_local(&mut |local| self.bind(local, reach));
            }
            Statement::Function(local, function) => {
                self.local_functions.insert(*local, function);
                let reach = self.function(function);
                self.bind(*local, reach);
            }
            Statement::Evaluate(value) => {
                self.reach(value);
            }
        }
    }

    /// The callee's declared type tells which arguments can end up in its result.
    fn call(&mut self, callee: &'a Expression, arguments: &'a [Option<Expression>]) -> Reach {
        let given = self.reach(callee).returns;
        let mut result = Reach {
            holds: given,
            returns: None,
        };
        let declared = match callee.kind {
            ExpressionKind::Global(definition, _) => {
                self.checker.declarations.definitions[definition].ty
            }
            ExpressionKind::Local(local, _) => self.checker.locals[local].ty,
            _ => callee.ty,
        };
        for (position, argument) in arguments.iter().enumerate() {
            let reach = argument
                .as_ref()
                .map(|argument| self.reach(argument))
                .unwrap_or_default();
            if let (Some(_), Type::Function(function)) =
                (reach.any(), &self.checker.prefix.types[declared])
            {
                let passed = self.passed(reach, function.parameters[position].ty, function.result);
                if passed.any().is_some()
                    && (reach.returns.is_some() || self.can_keep(callee, position))
                {
                    result = result.join(passed);
                }
                let stored = function.parameters[position].ty;
                for (parameter, cell) in function.parameters.iter().zip(arguments) {
                    if let Some(cell) = cell
                        .as_ref()
                        .filter(|_| self.checker.is_ref_to(parameter.ty, stored))
                    {
                        self.store(cell, reach);
                    }
                }
            }
        }
        result
    }

    /// The callee's body tells more than its type: a map holds a function, but rarely the one that
    /// was used to build it.
    fn can_keep(&mut self, callee: &Expression, position: usize) -> bool {
        let function = match callee.kind {
            ExpressionKind::Global(id, _) => {
                match &self.checker.declarations.definitions[id].body {
                    Body::Function(function) => Some(function),
                    _ => None,
                }
            }
            ExpressionKind::Local(local, _) => self.local_functions.get(&local).copied(),
            _ => None,
        };
        let Some(function) = function.filter(|_| self.callers < DEEPEST_CALLEE) else {
            return true;
        };
        let parameter = function.parameters[position].local;
        // The body would not show a closure that it knows only as a value of a type variable.
        if !self
            .checker
            .can_hold_function(self.checker.locals[parameter].ty)
        {
            return true;
        }
        if let Some(&known) = self.kept.get(&parameter) {
            return known;
        }
        // A recursive call keeps nothing that the rest of the body does not.
        self.kept.insert(parameter, false);
        // The parameter is followed as a closure over a `var` of the callee's own.
        let mut tracker = Tracker::new(self.checker, self.kept, self.callers + 1);
        tracker.locals.insert(
            parameter,
            Reach {
                holds: Some((0, parameter)),
                returns: None,
            },
        );
        tracker.function(function);
        let is_kept = !tracker.errors.is_empty();
        self.kept.insert(parameter, is_kept);
        is_kept
    }

    /// A reference that is a parameter or a top-level value was there before the function, and
    /// stays after it.
    fn store(&mut self, cell: &Expression, value: Reach) {
        let depth = match cell.kind {
            ExpressionKind::Local(local, _) => {
                let before = self.locals.get(&local).copied().unwrap_or_default();
                self.bind(local, before.join(value));
                self.parameters.get(&local).copied()
            }
            ExpressionKind::Global(..) => Some(0),
            _ => None,
        };
        if let Some(depth) = depth {
            self.outlives(value, depth, cell.span);
        }
    }

    fn passed(&self, argument: Reach, parameter: TypeId, result: TypeId) -> Reach {
        let types = &self.checker.prefix.types;
        let shares = |ty: TypeId| {
            types
                .free_variables(ty)
                .iter()
                .any(|variable| types.free_variables(result).contains(variable))
        };
        let is_kept = |ty: TypeId| {
            shares(ty) || (!types.facts(ty).has_variable && self.checker.can_hold_function(result))
        };
        match &types[parameter] {
            Type::Function(function) => {
                let kept = argument.holds.filter(|_| is_kept(function.effect));
                let given = argument.returns.filter(|_| is_kept(function.result));
                Reach {
                    holds: kept.max(given),
                    returns: None,
                }
            }
            _ if is_kept(parameter) => argument,
            _ => Reach::default(),
        }
    }
}

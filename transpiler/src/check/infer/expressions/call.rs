//! Calls, once it is known what is called: APP-ARG, and the second half of APP-VAR.

use super::{after, written_name};
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::infer::overloading::{Chosen, Supplied};
use crate::check::resolve::{Label, Lookup, Misfit, Target, Written, assign};
use crate::check::typed::{
    Binding, Body, Builtin, ConstructorId, Expression, ExpressionKind, Statement,
};
use crate::check::types::{Blame, Cause, FunctionType, Type, TypeId};
use crate::diagnostics::wording::calls as wording;
use crate::diagnostics::wording::calls::Called;
use crate::front::syntax::tree::{self, ArgumentLabel, Notation};

pub(in crate::check::infer) struct CallSite<'t> {
    pub arguments: Vec<&'t tree::Expression>,
    pub labels: Vec<Label>,
    /// No argument is inferred twice.
    pub checked: Vec<Option<Expression>>,
    pub expected: TypeId,
    pub notation: Notation,
    pub callee: Span,
    pub whole: Span,
}

pub(in crate::check::infer) enum Callee {
    Value(Expression),
    Constructor(ConstructorId),
    Copy(Expression, ConstructorId),
}

impl<'t> CallSite<'t> {
    pub fn positional(arguments: Vec<&'t tree::Expression>, expected: TypeId, span: Span) -> Self {
        let (labels, checked) = (
            vec![Label::Positional; arguments.len()],
            vec![None; arguments.len()],
        );
        Self {
            arguments,
            labels,
            checked,
            expected,
            notation: Notation::Plain,
            callee: span,
            whole: span,
        }
    }
}

impl Checker<'_> {
    pub(super) fn check_call(
        &mut self,
        call: &tree::Call,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let reported = self.diagnostics.len();
        let checked = self.check_written_call(call, expected, span);
        if reported < self.diagnostics.len() {
            self.explain_slips(reported, call);
        }
        checked
    }

    fn check_written_call(
        &mut self,
        call: &tree::Call,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let mut site = CallSite::positional(
            call.arguments
                .iter()
                .map(|argument| &argument.value)
                .collect(),
            expected,
            span,
        );
        (site.notation, site.callee) = (call.notation, call.callee.span);
        for (label, argument) in site.labels.iter_mut().zip(&call.arguments) {
            match &argument.label {
                ArgumentLabel::Positional => {}
                ArgumentLabel::Named(name) => *label = Label::Named(name.text.clone()),
                ArgumentLabel::Implicit(name) => *label = Label::Implicit(name.text.clone()),
            }
        }
        match (written_name(&call.callee), &call.callee.kind) {
            (Some(name), _) if call.notation == Notation::Index => self.call_name(
                site,
                Written {
                    lookup: Lookup::Overloaded,
                    ..name
                },
            ),
            (Some(name), _) if self.is_field_of_unknown_type(call, &name) => self.abandon(site),
            (Some(name), _) => self.call_name(site, name),
            (None, tree::ExpressionKind::Name(name)) => {
                match self.lookup_constructor(name, expected) {
                    Some(constructor) if self.refuses_to_build(constructor, name.span) => {
                        self.abandon(site)
                    }
                    Some(constructor) => {
                        let ty = self.constructor_type(constructor);
                        self.apply(site, ty, Callee::Constructor(constructor), None)
                    }
                    None => self.abandon(site),
                }
            }
            (None, _) => {
                let callee = self.infer(&call.callee);
                if self
                    .prefix
                    .as_function(callee.ty)
                    .is_some_and(|function| function.has_implicits())
                {
                    return self
                        .with_stand_in(callee, |checker, name| checker.call_name(site, name));
                }
                self.call_value(site, callee, None)
            }
        }
    }

    pub(in crate::check::infer) fn call_value(
        &mut self,
        site: CallSite,
        callee: Expression,
        chosen: Option<Chosen>,
    ) -> Expression {
        let ty = match self.prefix.node(callee.ty) {
            Type::Function(_) => callee.ty,
            Type::Error => return self.abandon(site),
            Type::Unknown(_) if site.labels.iter().any(|label| *label != Label::Positional) => {
                self.report(wording::names_for_unknown(
                    callee.span,
                    self.text(callee.span),
                ));
                self.prefix.poison(callee.ty);
                return self.abandon(site);
            }
            Type::Unknown(_) => {
                let ty = self.prefix.fresh_function(site.arguments.len());
                if !self.expect(callee.ty, ty, callee.span) {
                    return self.abandon(site);
                }
                ty
            }
            _ => {
                if let Some((constructor, ty)) = self
                    .copier_of(callee.ty)
                    .filter(|_| !site.labels.contains(&Label::Positional))
                {
                    return self.apply(site, ty, Callee::Copy(callee, constructor), chosen);
                }
                self.report_not_a_function(&callee, chosen.as_ref());
                return self.abandon(site);
            }
        };
        self.apply(site, ty, Callee::Value(callee), chosen)
    }

    /// After an error, the arguments may still have errors of their own.
    pub(in crate::check::infer) fn abandon(&mut self, site: CallSite) -> Expression {
        for (argument, checked) in site.arguments.iter().zip(site.checked) {
            let checked = checked.unwrap_or_else(|| self.check(argument, self.prefix.error));
            self.prefix.poison(checked.ty);
        }
        self.failed(site.expected, site.whole)
    }

    pub(super) fn apply(
        &mut self,
        mut site: CallSite,
        ty: TypeId,
        callee: Callee,
        chosen: Option<Chosen>,
    ) -> Expression {
        let Some(function) = self.prefix.as_function(ty) else {
            return self.abandon(site);
        };
        let positions = match assign(&function.parameters, &site.labels) {
            Ok(positions) => positions,
            Err(misfit) => {
                self.report_misfit(&site, ty, &function, &misfit, chosen.as_ref());
                return self.abandon(site);
            }
        };
        // What is expected of the result may tell what the arguments must be.
        self.prefix.blame = Blame::new(Cause::Value, site.whole);
        let is_result_known = match self.prefix.node(function.result) {
            Type::Forall(..) => false,
            Type::Function(result) if !result.is_plain() => false,
            _ => self
                .prefix
                .attempt(|prefix| prefix.fits(function.result, site.expected)),
        };
        self.check_arguments(&mut site, ty, &positions, chosen.as_ref());
        let Supplied { shared, implicits } = match &chosen {
            Some(chosen) => self.supply_implicits(&site, chosen, ty, &positions),
            None => Supplied::default(),
        };
        self.perform(
            function.effect,
            Blame {
                whole: site.whole,
                ..Blame::new(Cause::Call, site.callee)
            },
        );
        let (expected, span) = (site.expected, site.whole);
        let mut arguments = vec![None; function.parameters.len()];
        implicits
            .into_iter()
            .for_each(|(position, value)| arguments[position] = Some(value));
        let call = self.assemble(
            callee,
            site.checked.into_iter().flatten().zip(positions).collect(),
            arguments,
            &function,
            span,
        );
        let call = after(shared, call);
        if is_result_known {
            return call;
        }
        let call = self.instantiate(call);
        self.coerce(call, expected)
    }

    /// Lambdas and names that wait come last, and first among them those whose parameter types are
    /// known.
    fn check_arguments(
        &mut self,
        site: &mut CallSite,
        ty: TypeId,
        positions: &[usize],
        chosen: Option<&Chosen>,
    ) {
        let Some(function) = self.prefix.as_function(ty) else {
            return;
        };
        let declared = chosen.map_or(ty, |chosen| self.type_of(chosen.candidate.target));
        let mut waiting = Vec::new();
        for (at, position) in positions.iter().enumerate() {
            if site.checked[at].is_none() && self.waits(site.arguments[at]) {
                waiting.push(at);
            } else {
                self.check_argument(site, at, function.parameters[*position].ty, declared);
            }
        }
        while !waiting.is_empty() {
            let mut ready = waiting
                .iter()
                .position(|at| self.is_ready(function.parameters[positions[*at]].ty));
            if let Some(chosen) = chosen.filter(|_| ready.is_none() && function.has_implicits()) {
                self.learn_from_implicits(site, chosen, &function, positions);
                ready = waiting
                    .iter()
                    .position(|at| self.is_ready(function.parameters[positions[*at]].ty));
            }
            let at = waiting.remove(ready.unwrap_or(0));
            if let Some(chosen) = chosen.filter(|_| waiting.is_empty() && function.has_implicits())
            {
                self.learn_of_name(site, chosen, &function, positions, at);
            }
            self.check_argument(site, at, function.parameters[positions[at]].ty, declared);
        }
    }

    fn is_ready(&mut self, parameter: TypeId) -> bool {
        match self.prefix.node(parameter) {
            Type::Function(function) => function
                .parameters
                .iter()
                .all(|each| !self.prefix.is_open(each.ty)),
            _ => !self.prefix.is_open(parameter),
        }
    }

    fn check_argument(
        &mut self,
        site: &mut CallSite,
        at: usize,
        parameter: TypeId,
        callee: TypeId,
    ) {
        let errors = self.diagnostics.len();
        let checked = match site.checked[at].take() {
            Some(inferred) => self.coerce(inferred, parameter),
            None => self.check(site.arguments[at], parameter),
        };
        if site.callee != site.whole {
            self.explain_mismatch(errors, site.arguments[at].span, |checker| {
                let [ty] = checker.show([callee]);
                wording::callee_type(checker.text(site.callee), &ty)
            });
        }
        site.checked[at] = Some(checked);
    }

    /// `written` has each argument with its position. Those out of order are bound first, so they
    /// run as written.
    fn assemble(
        &mut self,
        callee: Callee,
        written: Vec<(Expression, usize)>,
        mut arguments: Vec<Option<Expression>>,
        function: &FunctionType,
        span: Span,
    ) -> Expression {
        let active = written.iter().filter(|(value, _)| !self.is_inert(value));
        let is_in_order = written.len() < 2 || active.map(|(_, position)| position).is_sorted();
        let mut statements = Vec::new();
        let callee = match callee {
            Callee::Value(value) if !is_in_order => {
                Callee::Value(self.evaluated(value, None, &mut statements))
            }
            Callee::Copy(value, constructor) => {
                Callee::Copy(self.evaluated(value, None, &mut statements), constructor)
            }
            other => other,
        };
        for (value, position) in written {
            let parameter = &function.parameters[position];
            let stays = is_in_order || parameter.mode == Mode::Mutable;
            arguments[position] = Some(if stays {
                value
            } else {
                self.evaluated(value, parameter.name.clone(), &mut statements)
            });
        }
        let call = match callee {
            Callee::Value(callee) => self.call_or_branch(callee, arguments, function.result, span),
            Callee::Constructor(constructor) => {
                self.construct(constructor, arguments, function.result, span)
            }
            Callee::Copy(original, constructor) => {
                self.copy(&original, constructor, arguments, span)
            }
        };
        after(statements, call)
    }

    /// An expression that can be used later, or many times, in place of this one.
    fn evaluated(
        &mut self,
        value: Expression,
        name: Option<Name>,
        statements: &mut Vec<Statement>,
    ) -> Expression {
        if self.is_inert(&value) {
            return value;
        }
        let span = value.span;
        let local = self.new_local(
            name.unwrap_or_else(|| "value".into()),
            span,
            value.ty,
            Binding::Val,
        );
        statements.push(Statement::Bind(local, value));
        self.read(local, span)
    }

    /// `&&` and `||` on `bool` short-circuit.
    fn call_or_branch(
        &mut self,
        callee: Expression,
        mut arguments: Vec<Option<Expression>>,
        ty: TypeId,
        span: Span,
    ) -> Expression {
        let ExpressionKind::Global(definition, _) = callee.kind else {
            return Expression {
                kind: ExpressionKind::Call(Box::new(callee), arguments),
                ty,
                span,
            };
        };
        let is_or = Some(definition) == self.common.or;
        if (is_or || Some(definition) == self.common.and)
            && let Some((right, left)) = arguments.pop().flatten().zip(arguments.pop().flatten())
        {
            let constructor = ConstructorId {
                data: self.builtins[&Builtin::Bool],
                index: usize::from(is_or),
            };
            let known = Expression {
                kind: ExpressionKind::Construct(constructor, Vec::new()),
                ty,
                span,
            };
            let (then, otherwise) = if is_or {
                (known, right)
            } else {
                (right, known)
            };
            return Expression {
                kind: ExpressionKind::If(Box::new(left), Box::new(then), Box::new(otherwise)),
                ty,
                span,
            };
        }
        Expression {
            kind: ExpressionKind::Call(Box::new(callee), arguments),
            ty,
            span,
        }
    }

    fn report_not_a_function(&mut self, callee: &Expression, chosen: Option<&Chosen>) {
        let [ty] = self.show([callee.ty]);
        let hider = chosen.and_then(|chosen| {
            let Target::Local(local) = chosen.candidate.target else {
                return None;
            };
            let hidden = self
                .value_names
                .lookup(&self.units, self.context.module, &chosen.name.text)
                .first()?
                .item;
            Some((self.locals[local].span, self.qualified_name(hidden)))
        });
        self.report(wording::not_a_function(
            callee.span,
            self.text(callee.span),
            &ty,
            hider,
        ));
    }

    fn report_misfit(
        &mut self,
        site: &CallSite,
        ty: TypeId,
        function: &FunctionType,
        misfit: &Misfit,
        chosen: Option<&Chosen>,
    ) {
        let declared = chosen.map_or(ty, |chosen| self.type_of(chosen.candidate.target));
        let [shown] = self.show([declared]);
        let is_selector = matches!(chosen.map(|each| each.candidate.target), Some(Target::Definition(id)) if matches!(self.definitions[id].body, Body::Selector(..)));
        let result = self.prefix.instantiate_forall(function.result);
        let is_function_field = is_selector && self.prefix.as_function(result).is_some();
        let called = Called {
            name: self.text(site.callee),
            ty: &shown,
            span: site.callee,
            parameters: function
                .parameters
                .iter()
                .map(|parameter| wording::Parameter {
                    name: parameter.name.as_deref(),
                    role: parameter.role,
                })
                .collect(),
        };
        let label = |at: usize| match &site.labels[at] {
            Label::Positional => String::new(),
            Label::Named(name) => name.to_string(),
            Label::Implicit(name) => format!("?{name}"),
        };
        let diagnostic = match *misfit {
            Misfit::Surplus(_) if is_function_field && site.notation == Notation::Dot => {
                wording::field_call(&called, site.arguments[0].span)
            }
            Misfit::Surplus(at) => wording::surplus_argument(&called, site.arguments[at].span),
            Misfit::UnknownName(at) => {
                wording::unknown_parameter(&called, site.arguments[at].span, &label(at))
            }
            Misfit::SharedName(at) => {
                wording::shared_parameter_name(&called, site.arguments[at].span, &label(at))
            }
            Misfit::Repeated(at) => {
                wording::repeated_argument(&called, site.arguments[at].span, &label(at))
            }
            Misfit::Missing(position) => wording::missing_argument(&called, position),
        };
        self.report(diagnostic);
    }
}

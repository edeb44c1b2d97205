//! Expressions and blocks.

use super::definition::Code;
use super::{Lowering, damage};
use crate::back::ir::{Bindings, DataId, Declared, Expr, Fallibility, Head, LocalId, Op, Type};
use crate::base::source::Span;
use crate::check::typed::{self, Binding, Expression, ExpressionKind, Statement};
use crate::diagnostics::wording::backend::BackendError;

impl Lowering<'_> {
    pub fn expression_as(&mut self, expression: &Expression, wanted: &Type) -> Expr {
        let value = match &expression.kind {
            _ if damage::is_damaged(self.source, expression) => self.expression(expression),
            // These pass the wanted form on, so that a tail call stays one.
            ExpressionKind::Block(statements, result) => self.block(statements, result, wanted),
            ExpressionKind::If(condition, yes, no) => {
                let condition = self.expression_as(condition, &Type::bool());
                let yes = self.expression_as(yes, wanted);
                let no = self.expression_as(no, wanted);
                Expr {
                    span: expression.span,
                    ..Expr::branch(condition, yes, no)
                }
            }
            ExpressionKind::Match(subject, branches, coverage) => {
                self.matching(subject, branches, *coverage, wanted)
            }
            ExpressionKind::Generalise(variables, inner) => {
                self.boxing(variables, |this| this.expression_as(inner, wanted))
            }
            _ => self.expression(expression),
        };
        self.coerce(value, wanted)
    }

    /// In whichever form of its type comes with no conversion.
    pub fn expression(&mut self, expression: &Expression) -> Expr {
        let span = expression.span;
        if damage::is_damaged(self.source, expression) {
            self.errors.push(BackendError::Unchecked(span));
            return Expr::new(Op::Unreachable, self.ty(expression.ty), span);
        }
        match &expression.kind {
            ExpressionKind::Literal(literal) => Expr::literal(literal.clone(), span),
            ExpressionKind::Local(local, given) if !self.lifted.contains_key(local) => {
                self.local_value(*local, given, expression)
            }
            ExpressionKind::Local(..) | ExpressionKind::Global(..) => self.named_value(expression),
            ExpressionKind::Construct(constructor, fields) => {
                let ty = self.ty(expression.ty);
                let types = self.program.fields(&ty, constructor.index);
                let fields = fields
                    .iter()
                    .zip(&types)
                    .map(|(field, ty)| self.field(field, ty, expression))
                    .collect();
                self.program.construct(ty, constructor.index, fields, span)
            }
            ExpressionKind::List(items) => {
                let ty = self.ty(expression.ty);
                let item = ty.arguments().first().cloned().unwrap_or(Type::UNIT);
                let items: Vec<_> = items
                    .iter()
                    .map(|each| self.expression_as(each, &item))
                    .collect();
                let ty = Type::data(DataId::LIST, [item]);
                if items.is_empty() {
                    Expr::constructor(0, items, ty, span)
                } else {
                    Expr::new(Op::List { items }, ty, span)
                }
            }
            ExpressionKind::Call(callee, arguments) => self.call(callee, arguments, span),
            ExpressionKind::Lambda(function) => {
                let (parameters, result) = self.signature(function, expression.ty);
                let body = self.function_body(function, &parameters, &result);
                let fallibility = self.ty(expression.ty).function_signature().fallibility;
                self.program.lambda(parameters, fallibility, body, span)
            }
            ExpressionKind::Assign(local, value) => {
                let var = self.place_of(*local, span);
                let value = self.expression_as(value, &var.ty);
                Expr {
                    span,
                    ..Expr::assign(var.local().expect("a `var` is a local of its own"), value)
                }
            }
            ExpressionKind::Store(place, value) => self.store(place, value, span),
            ExpressionKind::Return(value) => self.leave(value, expression),
            ExpressionKind::Loop(rounds, body) => self.written_loop(rounds, body, expression),
            ExpressionKind::Jump(jump) => self.jump(*jump, expression),
            ExpressionKind::Format(format) => self.format(format, span),
            ExpressionKind::Instantiate(inner) => {
                self.note_instantiation(inner.ty, expression.ty, span);
                let value = self.expression(inner);
                self.reveal(value, expression.ty)
            }
            ExpressionKind::Evidence => Expr::unit(span),
            ExpressionKind::Error => unreachable!("it is damaged"),
            ExpressionKind::Block(..)
            | ExpressionKind::If(..)
            | ExpressionKind::Match(..)
            | ExpressionKind::Generalise(..) => {
                let ty = self.ty(expression.ty);
                self.expression_as(expression, &ty)
            }
        }
    }

    fn field(&mut self, field: &Expression, ty: &Type, construction: &Expression) -> Expr {
        if self.strategy.has_results && ty.any(&mut |part| part.head == Head::Boxed) {
            // The source type of the field is not at hand, and may have more effects than its
            // value.
            let own = self.ty(field.ty);
            let has_plain_function =
                own.any(&mut |part| part.fallibility() == Some(Fallibility::Infallible));
            if has_plain_function
                && self.boxes_function(ty, &own)
                && self.may_want_exn(construction)
            {
                self.give_up_results(field.span);
            }
        }
        let holder = self.ty(construction.ty);
        if ty.is_reference() && self.program.borrows(&holder) {
            let mut value = self.expression(field);
            if value.ty != *ty {
                let target = ty.item();
                value = self.coerce(
                    value,
                    &if target.is_unsized() {
                        target.native()
                    } else {
                        target.clone()
                    },
                );
                value = value.wrap(ty.clone(), |value| Op::Adapt { value });
            }
            return value;
        }
        self.expression_as(field, ty)
    }

    fn may_want_exn(&mut self, construction: &Expression) -> bool {
        let ExpressionKind::Construct(id, _) = construction.kind else {
            return false;
        };
        let fields = &self.source.data[id.data].constructors[id.index].fields;
        self.mentions_exn(construction.ty) || fields.iter().any(|field| self.mentions_exn(field.ty))
    }

    pub fn place_of(&self, local: typed::LocalId, span: Span) -> Expr {
        let mut place = self.scope.values[&local].clone();
        place.walk_mut(&mut |part| part.span = span);
        place
    }

    fn leave(&mut self, value: &Expression, whole: &Expression) -> Expr {
        let exit = self
            .scope
            .exit
            .as_mut()
            .expect("`return` stands in a function");
        let label = *exit
            .label
            .get_or_insert_with(|| self.program.labels.push(()));
        let result = exit.result.clone();
        let value = self.expression_as(value, &result).into();
        Expr::new(Op::Break { label, value }, self.ty(whole.ty), whole.span)
    }

    pub fn block(&mut self, statements: &[Statement], result: &Expression, wanted: &Type) -> Expr {
        let mut bindings = Vec::new();
        for (index, statement) in statements.iter().enumerate() {
            match statement {
                // A named function costs nothing where a stored closure would.
                Statement::Bind(
                    local,
                    Expression {
                        kind: ExpressionKind::Lambda(function),
                        ..
                    },
                ) if self.source.locals[*local].binding == Binding::Val => {
                    self.lift(*local, Code::Function(function))
                }
                Statement::Bind(local, value) => self.bind_value(*local, value, &mut bindings),
                Statement::Function(local, function) => self.lift(*local, Code::Function(function)),
                Statement::Evaluate(value) => bindings.push((None, self.expression(value))),
                Statement::Destructure(pattern, value, coverage) => {
                    let rest = self.destructure(
                        pattern,
                        value,
                        *coverage,
                        (&statements[index + 1..], result),
                        wanted,
                    );
                    return Expr::bind_all(bindings, rest);
                }
            }
        }
        Expr::bind_all(bindings, self.expression_as(result, wanted))
    }

    fn bind_value(&mut self, local: typed::LocalId, value: &Expression, bindings: &mut Bindings) {
        if self.is_generalised(local) && self.is_syntactic_value(value) {
            // Making it anew for each use is the same as making it once.
            return self.lift(local, Code::of_value(value));
        }
        // It is computed once, so it has each `Result` that some use needs.
        let declared = &self.source.locals[local];
        let throwing = self.throwing_at_uses(local);
        self.require_in_sight(declared.ty, &throwing, declared.span);
        self.throwing(&throwing, |this| {
            if this.is_generalised(local) {
                return this.bind_generalised(local, value, bindings);
            }
            let ty = this.ty(declared.ty);
            let value = this.expression_as(value, &ty);
            bindings.push((Some(this.bind(local, ty)), value));
        })
    }

    /// Whether Rust would need a generic for it.
    fn is_generalised(&self, local: typed::LocalId) -> bool {
        let variables = &self.source.locals[local].generics;
        variables.iter().any(|&variable| self.is_generic(variable))
    }

    pub fn bind(&mut self, source: typed::LocalId, ty: Type) -> LocalId {
        let typed::Local {
            name,
            span,
            binding,
            ..
        } = &self.source.locals[source];
        let declared = match binding {
            Binding::Var => Declared::Var,
            Binding::Val | Binding::Parameter(_) => Declared::Val,
        };
        let local = self
            .program
            .declare_local(name.clone(), declared, ty, *span);
        self.scope
            .values
            .insert(source, self.program.read(local, *span));
        local
    }
}

//! `for`, `while`, `break` and `continue`.

use super::BodyChecker;
use super::expression::after;
use super::sugar::Unwritten;
use crate::base::loops::{Jump, RangeEnd};
use crate::base::source::Span;
use crate::check::resolve::{Argument, Written};
use crate::check::typed::{
    Binding, Branch, Builtin, ConstructorId, Coverage, DefinitionId, Expression, ExpressionKind,
    LocalId, Outcome, Pattern, Rounds, Statement,
};
use crate::check::types::{EffectLabel, Type, TypeId};
use crate::diagnostics::wording::loops as wording;
use crate::front::syntax::tree::{self, ForLoop};

impl BodyChecker<'_> {
    pub(super) fn check_while(
        &mut self,
        condition: &tree::Expression,
        body: &tree::Expression,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let condition = self.check(condition, self.top_level.common.bool);
        let keyword = Span {
            end: span.start + "while".len() as u32,
            ..span
        };
        self.effects().perform_label(EffectLabel::Div, keyword);
        self.log.enter_loop();
        let body = self.discarded(body);
        let has_break = self.log.leave_loop().has_break;
        let is_true =
            matches!(condition.kind, ExpressionKind::Construct(truth, _) if truth.index == 1);
        let checked = self.looping(Rounds::While(condition), body, span);
        if is_true && !has_break && !matches!(self.prefix.node(expected), Type::Unknown(_)) {
            return Expression {
                ty: expected,
                ..checked
            };
        }
        self.coerce(checked, expected)
    }

    pub(super) fn check_jump(&mut self, jump: Jump, expected: TypeId, span: Span) -> Expression {
        let Some(innermost) = self.log.innermost_loop() else {
            let word = self.input.text(span);
            self.report(if self.log.is_in_any_loop() {
                wording::jump_out_of_function(span, word)
            } else {
                wording::jump_outside_loop(span, word)
            });
            return self.failed(expected, span);
        };
        innermost.has_break |= jump == Jump::Break;
        self.log.add_jump();
        Expression {
            kind: ExpressionKind::Jump(jump),
            ty: expected,
            span,
        }
    }

    pub(super) fn check_for(
        &mut self,
        syntax: &ForLoop,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let items = self.infer(&syntax.items);
        if matches!(self.prefix.node(items.ty), Type::Unknown(_)) {
            self.shaped_like(Builtin::List, items.ty);
        }
        let checked = if self.prefix.has_error(items.ty) {
            None
        } else {
            self.loop_over(items, syntax, span)
        };
        let Some(checked) = checked else {
            self.round(syntax, self.prefix.error);
            return self.failed(expected, span);
        };
        self.coerce(checked, expected)
    }

    /// The library's `next` goes through its own types just as Rust's loops do.
    fn loop_over(
        &mut self,
        mut items: Expression,
        syntax: &ForLoop,
        span: Span,
    ) -> Option<Expression> {
        let next = self.unwritten_name("next");
        let item = self.prefix.fresh();
        let pair = self.declarer().tuple(2).data;
        let pair = self.prefix.types.named(pair, &[item, items.ty]);
        let step = self
            .prefix
            .types
            .named(self.top_level.builtins[&Builtin::Maybe], &[pair]);
        let candidates = self.taking(&next, vec![Argument::Typed(items.ty)], step);
        if candidates.iter().all(|each| each.is_addition()) {
            if let Some(end) = self.written_range(&items) {
                return self.counting_loop(items, end, syntax, span);
            }
            items = self.converted_until(items, |this, ty| this.item_of(ty).is_some());
            if let Some(item) = self.item_of(items.ty) {
                let (item, body) = self.round(syntax, item);
                return Some(self.looping(Rounds::Each { item, items }, body, span));
            }
        }
        if !candidates.is_empty() {
            return Some(self.stepping_loop(next, items, [item, step], syntax, span));
        }
        let Some(listing) = self.listing_of(items.ty) else {
            let [ty] = self.show([items.ty]);
            let is_int = self.prefix.shallow(items.ty) == self.top_level.common.int;
            self.report(if is_int {
                wording::count_without_range(items.span)
            } else {
                wording::not_iterable(items.span, &ty)
            });
            return None;
        };
        let call = Unwritten {
            whole: items.span,
            arguments: vec![items],
            last: None,
            expected: self.prefix.fresh(),
            callee: syntax.keyword,
        };
        let items = self.call_definition(listing, call);
        let item = self.item_of(items.ty)?;
        let (item, body) = self.round(syntax, item);
        Some(self.looping(Rounds::Each { item, items }, body, span))
    }

    fn written_range(&self, items: &Expression) -> Option<RangeEnd> {
        let common = &self.top_level.common;
        let callee = Some(self.library_callee(items)?);
        let ends = [
            (common.until, RangeEnd::Excluded),
            (common.through, RangeEnd::Included),
        ];
        ends.into_iter()
            .find(|(operator, _)| *operator == callee)
            .map(|(_, end)| end)
    }

    fn counting_loop(
        &mut self,
        range: Expression,
        end: RangeEnd,
        syntax: &ForLoop,
        span: Span,
    ) -> Option<Expression> {
        let ExpressionKind::Call(_, bounds) = range.kind else {
            return None;
        };
        let [first, last] = <[_; 2]>::try_from(bounds).ok()?;
        let (first, last) = first.zip(last)?;
        let (counter, body) = self.round(syntax, self.top_level.common.int);
        Some(self.looping(
            Rounds::Count {
                counter,
                first,
                last,
                end,
            },
            body,
            span,
        ))
    }

    /// Of a list, a vector or a string.
    fn item_of(&mut self, items: TypeId) -> Option<TypeId> {
        let head = self.prefix.head(items)?;
        let is = |builtin| self.top_level.builtins[&builtin] == head;
        if is(Builtin::String) {
            return Some(self.top_level.common.char);
        }
        (is(Builtin::List) || is(Builtin::Vector)).then(|| self.data_like(head, items).1[0])
    }

    /// The `items` of one of the library's collections, whether its module is imported here or not.
    fn listing_of(&mut self, collection: TypeId) -> Option<DefinitionId> {
        let module = self.top_level.data[self.prefix.head(collection)?].module;
        let entry = self.top_level.names.values.declared(module, "items")?;
        self.input.is_library(module).then_some(entry.item)
    }

    /// `var rest := items`, and a loop around a `match next(rest)`.
    fn stepping_loop(
        &mut self,
        next: Written,
        items: Expression,
        [item, step]: [TypeId; 2],
        syntax: &ForLoop,
        span: Span,
    ) -> Expression {
        let (at, unit) = (items.span, self.top_level.common.unit);
        let node = |kind, ty| Expression { kind, ty, span: at };
        let state = self.locals.add("rest".into(), at, items.ty, Binding::Var);
        let rest = self.locals.add("later".into(), at, items.ty, Binding::Val);
        let call = Unwritten {
            arguments: vec![self.read(state, at)],
            last: None,
            expected: step,
            callee: syntax.keyword,
            whole: syntax.keyword.to(at),
        };
        let call = self.call_unwritten(next, call);
        if self.library_callee(&call).is_none() {
            self.effects()
                .perform_label(EffectLabel::Div, syntax.keyword);
        }
        let (item, body) = self.round(syntax, item);
        let advance = node(
            ExpressionKind::Assign(state, Box::new(self.read(rest, at))),
            unit,
        );
        let bind = |local| Pattern::Bind(local, Box::new(Pattern::Wildcard));
        let of = |data, index| ConstructorId { data, index };
        let maybe = self.top_level.builtins[&Builtin::Maybe];
        let pair = Pattern::Construct(self.declarer().tuple(2), vec![bind(item), bind(rest)]);
        let branch = |pattern, body| Branch {
            pattern,
            outcomes: vec![Outcome { guard: None, body }],
        };
        let branches = vec![
            branch(
                Pattern::Construct(of(maybe, 1), vec![pair]),
                after(vec![Statement::Evaluate(advance)], body),
            ),
            branch(
                Pattern::Wildcard,
                node(ExpressionKind::Jump(Jump::Break), unit),
            ),
        ];
        let body = node(
            ExpressionKind::Match(Box::new(call), branches, Coverage::Exhaustive),
            unit,
        );
        let truth = of(self.top_level.builtins[&Builtin::Bool], 1);
        let truth = node(
            ExpressionKind::Construct(truth, Vec::new()),
            self.top_level.common.bool,
        );
        after(
            vec![Statement::Bind(state, items)],
            self.looping(Rounds::While(truth), body, span),
        )
    }

    /// The local for the item, and the body with the pattern in front of it.
    fn round(&mut self, syntax: &ForLoop, ty: TypeId) -> (LocalId, Expression) {
        let scope = self.context.scope.len();
        let span = syntax.pattern.span;
        let item = self
            .locals
            .add("item".into(), syntax.keyword, ty, Binding::Val);
        let read = self.read(item, span);
        let (item, unpacking) = match self.destructure(&syntax.pattern, read) {
            Statement::Destructure(Pattern::Bind(named, inner), ..)
                if matches!(*inner, Pattern::Wildcard) =>
            {
                (named, Vec::new())
            }
            unpacking => (item, vec![unpacking]),
        };
        self.log.enter_loop();
        let body = self.discarded(&syntax.body);
        self.log.leave_loop();
        self.context.scope.truncate(scope);
        (item, after(unpacking, body))
    }

    /// A body may end in any value, as every statement may.
    fn discarded(&mut self, body: &tree::Expression) -> Expression {
        let body = self.infer(body);
        let unit = self.top_level.common.unit;
        if self.prefix.attempt(|prefix| prefix.unify(body.ty, unit)) {
            return body;
        }
        let unit = self.unit(body.span);
        after(vec![Statement::Evaluate(body)], unit)
    }

    fn looping(&self, rounds: Rounds, body: Expression, span: Span) -> Expression {
        Expression {
            kind: ExpressionKind::Loop(Box::new(rounds), Box::new(body)),
            ty: self.top_level.common.unit,
            span,
        }
    }
}

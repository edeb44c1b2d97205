//! Turns the decision trees of a match into flat switches.

use crate::base::literal::Literal;
use rustc_hash::FxHashMap;

use super::Lowering;
use super::decision::{self, Case, Choice, Key, Part, Tree};
use crate::back::ir::{Arm, Bindings, Expr, Head, Label, Op, Test, Type};
use crate::base::source::Span;
use crate::check::typed::{self, Branch, Coverage, Expression, ExpressionKind, Pattern, Statement};

/// The statements after a `val` with a pattern, and the result of their block.
type Rest<'a> = (&'a [Statement], &'a Expression);

enum Bodies<'a> {
    Branches(&'a [Branch]),
    Rest(Rest<'a>),
}

struct Match<'a> {
    bodies: Bodies<'a>,
    coverage: Coverage,
    result: &'a Type,
    span: Span,
    parts: FxHashMap<Part, Expr>,
    /// Set in a tree that is not the last. Its leaves leave through this label, and a failure goes
    /// on to the next.
    early_exit: Option<Label>,
}

impl Lowering<'_> {
    pub fn matching(
        &mut self,
        subject: &Expression,
        branches: &[Branch],
        coverage: Coverage,
        result: &Type,
    ) -> Expr {
        let choices: Vec<_> = branches.iter().map(choice).collect();
        self.decide(
            subject,
            &choices,
            Bodies::Branches(branches),
            coverage,
            result,
        )
    }

    pub fn destructure(
        &mut self,
        pattern: &Pattern,
        subject: &Expression,
        coverage: Coverage,
        rest: Rest,
        result: &Type,
    ) -> Expr {
        self.decide(
            subject,
            &[Choice {
                pattern,
                can_decline: false,
                size: 1,
            }],
            Bodies::Rest(rest),
            coverage,
            result,
        )
    }

    fn decide(
        &mut self,
        subject: &Expression,
        choices: &[Choice],
        bodies: Bodies,
        coverage: Coverage,
        result: &Type,
    ) -> Expr {
        let mut bindings = Vec::new();
        let mut value = self.expression(subject);
        self.make_repeatable(&mut value, &mut bindings);
        let mut trees = decision::plan(self.source, choices);
        let last = trees.pop().unwrap_or(Tree::Fail);
        let label = (!trees.is_empty()).then(|| self.program.labels.push(()));
        let mut state = Match {
            bodies,
            coverage,
            result,
            span: subject.span,
            parts: FxHashMap::from_iter([(0, value)]),
            early_exit: label,
        };
        let attempts = trees
            .iter()
            .map(|tree| (None, self.tree(tree, &mut state)))
            .collect();
        state.early_exit = None;
        let mut body = Expr::bind_all(attempts, self.tree(&last, &mut state));
        if let Some(label) = label {
            body = body.labelled(label, result.clone());
        }
        Expr::bind_all(bindings, body)
    }

    /// Names what must be evaluated only once. A tuple that is written out is never built, unless a
    /// pattern names it.
    fn make_repeatable(&mut self, value: &mut Expr, bindings: &mut Bindings) {
        if is_written_tuple(value) {
            for field in value.fields_mut() {
                self.make_repeatable(field, bindings);
            }
        } else if !self.program.is_fixed_place(value) {
            let local = self.program.name_value("subject", value, bindings);
            self.unnamed.insert(local);
        }
    }

    fn tree(&mut self, tree: &Tree, state: &mut Match) -> Expr {
        match tree {
            Tree::Fail => self.unmatched(state),
            Tree::Leaf {
                branch,
                bindings,
                otherwise,
            } => self.leaf(*branch, bindings, otherwise.as_deref(), state),
            Tree::Test {
                part,
                cases,
                otherwise,
            } => self.switch(*part, cases, otherwise.as_deref(), state),
        }
    }

    /// What happens where no pattern of the tree matches.
    fn unmatched(&mut self, state: &Match) -> Expr {
        match (state.early_exit, state.coverage) {
            (Some(_), _) => Expr::unit(state.span),
            (None, Coverage::Exhaustive) => {
                Expr::new(Op::Unreachable, state.result.clone(), state.span)
            }
            (None, Coverage::Partial) => {
                let file = &self.sources[state.span.file];
                let before = file.text.bytes().take(state.span.start as usize);
                let line = before.filter(|&byte| byte == b'\n').count() + 1;
                let name = file.path.file_name().unwrap_or_default().to_string_lossy();
                let message =
                    Literal::String(format!("{name}:{line}: pattern match failure").into());
                self.throw_message(Expr::literal(message, state.span), state.result.clone())
            }
        }
    }

    fn leaf(
        &mut self,
        branch: usize,
        bindings: &[(typed::LocalId, Part)],
        otherwise: Option<&Tree>,
        state: &mut Match,
    ) -> Expr {
        let conversions = self.bind_parts(bindings, state);
        let outcomes = match state.bodies {
            Bodies::Rest((statements, result)) => {
                return Expr::bind_all(conversions, self.block(statements, result, state.result));
            }
            Bodies::Branches(branches) => &branches[branch].outcomes,
        };
        let mut guarded = Vec::new();
        for outcome in outcomes {
            let guard = outcome
                .guard
                .as_ref()
                .map(|guard| self.expression_as(guard, &Type::bool()));
            let mut body = self.expression_as(&outcome.body, state.result);
            if let Some(label) = state.early_exit {
                body = body.wrap(Type::UNIT, |value| Op::Break { label, value });
            }
            guarded.push((guard, body));
        }
        let mut chain = otherwise.map(|tree| self.tree(tree, state));
        for (guard, body) in guarded.into_iter().rev() {
            chain = Some(match (guard, chain) {
                (Some(guard), Some(rest)) => Expr::branch(guard, body, rest),
                _ => body,
            });
        }
        Expr::bind_all(conversions, chain.unwrap_or_else(|| self.unmatched(state)))
    }

    /// Makes each pattern variable stand for its part. One that needs a conversion gets a binding.
    fn bind_parts(&mut self, variables: &[(typed::LocalId, Part)], state: &Match) -> Bindings {
        let mut conversions = Vec::new();
        for &(local, part) in variables {
            let value = state.parts[&part].clone();
            let source = &self.source.locals[local];
            let ty = self.ty(source.ty);
            if let Some(holder) = value.local()
                && self.unnamed.remove(&holder)
            {
                self.program.locals[holder].name = source.name.clone();
            }
            // A pattern that names a whole borrow makes a value of its own, as a `val` does.
            let is_borrow = value
                .local()
                .is_some_and(|whole| self.program.locals[whole].declared.is_borrow());
            if value.ty.native() == ty && value.root().is_some() && !is_borrow {
                self.scope.values.insert(local, value);
            } else {
                let value = self.coerce(value, &ty);
                conversions.push((Some(self.bind(local, ty)), value));
            }
        }
        conversions
    }

    fn switch(
        &mut self,
        part: Part,
        cases: &[Case],
        otherwise: Option<&Tree>,
        state: &mut Match,
    ) -> Expr {
        let subject = state.parts[&part].clone();
        let first = &cases[0];
        if is_written_tuple(&subject) {
            let fields = subject.fields().iter().cloned();
            state.parts.extend(first.fields.iter().copied().zip(fields));
            return self.tree(&first.tree, state);
        }
        let subject = match &first.key {
            Key::Constructor(constructor) => self.opened(subject, constructor.data),
            Key::Literal(literal) | Key::Range(literal, _) => {
                self.coerce(subject, &Type::of_literal(literal))
            }
        };
        let mut arms: Vec<_> = cases
            .iter()
            .map(|case| self.case(&subject.ty, case, state))
            .collect();
        if let Some(tree) = otherwise {
            arms.push(Arm::plain(Test::Otherwise, self.tree(tree, state)));
        }
        if subject.ty == Type::bool() {
            let [one, other] = <[_; 2]>::try_from(arms).expect("a `bool` has two cases");
            return match one.test {
                Test::Constructor(1) => Expr::branch(subject, one.body, other.body),
                _ => Expr::branch(subject, other.body, one.body),
            };
        }
        let ty = arms[0].body.ty.clone();
        Expr::switch(subject, arms, ty)
    }

    fn case(&mut self, subject: &Type, case: &Case, state: &mut Match) -> Arm {
        let constructor = match &case.key {
            Key::Constructor(constructor) => constructor,
            Key::Literal(literal) => {
                return Arm::plain(Test::Literal(literal.clone()), self.tree(&case.tree, state));
            }
            Key::Range(low, high) => {
                return Arm::plain(
                    Test::Range(low.clone(), high.clone()),
                    self.tree(&case.tree, state),
                );
            }
        };
        let declared = &self.source.data[constructor.data].constructors[constructor.index].fields;
        let types = self.program.fields(subject, constructor.index);
        let mut fields = Vec::new();
        for ((ty, &part), field) in types.into_iter().zip(&case.fields).zip(declared) {
            let name = field.name.clone().unwrap_or_else(|| "field".into());
            let local = self.program.new_local(name, ty, state.span);
            self.unnamed.insert(local);
            state
                .parts
                .insert(part, self.program.read(local, state.span));
            fields.push(local);
        }
        let body = self.tree(&case.tree, state);
        self.program.arm(subject, constructor.index, fields, body)
    }
}

fn choice(branch: &Branch) -> Choice<'_> {
    let mut size = 0;
    for outcome in &branch.outcomes {
        for part in outcome.guard.iter().chain([&outcome.body]) {
            // A match inside may repeat code of its own, and a local function would be defined
            // twice.
            part.walk(&mut |inner| match &inner.kind {
                ExpressionKind::Match(..) => size += 20,
                ExpressionKind::Block(statements, _) => size += 10 * statements.len(),
                _ => size += 1,
            });
        }
    }
    Choice {
        pattern: &branch.pattern,
        can_decline: branch
            .outcomes
            .iter()
            .all(|outcome| outcome.guard.is_some()),
        size,
    }
}

fn is_written_tuple(value: &Expr) -> bool {
    value.ty.head == Head::Tuple && value.is_construct()
}

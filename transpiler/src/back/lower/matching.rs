//! Turns the decision trees of a match into flat switches.

use rustc_hash::FxHashMap;

use super::Lowering;
use super::decision::{self, Case, Choice, Key, Part, Tree};
use crate::back::ir::{self, Arm, Expr, Head, Label, Op, Test, Type};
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
        let value = self.expression(subject);
        let parts = [(0, self.settle(value, &mut bindings))]
            .into_iter()
            .collect();
        let mut state = Match {
            bodies,
            coverage,
            result,
            span: subject.span,
            parts,
            early_exit: None,
        };
        let mut trees = decision::plan(self.source, choices);
        let last = trees.pop().unwrap_or(Tree::Fail);
        let label = (!trees.is_empty()).then(|| self.program.labels.push(()));
        state.early_exit = label;
        let attempts = trees
            .iter()
            .map(|tree| (None, self.tree(tree, &mut state)))
            .collect();
        state.early_exit = None;
        let body = Expr::bind_all(attempts, self.tree(&last, &mut state));
        Expr::bind_all(
            bindings,
            label.into_iter().fold(body, |body, label| {
                body.wrap(Op::Labelled(label), result.clone())
            }),
        )
    }

    /// An expression that can be repeated. A tuple that is written out is never built, unless a
    /// pattern names it.
    fn settle(&mut self, mut value: Expr, bindings: &mut Vec<(Option<ir::LocalId>, Expr)>) -> Expr {
        if is_written_tuple(&value) {
            value.operands = value
                .operands
                .into_iter()
                .map(|field| self.settle(field, bindings))
                .collect();
            return value;
        }
        if self.program.is_fixed_place(&value) {
            return value;
        }
        let named = self.program.name_value("subject", value, bindings);
        self.unnamed.extend(named.local());
        named
    }

    fn tree(&mut self, tree: &Tree, state: &mut Match) -> Expr {
        match tree {
            Tree::Fail => self.failure_of(state),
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

    fn failure_of(&self, state: &Match) -> Expr {
        let op = match (state.early_exit, state.coverage) {
            (Some(_), _) => return Expr::unit(state.span),
            (None, Coverage::Exhaustive) => Op::Unreachable,
            (None, Coverage::Partial) => {
                let file = &self.sources[state.span.file];
                let line = file
                    .text
                    .bytes()
                    .take(state.span.start as usize)
                    .filter(|&byte| byte == b'\n')
                    .count()
                    + 1;
                Op::Unmatched(
                    format!(
                        "{}:{line}",
                        file.path.file_name().unwrap_or_default().to_string_lossy()
                    )
                    .into(),
                )
            }
        };
        Expr::new(op, [], state.result.clone(), state.span)
    }

    fn leaf(
        &mut self,
        branch: usize,
        bindings: &[(typed::LocalId, Part)],
        otherwise: Option<&Tree>,
        state: &mut Match,
    ) -> Expr {
        let mut conversions = Vec::new();
        for &(local, part) in bindings {
            let (value, source) = (state.parts[&part].clone(), &self.source.locals[local]);
            let ty = self.ty(source.ty);
            if let Some(unnamed) = value.local().filter(|holder| self.unnamed.remove(holder)) {
                self.program.locals[unnamed].name = source.name.clone();
            }
            if value.ty.native() == ty && value.root().is_some() {
                self.scope.values.insert(local, value);
            } else {
                let value = self.coerce(value, &ty);
                conversions.push((Some(self.bind(local, ty)), value));
            }
        }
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
            let body = self.expression_as(&outcome.body, state.result);
            guarded.push((
                guard,
                state
                    .early_exit
                    .into_iter()
                    .fold(body, |body, label| body.wrap(Op::Break(label), Type::UNIT)),
            ));
        }
        let rest = otherwise.map(|tree| self.tree(tree, state));
        let chain = guarded
            .into_iter()
            .rfold(rest, |rest, (guard, body)| match (guard, rest) {
                (Some(guard), Some(rest)) => Some(branch_on(guard, body, rest)),
                _ => Some(body),
            });
        Expr::bind_all(conversions, chain.unwrap_or_else(|| self.failure_of(state)))
    }

    fn switch(
        &mut self,
        part: Part,
        cases: &[Case],
        otherwise: Option<&Tree>,
        state: &mut Match,
    ) -> Expr {
        let subject = state.parts[&part].clone();
        if is_written_tuple(&subject) {
            state
                .parts
                .extend(cases[0].fields.iter().copied().zip(subject.operands));
            return self.tree(&cases[0].tree, state);
        }
        let subject = match &cases[0].key {
            Key::Constructor(constructor) => self.opened(subject, constructor.data),
            Key::Literal(literal) => self.coerce(subject, &ir::literal_type(literal)),
        };
        let mut arms: Vec<_> = cases
            .iter()
            .map(|case| self.case(&subject.ty, case, state))
            .collect();
        arms.extend(otherwise.map(|tree| {
            (
                Arm {
                    test: Test::Otherwise,
                    fields: Vec::new(),
                },
                self.tree(tree, state),
            )
        }));
        if subject.ty == Type::bool() {
            let [(first, one), (_, other)] =
                <[_; 2]>::try_from(arms).expect("a `bool` has two cases");
            let (yes, no) = if first.test == Test::Constructor(1) {
                (one, other)
            } else {
                (other, one)
            };
            return branch_on(subject, yes, no);
        }
        let ty = arms[0].1.ty.clone();
        Expr::switch(subject, arms, ty)
    }

    fn case(&mut self, subject: &Type, case: &Case, state: &mut Match) -> (Arm, Expr) {
        let constructor = match &case.key {
            Key::Constructor(constructor) => constructor,
            Key::Literal(literal) => {
                return (
                    Arm {
                        test: Test::Literal(literal.clone()),
                        fields: Vec::new(),
                    },
                    self.tree(&case.tree, state),
                );
            }
        };
        let declared = &self.source.data[constructor.data].constructors[constructor.index].fields;
        let mut fields = Vec::new();
        for ((ty, &part), field) in self
            .program
            .fields(subject, constructor.index)
            .into_iter()
            .zip(&case.fields)
            .zip(declared)
        {
            let local = self.program.new_local(
                field.name.clone().unwrap_or_else(|| "field".into()),
                ty,
                state.span,
            );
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
    value.ty.head == Head::Tuple && matches!(value.op, Op::Construct(_))
}

fn branch_on(condition: Expr, yes: Expr, no: Expr) -> Expr {
    let (ty, span) = (yes.ty.clone(), condition.span);
    Expr::new(Op::If, [condition, yes, no], ty, span)
}

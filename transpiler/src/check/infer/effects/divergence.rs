//! Gives `div` to recursion that is not structural, by the size-change principle: every way to
//! repeat must make some argument smaller each time.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::EffectChecker;
use crate::check::resolve::Target;
use crate::check::typed::{
    Body, DefinitionId, Expression, ExpressionKind, Function, LocalId, Pattern, Statement,
};
use crate::check::types::{Blame, Cause, EffectLabel, Inclusion};

/// Past this many different chains of calls, the recursion is taken to diverge.
const MOST_CHAINS: usize = 2_000;

/// A value that is no larger than a parameter.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Bound {
    parameter: usize,
    is_smaller: bool,
}

/// A call or a chain of calls, with what is known of each argument at its end.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Chain {
    from: usize,
    to: usize,
    arguments: Vec<Option<Bound>>,
}

struct Walker<'a, 'b> {
    checker: &'a EffectChecker<'b>,
    group: &'a FxHashMap<Target, usize>,
    from: usize,
    bounds: FxHashMap<LocalId, Bound>,
    /// The locals that are bound to a `pretend-decreasing`.
    pretended: FxHashSet<LocalId>,
    calls: &'a mut BTreeSet<Chain>,
}

impl EffectChecker<'_> {
    /// A written effect is trusted, so only the functions whose effect is inferred take part.
    pub fn add_divergence(&mut self, functions: &[(Target, &Function)]) {
        let mut inferred = Vec::new();
        for (target, function) in functions {
            let ty = match *target {
                Target::Definition(definition) => self.declarations.definitions[definition].ty,
                Target::Local(local) => self.locals[local].ty,
                Target::Assumption(_) | Target::Phantom(_) => continue,
            };
            let Some(effect) = self.prefix.as_function(ty).map(|function| function.effect) else {
                continue;
            };
            let row = self.prefix.row(effect);
            if self.prefix.open_tail(&row).is_some() {
                inferred.push((*target, *function, effect));
            }
        }
        let group = inferred
            .iter()
            .enumerate()
            .map(|(index, (target, ..))| (*target, index))
            .collect();
        let mut calls = BTreeSet::new();
        for (from, (_, function, _)) in inferred.iter().enumerate() {
            let parameters = function.parameters.iter().enumerate();
            let bounds = parameters
                .map(|(parameter, each)| {
                    (
                        each.local,
                        Bound {
                            parameter,
                            is_smaller: false,
                        },
                    )
                })
                .collect();
            let mut walker = Walker {
                checker: self,
                group: &group,
                from,
                bounds,
                pretended: FxHashSet::default(),
                calls: &mut calls,
            };
            function.for_each_child(&mut |part| walker.walk(part));
        }
        let endless = endless(&calls);
        let div = self.prefix.types.row(vec![EffectLabel::Div], None);
        for (index, (_, function, allowed)) in inferred.iter().enumerate() {
            if endless.contains(&index) && !self.prefix.include(div, *allowed) {
                self.report_effects(&[Inclusion {
                    effect: div,
                    allowed: *allowed,
                    blame: Blame::new(Cause::Recursion, function.body.span),
                }]);
            }
        }
    }
}

/// The functions that can call themselves for ever.
fn endless(calls: &BTreeSet<Chain>) -> FxHashSet<usize> {
    let mut chains: FxHashSet<_> = calls.iter().cloned().collect();
    let mut waiting: Vec<_> = calls.iter().cloned().collect();
    while let Some(chain) = waiting.pop() {
        if chains.len() > MOST_CHAINS + calls.len() {
            return calls.iter().map(|call| call.from).collect();
        }
        for call in calls.iter().filter(|call| call.from == chain.to) {
            let longer = chain.then(call);
            if chains.insert(longer.clone()) {
                waiting.push(longer);
            }
        }
    }
    let shrinks = |chain: &Chain| {
        chain
            .arguments
            .iter()
            .enumerate()
            .any(|(parameter, bound)| {
                *bound
                    == Some(Bound {
                        parameter,
                        is_smaller: true,
                    })
            })
    };
    chains
        .iter()
        .filter(|chain| chain.from == chain.to && chain.then(chain) == **chain && !shrinks(chain))
        .map(|chain| chain.from)
        .collect()
}

fn is_call_of(expression: &Expression, function: Option<DefinitionId>) -> bool {
    let (ExpressionKind::Call(callee, _), Some(function)) = (&expression.kind, function) else {
        return false;
    };
    Target::of(callee) == Some(Target::Definition(function))
}

impl Chain {
    fn then(&self, next: &Chain) -> Chain {
        let through = |later: &Option<Bound>| {
            let earlier = (*self.arguments.get(later.as_ref()?.parameter)?)?;
            Some(Bound {
                is_smaller: earlier.is_smaller || later.as_ref()?.is_smaller,
                ..earlier
            })
        };
        Chain {
            from: self.from,
            to: next.to,
            arguments: next.arguments.iter().map(through).collect(),
        }
    }
}

impl Walker<'_, '_> {
    fn walk(&mut self, expression: &Expression) {
        match &expression.kind {
            _ if is_call_of(expression, self.checker.declarations.common.pretend_no_div) => return,
            ExpressionKind::Call(callee, arguments) if self.member(callee).is_some() => {
                let bound = |(parameter, argument): (usize, &Option<Expression>)| {
                    let argument = argument.as_ref()?;
                    if self.is_pretended(argument) {
                        return Some(Bound {
                            parameter,
                            is_smaller: true,
                        });
                    }
                    self.bound(argument)
                };
                let bounds = arguments.iter().enumerate().map(bound).collect();
                self.note_call(callee, bounds);
                for argument in arguments.iter().flatten() {
                    self.walk(argument);
                }
                return;
            }
            ExpressionKind::Local(..) | ExpressionKind::Global(..) => {
                self.note_call(expression, Vec::new())
            }
            ExpressionKind::Match(subject, branches, _) => {
                for branch in branches {
                    self.destructure(&branch.pattern, subject);
                }
            }
            ExpressionKind::Block(statements, _) => {
                for statement in statements {
                    match statement {
                        Statement::Bind(local, value) if !self.checker.locals.is_var(*local) => {
                            self.bind(*local, value)
                        }
                        Statement::Destructure(pattern, value, _) => {
                            self.destructure(pattern, value)
                        }
                        _ => {}
                    }
                }
            }
            _ => {}
        }
        expression.for_each_child(&mut |child| self.walk(child));
    }

    fn member(&self, callee: &Expression) -> Option<usize> {
        self.group.get(&Target::of(callee)?).copied()
    }

    fn note_call(&mut self, callee: &Expression, arguments: Vec<Option<Bound>>) {
        if let Some(to) = self.member(callee) {
            self.calls.insert(Chain {
                from: self.from,
                to,
                arguments,
            });
        }
    }

    /// A local is as small as the value that it is bound to.
    fn bind(&mut self, local: LocalId, value: &Expression) {
        if self.is_pretended(value) {
            self.pretended.insert(local);
        }
        if let Some(bound) = self.bound(value) {
            self.bounds.insert(local, bound);
        }
    }

    /// Such a value counts as smaller than the parameter in whose place it is passed.
    fn is_pretended(&self, value: &Expression) -> bool {
        match &value.kind {
            ExpressionKind::Local(local, _) => self.pretended.contains(local),
            _ => is_call_of(value, self.checker.declarations.common.pretend_decreasing),
        }
    }

    fn bound(&self, value: &Expression) -> Option<Bound> {
        match &value.kind {
            ExpressionKind::Local(local, _) => self.bounds.get(local).copied(),
            ExpressionKind::Call(callee, arguments) => {
                let ExpressionKind::Global(definition, _) = callee.kind else {
                    return None;
                };
                let Body::Selector(..) = self.checker.declarations.definitions[definition].body
                else {
                    return None;
                };
                Some(Bound {
                    is_smaller: true,
                    ..self.bound(arguments[0].as_ref()?)?
                })
            }
            _ => None,
        }
    }

    fn destructure(&mut self, pattern: &Pattern, subject: &Expression) {
        match (pattern, &subject.kind, self.bound(subject)) {
            (Pattern::Construct(own, patterns), ExpressionKind::Construct(built, parts), _)
                if own == built =>
            {
                for (pattern, part) in patterns.iter().zip(parts) {
                    self.destructure(pattern, part);
                }
            }
            (Pattern::Bind(local, inner), ..) => {
                self.bind(*local, subject);
                self.destructure(inner, subject);
            }
            (_, _, Some(bound)) => pattern.for_each_local(&mut |local| {
                self.bounds.insert(
                    local,
                    Bound {
                        is_smaller: true,
                        ..bound
                    },
                );
            }),
            (_, _, None) => {}
        }
    }
}

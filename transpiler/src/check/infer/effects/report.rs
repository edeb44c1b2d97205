//! Turns an inclusion that cannot hold into an error that names the call and the signature to
//! write.

use super::EffectChecker;
use crate::check::types::{Blame, Cause, Inclusion, TypeId};
use crate::diagnostics::wording::effects as wording;
use crate::diagnostics::wording::effects::{EffectError, Signature};

impl EffectChecker<'_> {
    pub fn report_effects(&mut self, broken: &[Inclusion]) {
        let missing: Vec<_> = broken
            .iter()
            .map(|each| self.missing_effects(each.effect, each.allowed))
            .collect();
        let site = |inclusion: &Inclusion| inclusion.blame.signature.map(|site| site.name);
        let mut wanted: Vec<(_, TypeId)> = Vec::new();
        for (inclusion, missing) in broken.iter().zip(&missing) {
            let known = wanted
                .iter()
                .position(|(each, _)| *each == site(inclusion))
                .map(|at| wanted.swap_remove(at).1);
            wanted.push((
                site(inclusion),
                self.union(known.unwrap_or(inclusion.allowed), *missing),
            ));
        }
        for (inclusion, missing) in broken.iter().zip(missing) {
            if self.reporter.is_swamped() {
                self.reporter.follow_up();
                return;
            }
            let all = wanted
                .iter()
                .find(|(each, _)| *each == site(inclusion))
                .map_or(missing, |(_, all)| *all);
            let origin = self.origin_of(missing, inclusion.blame);
            let is_second_variable = [missing, inclusion.allowed]
                .iter()
                .all(|effect| self.prefix.row(*effect).tail.is_some());
            let [missing, allowed, all] = self
                .declarations
                .show(self.prefix, [missing, inclusion.allowed, all]);
            let signature = inclusion.blame.signature.map(|site| Signature {
                site,
                name: self.input.text(site.name),
                result: self.input.text(site.result),
                effect: &all,
            });
            let through = (origin.span != inclusion.blame.span)
                .then(|| (inclusion.blame.span, self.input.text(inclusion.blame.span)));
            let error = EffectError {
                cause: origin.cause,
                span: origin.span,
                text: self.input.text(origin.span),
                through,
                witness: self.log.witnesses.get(&origin.span).map(String::as_str),
                is_second_variable,
                missing: &missing,
                allowed: &allowed,
            };
            let diagnostic = wording::forbidden_effect(&error, signature);
            self.reporter.report(self.prefix, diagnostic);
        }
    }

    /// The part of an effect that is not allowed.
    pub(super) fn missing_effects(&mut self, effect: TypeId, allowed: TypeId) -> TypeId {
        let effect = self.prefix.row(effect);
        let allowed = self.prefix.row(allowed);
        let labels = effect
            .labels
            .iter()
            .copied()
            .filter(|label| !allowed.labels.contains(label))
            .collect();
        let tail = effect
            .tail
            .filter(|_| effect.tail != allowed.tail && self.prefix.open_tail(&effect).is_none());

        self.prefix.types.row(labels, tail)
    }

    fn union(&mut self, first: TypeId, second: TypeId) -> TypeId {
        let first = self.prefix.row(first);
        let second = self.prefix.row(second);
        self.prefix.types.row(
            [&*first.labels, &*second.labels].concat(),
            first.tail.or(second.tail),
        )
    }

    /// The innermost call with the effect, where the blamed one only passes it on from a function
    /// that it is given.
    fn origin_of(&mut self, missing: TypeId, blame: Blame) -> Blame {
        let missing = self.prefix.row(missing);
        let whole = blame.whole;
        let is_inside = |each: &Blame| {
            each.span.file == whole.file
                && whole.start <= each.span.start
                && each.span.end <= whole.end
        };
        let own = self.log.in_frame();
        let is_nested =
            |each: &Blame| is_inside(each) && !own.iter().any(|(_, other)| other.span == each.span);
        let inside: Vec<_> = self
            .log
            .performed
            .iter()
            .filter(|(_, each)| is_nested(each))
            .copied()
            .collect();
        let mut has_it = |effect: TypeId| {
            self.prefix
                .row(effect)
                .labels
                .iter()
                .any(|label| missing.labels.contains(label))
        };
        let found = inside.into_iter().find(|(effect, _)| has_it(*effect));
        found
            .filter(|_| blame.cause != Cause::Match)
            .map_or(blame, |(_, origin)| origin)
    }
}

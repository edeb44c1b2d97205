//! Generalises the definitions that were inferred together because they use each other.

use super::top_level::EarlyUse;
use super::{Gathered, Scheduler};
use crate::base::module::ModuleId;
use crate::check::infer::declarations::Progress;
use crate::check::infer::effects::{EffectLog, Start, quantify};
use crate::check::infer::reporter::Subject;
use crate::check::infer::unifier::Unifier;
use crate::check::resolve::Target;
use crate::check::typed::{Body, DefinitionId, Expression, ExpressionKind, Function};
use crate::check::types::{Inclusion, TypeId};

/// What one early use solves may be news to another, so they are fitted in up to this many rounds.
const MOST_ROUNDS: usize = 8;

/// A definition whose body has been checked.
pub(super) struct Member {
    pub definition: DefinitionId,
    pub body: Body,
    pub log: EffectLog,
    pub gathered: Gathered,
    pub inclusions: Vec<Inclusion>,
}

impl Scheduler<'_> {
    /// `module` is that of the first member.
    pub(super) fn finish_group(&mut self, mut members: Vec<Member>, module: ModuleId) {
        let mut subject = Subject::default();
        let mut log = EffectLog::default();
        for member in &mut members {
            self.prefix.inclusions.append(&mut member.inclusions);
            subject.absorb(&member.gathered.subject);
            log.absorb(&mut member.log);
        }
        self.gather(subject, |scheduler| {
            scheduler.generalise(&members, &mut log, module);
            for member in members {
                scheduler.finish_member(member);
            }
        });
    }

    fn generalise(&mut self, members: &[Member], log: &mut EffectLog, module: ModuleId) {
        let is_recursive = members
            .iter()
            .any(|member| member.gathered.dependencies.lowest.is_some());
        if is_recursive {
            let functions: Vec<_> = members.iter().filter_map(Member::as_function).collect();
            self.effects(log).add_divergence(&functions);
        }
        self.fit_early_uses(members, module);
        let types: Vec<_> = members
            .iter()
            .map(|member| self.top_level.definitions[member.definition].ty)
            .collect();
        self.effects(log)
            .solve_inclusions(Start::default(), &types, 0);
        quantify(self.prefix, &[], &types, 0);
        if let Some(lingering) = &mut self.top_level.lingering {
            lingering.append(&mut self.prefix.inclusions);
        }
        for member in members {
            self.publish(member.definition);
        }
    }

    fn fit_early_uses(&mut self, members: &[Member], module: ModuleId) {
        let early_uses = members
            .iter()
            .flat_map(|member| &member.gathered.dependencies.early_uses);
        // Only the last round reports errors.
        for _ in 1..members.len().min(MOST_ROUNDS) {
            for early in early_uses.clone() {
                let actual = self.type_at(early);
                self.prefix.attempt(|prefix| prefix.fits(actual, early.ty));
            }
        }
        for early in early_uses {
            let actual = self.type_at(early);
            let mut unifier = Unifier {
                input: self.input,
                prefix: self.prefix,
                reporter: self.reporter,
                declarations: self.top_level,
                module,
            };
            unifier.expect(actual, early.ty, early.span);
        }
    }

    /// The type that a definition has by now, at the type arguments of an early use.
    fn type_at(&mut self, early: &EarlyUse) -> TypeId {
        // Until a definition is published, its generics are those that its signature names.
        let definition = &self.top_level.definitions[early.definition];
        let ty = self.prefix.resolve(definition.ty);
        self.prefix
            .types
            .substitute(ty, &definition.generics, &early.arguments)
    }

    fn publish(&mut self, id: DefinitionId) {
        let declarations = &mut self.top_level.declarations;
        let definition = &mut declarations.definitions[id];
        definition.ty = self.prefix.resolve(definition.ty);
        for variable in self.prefix.types.free_variables(definition.ty) {
            if !definition.generics.contains(&variable) {
                definition.generics.push(variable);
            }
        }
        declarations.info[id].progress = Progress::Finished;
    }

    fn finish_member(&mut self, mut member: Member) {
        let Gathered {
            locals,
            resolutions,
            ..
        } = &member.gathered;
        self.finish_body(&mut member.body);
        self.finish_records(locals, resolutions);
        let span = self.top_level.definitions[member.definition].span;
        self.reporter.report_overflow(self.prefix, span);
        if !self.reporter.has_errors() && locals.iter().any(|local| self.locals.is_var(*local)) {
            self.top_level.with_vars.push(member.definition);
        }
        self.top_level.declarations.definitions[member.definition].body = member.body;
    }
}

impl Member {
    fn as_function(&self) -> Option<(Target, &Function)> {
        let function = match &self.body {
            Body::Function(function) => function,
            Body::Value(Expression {
                kind: ExpressionKind::Lambda(function),
                ..
            }) => &**function,
            _ => return None,
        };
        Some((Target::Definition(self.definition), function))
    }
}

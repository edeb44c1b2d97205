//! Generalises the definitions that were inferred together because they use each other.

use crate::base::source::Span;
use crate::check::infer::checker::{Checker, Context};
use crate::check::infer::declarations::Progress;
use crate::check::infer::effects::Start;
use crate::check::resolve::Target;
use crate::check::typed::{Body, DefinitionId, Expression, ExpressionKind, Function};
use crate::check::types::{Inclusion, TypeId};

/// A definition whose body has been checked.
pub(in crate::check::infer) struct Member {
    pub definition: DefinitionId,
    pub body: Body,
    pub context: Context,
    pub inclusions: Vec<Inclusion>,
}

/// A use of an unfinished definition, at other types for the variables that its signature names.
pub(in crate::check::infer) struct EarlyUse {
    pub definition: DefinitionId,
    pub arguments: Vec<TypeId>,
    pub ty: TypeId,
    pub span: Span,
}

impl Checker<'_> {
    pub(super) fn finish_group(&mut self, mut members: Vec<Member>) {
        let is_recursive = members
            .iter()
            .any(|member| member.context.lowest != usize::MAX);
        let mut early_uses = Vec::new();
        for member in &mut members {
            self.prefix.inclusions.append(&mut member.inclusions);
            self.context.reads.append(&mut member.context.reads);
            self.context.performed.append(&mut member.context.performed);
            self.context.has_errors |= member.context.has_errors;
            self.context.is_past_limit |= member.context.is_past_limit;
            early_uses.append(&mut member.context.early_uses);
        }
        if is_recursive {
            let function = |member| {
                Some((
                    Target::Definition(Member::id(member)),
                    function_of(&member.body)?,
                ))
            };
            self.add_divergence(&members.iter().filter_map(function).collect::<Vec<_>>());
        }
        // What one use solves may be news to another, so the first rounds only pass information on.
        for _ in 1..members.len().min(8) {
            for early in &early_uses {
                let actual = self.type_at(early);
                self.prefix.attempt(|prefix| prefix.fits(actual, early.ty));
            }
        }
        for early in &early_uses {
            let actual = self.type_at(early);
            self.expect(actual, early.ty, early.span);
        }
        let types: Vec<_> = members
            .iter()
            .map(|member| self.definitions[member.definition].ty)
            .collect();
        self.generalise(Start::default(), &types, 0);
        self.lingering
            .iter_mut()
            .for_each(|lingering| lingering.append(&mut self.prefix.inclusions));
        members
            .iter()
            .for_each(|member| self.publish(member.definition));
        members
            .into_iter()
            .for_each(|member| self.finish_member(member));
    }

    fn type_at(&mut self, early: &EarlyUse) -> TypeId {
        let (header, ty) = (
            self.header(early.definition),
            self.prefix.resolve(self.definitions[early.definition].ty),
        );
        self.prefix
            .types
            .substitute(ty, &header.rigid, &early.arguments)
    }

    fn publish(&mut self, id: DefinitionId) {
        let ty = self.prefix.resolve(self.definitions[id].ty);
        let definition = &mut self.definitions[id];
        for variable in self.prefix.types.free_variables(ty) {
            if !definition.generics.contains(&variable) {
                definition.generics.push(variable);
            }
        }
        (definition.ty, self.records[id].progress) = (ty, Progress::Finished);
    }

    fn finish_member(&mut self, mut member: Member) {
        self.finish_body(&mut member.body);
        self.finish_records(&member.context.locals, &member.context.resolutions);
        self.report_overflow(self.definitions[member.definition].span);
        if !self.context.has_errors
            && member
                .context
                .locals
                .iter()
                .any(|local| self.is_var(*local))
        {
            self.report_escaping_vars(&member.body);
        }
        self.definitions[member.definition].body = member.body;
    }
}

impl Member {
    fn id(&self) -> DefinitionId {
        self.definition
    }
}

fn function_of(body: &Body) -> Option<&Function> {
    match body {
        Body::Function(function) => Some(function),
        Body::Value(Expression {
            kind: ExpressionKind::Lambda(function),
            ..
        }) => Some(function),
        _ => None,
    }
}

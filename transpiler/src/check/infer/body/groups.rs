//! Rule 8: `.?num` also binds each field as `num/field`.

use super::BodyChecker;
use crate::base::name::Name;
use crate::check::infer::scope::Naming;
use crate::check::typed::{Binding, ConstructorId, ExpressionKind, LocalId, Statement};
use crate::check::types::DataId;
use crate::diagnostics::wording::types as wording;

/// Bases inside one another. A type can be its own base at growing arguments.
const DEEPEST_BASE: usize = 16;

impl BodyChecker<'_> {
    pub(super) fn unpack(&mut self, group: LocalId, depth: usize, statements: &mut Vec<Statement>) {
        let ty = self.locals[group].ty;
        let name = self.locals[group].name.clone();
        if self
            .top_level
            .struct_of(self.prefix, self.context.module, ty)
            .is_some()
        {
            self.unpack_fields(group, &name, depth, &mut Vec::new(), statements);
        } else if !self.prefix.has_error(ty) {
            let [shown] = self.show([ty]);
            self.report(wording::not_a_group(self.locals[group].span, &name, &shown));
        }
    }

    /// A base's fields can be qualified by the base, or by the outermost group.
    fn unpack_fields(
        &mut self,
        group: LocalId,
        outermost: &Name,
        depth: usize,
        path: &mut Vec<DataId>,
        statements: &mut Vec<Statement>,
    ) {
        let ty = self.locals[group].ty;
        let span = self.locals[group].span;
        let Some((constructor, _)) = self
            .top_level
            .struct_of(self.prefix, self.context.module, ty)
        else {
            return;
        };
        if path.contains(&constructor.data) || path.len() == DEEPEST_BASE {
            return;
        }
        path.push(constructor.data);
        for (position, field) in self.field_names(constructor).into_iter().enumerate() {
            let subject = self.read(group, span);
            let value = self.select(subject, constructor, position);
            let name = Name::from(format!("{}/{field}", self.locals[group].name));
            let local = self.locals.add(name.clone(), span, value.ty, Binding::Val);
            self.context.scope.add(name, local, Naming::Implicit, depth);
            if path.len() > 1 {
                self.context.scope.add(
                    format!("{outermost}/{field}").into(),
                    local,
                    Naming::Implicit,
                    depth,
                );
            }
            statements.push(Statement::Bind(local, value));
            if field.starts_with("base") {
                self.unpack_fields(local, outermost, depth, path, statements);
                self.locals.usage(local).is_used = false;
            }
        }
        path.pop();
    }

    fn field_names(&self, constructor: ConstructorId) -> Vec<Name> {
        self.top_level
            .constructor_at(constructor)
            .fields
            .iter()
            .filter_map(|field| field.name.clone())
            .collect()
    }

    /// The bindings of the fields that the body used, and of the bases that hold them.
    pub(super) fn used_fields(&mut self, mut statements: Vec<Statement>) -> Vec<Statement> {
        statements.reverse();
        statements.retain(|statement| {
            let Statement::Bind(field, value) = statement else {
                return true;
            };
            let is_used = self.locals.usage(*field).is_used;
            value.walk(&mut |part| match part.kind {
                ExpressionKind::Local(holder, _) if is_used => {
                    self.locals.usage(holder).is_used = true
                }
                _ => {}
            });
            is_used
        });
        statements.reverse();
        statements
    }
}

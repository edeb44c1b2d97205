//! What names mean in the present scope, and the types of those meanings.

use std::rc::Rc;

use crate::base::module::Origin;
use crate::base::name::Name;
use crate::base::parameter::Role;
use crate::base::source::{LineIndex, Span};
use crate::check::infer::checker::Checker;
use crate::check::infer::declarations::Progress;
use crate::check::infer::definitions::EarlyUse;
use crate::check::infer::effects::Read;
use crate::check::resolve::{
    Candidate, Candidates, Environment, Home, Overloads, Phantom, Precision, Rank, Site, Supply,
    Target, Written,
};
use crate::check::typed::{DefinitionId, Expression, ExpressionKind};
use crate::check::types::{Blame, Cause, DataId, Prefix, Type, TypeId};

impl Checker<'_> {
    pub(in crate::check::infer) fn lookup(&mut self, name: &Written) -> Candidates {
        let (locals, hides) = self.context.scope.lookup(name);
        Candidates {
            locals,
            overloads: (!hides).then(|| self.overloads(&name.text)),
        }
    }

    fn overloads(&mut self, name: &Name) -> Rc<Overloads> {
        let key = (self.context.module, name.clone());
        if let Some(known) = self.overloads.get(&key) {
            return known.clone();
        }
        let mut overloads = Overloads::default();
        let definitions: Vec<_> = self
            .value_names
            .lookup(&self.units, key.0, name)
            .iter()
            .map(|entry| entry.item)
            .collect();
        for definition in definitions {
            let rank = if self.records[definition].is_default {
                Rank::Default
            } else {
                Rank::TopLevel
            };
            let home = if self.definitions[definition].module == key.0 {
                Home::Own
            } else {
                Home::Imported
            };
            overloads.add(
                Candidate {
                    target: Target::Definition(definition),
                    rank,
                    home,
                },
                self.first_head(definition),
            );
        }
        if let Some(phantom) = Phantom::named(name) {
            overloads.add(
                Candidate {
                    target: Target::Phantom(phantom),
                    rank: Rank::Phantom,
                    home: Home::Imported,
                },
                None,
            );
        }
        self.overloads
            .entry(key)
            .or_insert(overloads.into())
            .clone()
    }

    /// An optional parameter can take a first argument by its name, so a function with one has no
    /// certain first.
    fn first_head(&mut self, definition: DefinitionId) -> Option<DataId> {
        let ty = self.header(definition).ty;
        let function = self.prefix.as_function(ty).filter(|function| {
            function
                .parameters
                .iter()
                .all(|each| each.role != Role::Optional)
        })?;
        self.prefix.head(function.explicits().next()?.ty)
    }

    /// With its own variables in it. Of a definition that is yet to be inferred, as much as is
    /// written.
    pub(in crate::check::infer) fn type_of(&mut self, target: Target) -> TypeId {
        self.declared_type(target, Precision::Inferred)
    }

    /// Where it stands in `unfinished`, if its type is still being inferred.
    fn unfinished_place(&mut self, definition: DefinitionId) -> Option<usize> {
        let Progress::Started(place) = self.records[definition].progress else {
            return None;
        };
        Some(place).filter(|_| !self.header(definition).holes.is_empty())
    }

    /// The type at fresh unknowns, and those that are type arguments so far.
    fn instance_of(&mut self, target: Target) -> (TypeId, Vec<TypeId>) {
        match target {
            Target::Local(local) => self
                .prefix
                .instantiate(&self.locals[local].generics, self.locals[local].ty),
            Target::Definition(id) => {
                let (ty, is_unfinished) =
                    (self.type_of(target), self.unfinished_place(id).is_some());
                match &self.definitions[id].generics {
                    generics if !is_unfinished => self.prefix.instantiate(generics, ty),
                    generics if generics.is_empty() || self.context.definition == Some(id) => {
                        (ty, Vec::new())
                    }
                    generics => instantiate_apart(&mut self.prefix, generics, ty),
                }
            }
            Target::Phantom(phantom) => {
                let data = self.builtins[&phantom.data()];
                let arguments = self.prefix.fresh_for(&self.data[data].parameters);
                (self.prefix.types.named(data, &arguments), arguments)
            }
            Target::Assumption(_) => (self.prefix.error, Vec::new()),
        }
    }

    /// The expression for a meaning that has been chosen.
    pub(in crate::check::infer) fn use_target(&mut self, target: Target, span: Span) -> Expression {
        if let Target::Definition(definition) = target
            && self.is_waiting(definition)
        {
            self.check_definition(definition);
        }
        let (ty, arguments) = self.instance_of(target);
        let kind = match target {
            Target::Local(local) => {
                self.read(local, span);
                ExpressionKind::Local(local, arguments)
            }
            Target::Definition(definition) => {
                self.note_use(definition, ty, &arguments, span);
                ExpressionKind::Global(definition, arguments)
            }
            Target::Phantom(phantom) => self.supply(phantom, &arguments, span),
            Target::Assumption(_) => ExpressionKind::Error,
        };
        self.instantiate(Expression { kind, ty, span })
    }

    fn note_use(&mut self, definition: DefinitionId, ty: TypeId, arguments: &[TypeId], span: Span) {
        if let Some(place) = self.unfinished_place(definition) {
            self.context.lowest = self.context.lowest.min(place);
            if !arguments.is_empty() {
                self.context.early_uses.push(EarlyUse {
                    definition,
                    arguments: arguments.to_vec(),
                    ty,
                    span,
                });
            }
        } else if self.records[definition].progress == Progress::Waiting
            && self.units[self.definitions[definition].module].origin == Origin::Library
        {
            self.reached.push(definition);
        }
    }

    fn supply(&mut self, phantom: Phantom, arguments: &[TypeId], span: Span) -> ExpressionKind {
        let (unit, source) = (&self.units[self.context.module], &self.sources[span.file]);
        let is_root = self.context.module == Self::root();
        let line = self
            .lines
            .entry(span.file)
            .or_insert_with(|| LineIndex::new(&source.text))
            .line(span.start)
            + 1;
        let file = match self.settings.file_name {
            Some(name) if is_root => name.to_owned(),
            _ if is_root => source
                .path
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned(),
            _ => format!("{}.kk", unit.name),
        };
        match phantom.supply(&Site {
            file: &file,
            module: &unit.name,
            line,
            arguments,
        }) {
            Supply::Literal(literal) => ExpressionKind::Literal(literal),
            Supply::Divergence {
                heap,
                content,
                effect,
            } => {
                self.context.reads.push(Read {
                    heap,
                    content,
                    effect,
                    blame: Blame::new(Cause::Read, span),
                });
                ExpressionKind::Evidence
            }
        }
    }
}

/// What is still unknown in the type may come to mention its variables, so the use gets unknowns of
/// its own, which the recursive group ties to the real ones at its end.
fn instantiate_apart(
    prefix: &mut Prefix,
    generics: &[crate::base::ids::VariableId],
    ty: TypeId,
) -> (TypeId, Vec<TypeId>) {
    let (ty, shared) = (prefix.resolve(ty), prefix.unknowns_in(ty));
    let level = std::mem::replace(&mut prefix.level, 1);
    let copies: Vec<_> = shared
        .iter()
        .map(|unknown| prefix.fresh_of(prefix.kind_of(*unknown).clone(), None))
        .collect();
    let ty = prefix.replace_unknowns(ty, &mut |_, unknown| {
        copies[shared
            .iter()
            .position(|each| *each == unknown)
            .unwrap_or_default()]
    });
    let instance = prefix.instantiate(generics, ty);
    prefix.level = level;
    instance
}

impl Environment for Checker<'_> {
    fn prefix(&mut self) -> &mut Prefix {
        &mut self.prefix
    }

    fn candidates(&mut self, name: &Written) -> Candidates {
        self.lookup(name)
    }

    fn declared_type(&mut self, target: Target, precision: Precision) -> TypeId {
        match target {
            Target::Local(local) => self.locals[local].ty,
            Target::Definition(definition) => {
                let written = self.header(definition).ty;
                if precision == Precision::Written {
                    written
                } else {
                    self.definitions[definition].ty
                }
            }
            Target::Phantom(phantom) => {
                self.prefix.types.named(self.builtins[&phantom.data()], &[])
            }
            Target::Assumption(_) => self.prefix.error,
        }
    }

    fn instance(&mut self, target: Target, precision: Precision) -> Option<TypeId> {
        if let Target::Definition(definition) = target {
            let header = self.header(definition);
            let is_value = matches!(self.prefix.types[header.ty], Type::Variable(_));
            // A value whose type is still to be found cannot be what its own definition means.
            if is_value && self.context.definition == Some(definition) {
                return None;
            }
            if !header.holes.is_empty()
                && (precision == Precision::Written || self.is_waiting(definition))
            {
                return Some(
                    self.prefix
                        .instantiate(&[&*header.rigid, &header.holes].concat(), header.ty)
                        .0,
                );
            }
        }
        Some(self.instance_of(target).0)
    }

    fn is_waiting(&self, definition: DefinitionId) -> bool {
        let record = &self.records[definition];
        record.progress == Progress::Waiting
            && record
                .header
                .as_ref()
                .is_some_and(|header| !header.holes.is_empty())
    }

    fn is_unsettled(&mut self, target: Target) -> bool {
        let ty = self.type_of(target);
        matches!(target, Target::Assumption(_)) || self.prefix.is_open(ty)
    }

    fn copier(&mut self, ty: TypeId) -> Option<TypeId> {
        self.copier_of(ty).map(|(_, function)| function)
    }
}

//! From a written type to an interned one, with its kinds checked.

use super::TypeItem;
use crate::base::ids::VariableId;
use crate::base::limits;
use crate::base::name::Name;
use crate::base::parameter::{Mode, Role};
use crate::check::infer::checker::Checker;
use crate::check::typed::Builtin;
use crate::check::types::{Kind, ParameterType, Prefix, Type, TypeId};
use crate::diagnostics::wording::types as wording;
use crate::front::syntax::tree::{self, Binder, Identifier, TypeKind};

/// Where a type is written, which decides what its variables and wildcards mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::check::infer) enum Place {
    /// Only the declaration's parameters may occur.
    TypeDeclaration,
    /// Variables are rigid, and what is left out becomes a hole.
    TopLevel,
    /// A variable is rigid unless it may turn out to be one of the enclosing function.
    LocalFunction,
    /// A variable can only turn out to be one of the same name.
    Local,
    /// A variable that no enclosing signature has may turn out to be anything.
    Lambda,
}

/// The variables that the annotations of one signature share.
pub(in crate::check::infer) struct Annotations {
    place: Place,
    /// What `infer_kinds` found.
    kinds: Vec<(Name, Kind)>,
    names: Vec<(Name, Kind, TypeId)>,
    /// In order of first appearance.
    pub rigid: Vec<VariableId>,
    pub holes: Vec<VariableId>,
}

impl Annotations {
    pub fn over(place: Place, prefix: &mut Prefix, parameters: &[VariableId]) -> Self {
        let mut annotations = Self {
            place,
            kinds: Vec::new(),
            names: Vec::new(),
            rigid: Vec::new(),
            holes: Vec::new(),
        };
        parameters
            .iter()
            .for_each(|variable| annotations.bind(prefix, *variable));
        annotations
    }

    fn bind(&mut self, prefix: &mut Prefix, variable: VariableId) {
        let (ty, known) = (
            prefix.types.variable(variable),
            &prefix.types.variables[variable],
        );
        self.names
            .push((known.name.clone(), known.kind.clone(), ty));
    }

    /// The variables by name, without the wildcards.
    pub fn variables(&self) -> impl Iterator<Item = (Name, Kind)> {
        self.names
            .iter()
            .filter(|(name, ..)| !name.starts_with('_'))
            .map(|(name, kind, _)| (name.clone(), kind.clone()))
    }
}

impl Checker<'_> {
    /// An annotation inside a body.
    pub(in crate::check::infer) fn annotation(&mut self, place: Place, ty: &tree::Type) -> TypeId {
        let mut annotations = self.annotations(place, &[], &[(ty, Kind::Value)]);
        self.convert(&mut annotations, ty, &Kind::Value)
    }

    pub(super) fn annotations(
        &mut self,
        place: Place,
        bound: &[tree::TypeParameter],
        types: &[(&tree::Type, Kind)],
    ) -> Annotations {
        let is_simple = |(ty, _): &(&tree::Type, Kind)| matches!(&ty.kind, TypeKind::Named(_, arguments) if arguments.is_empty());
        let kinds = if types.iter().all(is_simple) {
            Vec::new()
        } else {
            self.infer_kinds(&[], bound, types)
        };
        Annotations {
            kinds,
            ..Annotations::over(place, &mut self.prefix, &[])
        }
    }

    /// The type of a function, as far as its signature gives it.
    pub(in crate::check::infer) fn signature(
        &mut self,
        place: Place,
        bound: &[tree::TypeParameter],
        parameters: &[tree::Parameter],
        result: Option<&tree::ResultType>,
    ) -> (TypeId, Annotations) {
        let values = parameters
            .iter()
            .filter_map(|each| each.annotation.as_ref())
            .chain(result.map(|result| &result.ty));
        let effect = result.and_then(|result| result.effect.as_ref());
        let types: Vec<_> = values
            .map(|ty| (ty, Kind::Value))
            .chain(effect.map(|ty| (ty, Kind::Effect)))
            .collect();
        let mut annotations = self.annotations(place, bound, &types);
        let parameters = parameters
            .iter()
            .map(|parameter| self.parameter(&mut annotations, parameter))
            .collect();
        let (effect, result) = match result {
            Some(result) => self.convert_result(&mut annotations, result),
            None => (
                self.hole(&mut annotations, &Kind::Effect),
                self.hole(&mut annotations, &Kind::Value),
            ),
        };
        (
            self.prefix.types.function(parameters, effect, result),
            annotations,
        )
    }

    fn parameter(
        &mut self,
        annotations: &mut Annotations,
        parameter: &tree::Parameter,
    ) -> ParameterType {
        let explicit = if parameter.default.is_some() {
            Role::Optional
        } else {
            Role::Required
        };
        let (name, role) = match &parameter.binder {
            Binder::Name(name) => (Some(name.text.clone()), explicit),
            Binder::Pattern(_) => (None, explicit),
            Binder::Implicit(name) | Binder::Group(name) => {
                (Some(name.text.clone()), Role::Implicit)
            }
        };
        let ty = match &parameter.annotation {
            Some(ty) => self.convert(annotations, ty, &Kind::Value),
            None => self.hole(annotations, &Kind::Value),
        };
        ParameterType {
            name,
            role,
            mode: mode(parameter.mode),
            ty,
        }
    }

    pub(super) fn hole(&mut self, annotations: &mut Annotations, kind: &Kind) -> TypeId {
        if annotations.place != Place::TopLevel {
            return self.prefix.fresh_of(kind.clone(), None);
        }
        let hole = self.prefix.new_variable("_".into(), kind.clone(), 0);
        annotations.holes.push(hole);
        self.prefix.types.variable(hole)
    }

    fn convert_result(
        &mut self,
        annotations: &mut Annotations,
        result: &tree::ResultType,
    ) -> (TypeId, TypeId) {
        let effect = result.effect.as_ref().map_or(self.prefix.total, |effect| {
            self.convert(annotations, effect, &Kind::Effect)
        });
        (effect, self.convert(annotations, &result.ty, &Kind::Value))
    }

    pub(super) fn convert(
        &mut self,
        annotations: &mut Annotations,
        ty: &tree::Type,
        wanted: &Kind,
    ) -> TypeId {
        let converted = match &ty.kind {
            TypeKind::Named(name, arguments) => {
                self.convert_named(annotations, name, arguments, ty, wanted)
            }
            TypeKind::Variable(name, arguments) | TypeKind::Wildcard(name, arguments) => {
                let bare = if arguments.is_empty() {
                    wanted.clone()
                } else {
                    Kind::Constructor(vec![Kind::Value; arguments.len()].into())
                };
                self.type_variable(annotations, name, bare)
                    .and_then(|(head, kind)| {
                        let arguments = self.convert_arguments(
                            annotations,
                            (&[], &kind),
                            arguments,
                            ty,
                            wanted,
                        )?;
                        Some(self.prefix.types.apply(head, &arguments))
                    })
            }
            TypeKind::Row(labels, tail) => self
                .has_kind(ty, &Kind::Effect, wanted)
                .then(|| self.convert_row(annotations, labels, tail.as_deref())),
            _ if !self.has_kind(ty, &Kind::Value, wanted) => None,
            TypeKind::Tuple(items) if items.len() > limits::TUPLE_SIZE => {
                self.report(wording::tuple_too_large(ty.span));
                None
            }
            TypeKind::Tuple(items) => {
                let items: Vec<_> = items
                    .iter()
                    .map(|item| self.convert(annotations, item, &Kind::Value))
                    .collect();
                self.tuple(items.len());
                Some(self.builtin_type(Builtin::Tuple(items.len()), &items))
            }
            TypeKind::Function(parameters, result) => {
                let parameter = |each: &tree::ParameterType| ParameterType {
                    name: each.name.as_ref().map(|name| name.text.clone()),
                    role: role(each.role),
                    mode: mode(each.mode),
                    ty: self.convert(annotations, &each.ty, &Kind::Value),
                };
                let parameters = parameters.iter().map(parameter).collect();
                let (effect, result) = self.convert_result(annotations, result);
                Some(self.prefix.types.function(parameters, effect, result))
            }
            TypeKind::Forall(parameters, body) => {
                Some(self.convert_forall(annotations, parameters, body))
            }
        };
        match converted {
            Some(converted) if self.prefix.types.facts(converted).is_past_limit() => {
                self.report(wording::type_too_large(ty.span))
            }
            Some(converted) => return converted,
            None => {}
        }
        self.prefix.error
    }

    fn convert_named(
        &mut self,
        annotations: &mut Annotations,
        name: &Identifier,
        arguments: &[tree::Type],
        whole: &tree::Type,
        wanted: &Kind,
    ) -> Option<TypeId> {
        let item = self.lookup_type(name, wanted)?;
        let (parameters, result) = self.kinds_of(item);
        if arguments.len() < parameters.len() && !matches!(item, TypeItem::Data(_)) {
            self.report(wording::type_arity(
                whole.span,
                &name.text,
                parameters.len(),
                arguments.len(),
            ));
            return None;
        }
        let arguments = self.convert_arguments(
            annotations,
            (&parameters, &result),
            arguments,
            whole,
            wanted,
        )?;
        Some(self.apply_type(item, &arguments))
    }

    /// The head takes these parameters, and then has this kind, which may take more.
    fn convert_arguments(
        &mut self,
        annotations: &mut Annotations,
        head: (&[Kind], &Kind),
        arguments: &[tree::Type],
        whole: &tree::Type,
        wanted: &Kind,
    ) -> Option<Vec<TypeId>> {
        let (parameters, result) = match head {
            (parameters, Kind::Constructor(further)) => {
                ([parameters, further].concat(), &Kind::Value)
            }
            (parameters, result) => (parameters.to_vec(), result),
        };
        let actual = match parameters.get(arguments.len()..) {
            Some([]) => result.clone(),
            Some(rest) if matches!(wanted, Kind::Constructor(_)) => Kind::Constructor(rest.into()),
            _ => {
                let name = self
                    .text(whole.span)
                    .split('<')
                    .next()
                    .unwrap_or_default()
                    .to_owned();
                self.report(wording::type_arity(
                    whole.span,
                    &name,
                    parameters.len(),
                    arguments.len(),
                ));
                return None;
            }
        };
        let converted = arguments
            .iter()
            .zip(&parameters)
            .map(|(ty, kind)| self.convert(annotations, ty, kind))
            .collect();
        self.has_kind(whole, &actual, wanted).then_some(converted)
    }

    fn has_kind(&mut self, ty: &tree::Type, actual: &Kind, wanted: &Kind) -> bool {
        if actual != wanted {
            self.report(wording::wrong_kind(
                ty.span,
                self.text(ty.span),
                actual,
                wanted,
            ));
        }
        actual == wanted
    }

    fn convert_row(
        &mut self,
        annotations: &mut Annotations,
        labels: &[tree::Type],
        tail: Option<&tree::Type>,
    ) -> TypeId {
        let (mut all, mut rest) = (Vec::new(), None);
        for part in labels.iter().chain(tail) {
            let converted = self.convert(annotations, part, &Kind::Effect);
            let row = self.prefix.row(converted);
            all.extend(row.labels.iter());
            if rest.is_some()
                && row.tail.is_some()
                && rest != row.tail
                && ![rest, row.tail].contains(&Some(self.prefix.error))
            {
                self.report(wording::second_effect_variable(part.span));
            }
            rest = row.tail.or(rest);
        }
        self.prefix.types.row(all, rest)
    }

    fn convert_forall(
        &mut self,
        annotations: &mut Annotations,
        parameters: &[tree::TypeParameter],
        body: &tree::Type,
    ) -> TypeId {
        self.report_repeated(
            "type variable",
            parameters.iter().map(|parameter| &parameter.name),
        );
        let known: Vec<_> = annotations
            .kinds
            .iter()
            .cloned()
            .chain(annotations.variables())
            .collect();
        let kinds = self.infer_kinds(&known, parameters, &[(body, Kind::Value)]);
        let own = kinds[kinds.len() - parameters.len()..].iter();
        let variables: Vec<_> = own
            .map(|(name, kind)| self.prefix.new_variable(name.clone(), kind.clone(), 0))
            .collect();
        variables
            .iter()
            .for_each(|variable| annotations.bind(&mut self.prefix, *variable));
        let body = self.convert(annotations, body, &Kind::Value);
        annotations
            .names
            .truncate(annotations.names.len() - variables.len());
        // In order of first appearance, so that the order in which they are listed makes no
        // difference.
        let mut used = self.prefix.types.free_variables(body);
        let mut unseen = variables;
        used.retain(|variable| {
            unseen
                .iter()
                .position(|each| each == variable)
                .map(|at| unseen.swap_remove(at))
                .is_some()
        });
        if used.is_empty() {
            body
        } else {
            self.prefix.types.intern(Type::Forall(used.into(), body))
        }
    }

    fn type_variable(
        &mut self,
        annotations: &mut Annotations,
        name: &Identifier,
        bare: Kind,
    ) -> Option<(TypeId, Kind)> {
        if let Some((_, kind, ty)) = annotations
            .names
            .iter()
            .rfind(|(each, ..)| *each == name.text)
        {
            return Some((*ty, kind.clone()));
        }
        let kind = annotations
            .kinds
            .iter()
            .rfind(|(each, _)| *each == name.text)
            .map_or(bare, |(_, kind)| kind.clone());
        let is_enclosing = self
            .context
            .type_variables
            .iter()
            .any(|(each, _)| *each == name.text);
        let ty = match annotations.place {
            Place::TypeDeclaration => {
                self.report(wording::unbound_type_variable(name));
                return None;
            }
            _ if &*name.text == "_" => return Some((self.hole(annotations, &kind), kind)),
            _ if name.text.starts_with('_') => self.hole(annotations, &kind),
            Place::Lambda if !is_enclosing => self.hole(annotations, &kind),
            Place::TopLevel => self.rigid_variable(annotations, name, &kind, 1),
            Place::LocalFunction if !is_enclosing && self.has_whole_signature() => {
                self.rigid_variable(annotations, name, &kind, self.prefix.level)
            }
            Place::LocalFunction | Place::Local | Place::Lambda => {
                self.prefix.fresh_of(kind.clone(), Some(name.text.clone()))
            }
        };
        annotations
            .names
            .insert(0, (name.text.clone(), kind.clone(), ty));
        Some((ty, kind))
    }

    fn rigid_variable(
        &mut self,
        annotations: &mut Annotations,
        name: &Identifier,
        kind: &Kind,
        level: u32,
    ) -> TypeId {
        let variable = self
            .prefix
            .new_variable(name.text.clone(), kind.clone(), level);
        annotations.rigid.push(variable);
        self.prefix.types.variable(variable)
    }

    /// Whether the enclosing definition can have no type variable that it does not name.
    fn has_whole_signature(&mut self) -> bool {
        let Some(definition) = self.context.definition else {
            return true;
        };
        let ty = self.definitions[definition].ty;
        self.prefix.as_function(ty).is_none_or(|function| {
            function
                .parameters
                .iter()
                .all(|each| !self.prefix.is_open(each.ty))
        })
    }
}

fn role(written: tree::Role) -> Role {
    match written {
        tree::Role::Required => Role::Required,
        tree::Role::Optional => Role::Optional,
        tree::Role::Implicit => Role::Implicit,
    }
}

fn mode(written: tree::Mode) -> Mode {
    match written {
        tree::Mode::Value => Mode::Value,
        tree::Mode::Shared => Mode::Shared,
        tree::Mode::Mutable => Mode::Mutable,
    }
}

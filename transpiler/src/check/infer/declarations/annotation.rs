//! Signatures and annotations, and what their variables and wildcards stand for.

use super::Declarer;
use crate::base::ids::VariableId;
use crate::base::name::Name;
use crate::base::parameter::{Mode, Role};
use crate::check::infer::reporter::Reported;
use crate::check::types::{Kind, ParameterType, Prefix, TypeId};
use crate::diagnostics::wording::annotations as wording;
use crate::front::syntax::tree::{self, Binder, Identifier, TypeKind};

/// Where a type is written, which decides what its variables and wildcards mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AnnotationSite {
    /// A field or an alias. Only the declaration's parameters may occur.
    TypeDeclaration,
    /// A top-level signature. Variables are rigid, and what is left out becomes a hole.
    TopLevel,
    /// The signature of a local `fun`. A variable is rigid, unless it may turn out to be one of
    /// the enclosing function.
    LocalFunction,
    /// A local binding or an expression. A variable must turn out to be one of the same name.
    Local,
    /// A lambda or a pattern. A variable that no enclosing signature has may be any type.
    Lambda,
}

/// The variables that the annotations of one signature share.
pub struct Annotations {
    site: AnnotationSite,
    /// What `infer_kinds` found.
    pub(super) kinds: Vec<(Name, Kind)>,
    pub(super) names: Vec<(Name, Kind, TypeId)>,
    /// In order of first appearance.
    pub rigid: Vec<VariableId>,
    pub holes: Vec<VariableId>,
    /// Set if any of them has an error. The part with the error becomes `Type::Error`.
    pub error: Option<Reported>,
}

impl Annotations {
    pub fn over(site: AnnotationSite, prefix: &mut Prefix, parameters: &[VariableId]) -> Self {
        let mut annotations = Self {
            site,
            kinds: Vec::new(),
            names: Vec::new(),
            rigid: Vec::new(),
            holes: Vec::new(),
            error: None,
        };
        for variable in parameters {
            annotations.bind(prefix, *variable);
        }
        annotations
    }

    pub(super) fn bind(&mut self, prefix: &mut Prefix, variable: VariableId) {
        let ty = prefix.types.variable(variable);
        let known = &prefix.types.variables[variable];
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

impl Declarer<'_> {
    /// An annotation inside a body.
    pub fn annotation(&mut self, site: AnnotationSite, ty: &tree::Type) -> (TypeId, Annotations) {
        let mut annotations = self.annotations(site, &[], &[(ty, Kind::Value)]);
        let ty = self.convert(&mut annotations, ty, &Kind::Value);
        (ty, annotations)
    }

    pub(super) fn annotations(
        &mut self,
        site: AnnotationSite,
        bound: &[tree::TypeParameter],
        types: &[(&tree::Type, Kind)],
    ) -> Annotations {
        let is_simple = |(ty, _): &(&tree::Type, Kind)| match &ty.kind {
            TypeKind::Named(_, arguments) => arguments.is_empty(),
            _ => false,
        };
        let kinds = if types.iter().all(is_simple) {
            Vec::new()
        } else {
            self.infer_kinds(&[], bound, types)
        };
        Annotations {
            kinds,
            ..Annotations::over(site, self.prefix, &[])
        }
    }

    /// The type of a function, as far as its signature gives it.
    pub fn signature(
        &mut self,
        site: AnnotationSite,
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
        let mut annotations = self.annotations(site, bound, &types);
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
        let ty = match (&parameter.annotation, self.group_type(parameter)) {
            (Some(ty), _) => self.convert(annotations, ty, &Kind::Value),
            (None, Some(ty)) => self.convert(annotations, &ty, &Kind::Value),
            (None, None) => self.hole(annotations, &Kind::Value),
        };
        ParameterType {
            name,
            role,
            mode: mode(parameter.mode),
            ty,
        }
    }

    /// `.?monad` without a type stands for `.?monad : monad<_>`.
    fn group_type(&self, parameter: &tree::Parameter) -> Option<tree::Type> {
        let (Binder::Group(group), None) = (&parameter.binder, &parameter.annotation) else {
            return None;
        };
        let span = group.span;
        let name = |text: &str| tree::Identifier {
            text: text.into(),
            span,
        };
        let data = self.view().find_data(group.split().1)?;
        let hole = |_| tree::Type {
            kind: tree::TypeKind::Wildcard(name("_"), Vec::new()),
            span,
        };
        let holes = self.declarations.data[data]
            .parameters
            .iter()
            .map(hole)
            .collect();
        Some(tree::Type {
            kind: tree::TypeKind::Named(name(group.split().1), holes),
            span,
        })
    }

    pub(super) fn hole(&mut self, annotations: &mut Annotations, kind: &Kind) -> TypeId {
        if annotations.site != AnnotationSite::TopLevel {
            return self.prefix.fresh_of(kind.clone(), None);
        }
        let hole = self.prefix.new_variable("_".into(), kind.clone(), 0);
        annotations.holes.push(hole);
        self.prefix.types.variable(hole)
    }

    pub(super) fn convert_result(
        &mut self,
        annotations: &mut Annotations,
        result: &tree::ResultType,
    ) -> (TypeId, TypeId) {
        let effect = result.effect.as_ref().map_or(self.prefix.total, |effect| {
            self.convert(annotations, effect, &Kind::Effect)
        });
        (effect, self.convert(annotations, &result.ty, &Kind::Value))
    }

    pub(super) fn type_variable(
        &mut self,
        annotations: &mut Annotations,
        name: &Identifier,
        bare: Kind,
    ) -> Result<(TypeId, Kind), Reported> {
        if let Some((_, kind, ty)) = annotations
            .names
            .iter()
            .rfind(|(each, ..)| *each == name.text)
        {
            return Ok((*ty, kind.clone()));
        }
        let kind = annotations
            .kinds
            .iter()
            .rfind(|(each, _)| *each == name.text)
            .map_or(bare, |(_, kind)| kind.clone());
        let is_enclosing = self
            .enclosing
            .type_variables
            .iter()
            .any(|(each, _)| *each == name.text);
        let ty = match annotations.site {
            AnnotationSite::TypeDeclaration => {
                return Err(self.report(wording::unbound_type_variable(name)));
            }
            _ if &*name.text == "_" => return Ok((self.hole(annotations, &kind), kind)),
            _ if name.text.starts_with('_') => self.hole(annotations, &kind),
            AnnotationSite::Lambda if !is_enclosing => self.hole(annotations, &kind),
            AnnotationSite::TopLevel => self.rigid_variable(annotations, name, &kind, 1),
            AnnotationSite::LocalFunction if !is_enclosing && self.has_whole_signature() => {
                self.rigid_variable(annotations, name, &kind, self.prefix.level)
            }
            AnnotationSite::LocalFunction | AnnotationSite::Local | AnnotationSite::Lambda => {
                self.prefix.fresh_of(kind.clone(), Some(name.text.clone()))
            }
        };
        annotations
            .names
            .insert(0, (name.text.clone(), kind.clone(), ty));
        Ok((ty, kind))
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
        let Some(definition) = self.enclosing.definition else {
            return true;
        };
        let ty = self.declarations.definitions[definition].ty;
        self.prefix.as_function(ty).is_none_or(|function| {
            function
                .parameters
                .iter()
                .all(|each| !self.prefix.is_open(each.ty))
        })
    }
}

pub(super) fn mode(written: tree::Mode) -> Mode {
    match written {
        tree::Mode::Value => Mode::Value,
        tree::Mode::Shared => Mode::Shared,
        tree::Mode::Mutable => Mode::Mutable,
    }
}

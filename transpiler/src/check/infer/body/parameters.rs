//! Binds the parameters of a function, and matches those of a lambda with the wanted ones.

use super::BodyChecker;
use crate::base::name::{Name, base_name};
use crate::base::parameter::Role;
use crate::base::source::Span;
use crate::check::infer::scope::Naming;
use crate::check::typed::{Binding, LocalId, Parameter, Statement};
use crate::check::types::{FunctionType, ParameterType};
use crate::front::syntax::tree::{self, Binder, Identifier};

pub(super) struct BoundParameters {
    pub parameters: Vec<Parameter>,
    /// The statements that take apart the parameters that are patterns.
    pub patterns: Vec<Statement>,
    /// The statements that bind the fields of groups, whether the body uses them or not.
    pub fields: Vec<Statement>,
}

impl BodyChecker<'_> {
    /// `span` stands for the implicits that a lambda takes without naming them.
    pub(super) fn bind_parameters(
        &mut self,
        syntax: &tree::Function,
        function: &FunctionType,
        span: Span,
    ) -> BoundParameters {
        for implicit in [false, true] {
            let names = syntax
                .parameters
                .iter()
                .filter(|each| (role(each) == Role::Implicit) == implicit)
                .filter_map(name);
            self.reporter
                .report_repeated(self.prefix, "parameter", names);
        }
        let depth = self.context.scope.len();
        let takes_all = syntax.parameters.len() == function.parameters.len();
        let mut written = syntax.parameters.iter();
        let mut locals = Vec::new();
        for parameter in &function.parameters {
            let written = if takes_all || parameter.role != Role::Implicit {
                written.next()
            } else {
                None
            };
            let local = self.parameter_local(written, parameter, span);
            if parameter.role == Role::Implicit {
                self.context.scope.add(
                    self.locals[local].name.clone(),
                    local,
                    Naming::Implicit,
                    depth,
                );
            }
            locals.push((local, written));
        }
        let mut parameters = Vec::new();
        for &(local, written) in &locals {
            let default = written
                .and_then(|each| each.default.as_ref())
                .map(|default| self.check(default, self.locals[local].ty));
            if let Some(Binder::Name(name)) = written.map(|each| &each.binder) {
                self.context
                    .scope
                    .add(name.text.clone(), local, Naming::Ordinary, depth);
            }
            parameters.push(Parameter { local, default });
        }
        let mut patterns = Vec::new();
        let mut fields = Vec::new();
        for (local, written) in locals {
            match written.map(|each| &each.binder) {
                Some(Binder::Group(_)) => self.unpack(local, depth, &mut fields),
                Some(Binder::Pattern(pattern)) if pattern.kind != tree::PatternKind::Wildcard => {
                    let value = self.read(local, pattern.span);
                    patterns.push(self.destructure(pattern, value));
                }
                _ => {}
            }
        }
        BoundParameters {
            parameters,
            patterns,
            fields,
        }
    }

    fn parameter_local(
        &mut self,
        written: Option<&tree::Parameter>,
        parameter: &ParameterType,
        function: Span,
    ) -> LocalId {
        let (name, span) = match (written.and_then(name), written) {
            (Some(name), _) => (name.text.clone(), name.span),
            (None, Some(pattern)) => (Name::from("argument"), pattern.span),
            (None, None) => (parameter.name.clone().unwrap_or_default(), function),
        };
        self.locals
            .add(name, span, parameter.ty, Binding::Parameter(parameter.mode))
    }
}

/// Whether the lambda names all the wanted parameters, or all but the implicit ones.
pub(super) fn takes_parameters(syntax: &tree::Function, wanted: &FunctionType) -> bool {
    let is_same = |(own, wanted): (&tree::Parameter, &ParameterType)| {
        let has_name =
            || name(own).map(|name| base_name(&name.text)) == wanted.name.as_deref().map(base_name);
        role(own) == wanted.role && (wanted.role != Role::Implicit || has_name())
    };
    let own = &syntax.parameters;
    (own.len() == wanted.parameters.len() && own.iter().zip(&wanted.parameters).all(is_same))
        || (own.len() == wanted.explicits().count()
            && own.iter().zip(wanted.explicits()).all(is_same))
}

fn role(parameter: &tree::Parameter) -> Role {
    match parameter.binder {
        Binder::Implicit(_) | Binder::Group(_) => Role::Implicit,
        _ if parameter.default.is_some() => Role::Optional,
        _ => Role::Required,
    }
}

fn name(parameter: &tree::Parameter) -> Option<&Identifier> {
    match &parameter.binder {
        Binder::Name(name) | Binder::Implicit(name) | Binder::Group(name) => Some(name),
        Binder::Pattern(_) => None,
    }
}

//! Finds `main`, and makes the function that starts it where a plain call is not enough.

use crate::base::module::Visibility;
use crate::base::parameter::Role;
use crate::check::infer::checker::Checker;
use crate::check::infer::declarations::Source;
use crate::check::types::{Kind, Type};
use crate::front::syntax::tree::{
    self, Declaration, DeclarationKind, Expression, Identifier, Notation,
};

impl Checker<'_> {
    pub(super) fn find_entry(&mut self) {
        let Some(main) = self
            .value_names
            .declared(Self::root(), "main")
            .map(|entry| entry.item)
        else {
            return;
        };
        let Some(function) = self.prefix.as_function(self.definitions[main].ty) else {
            return;
        };
        if function
            .parameters
            .iter()
            .any(|parameter| parameter.role == Role::Required)
        {
            return;
        }
        self.main = Some(main);
        let result = self.prefix.shallow(function.result);
        let is_silent = result == self.common.unit
            || matches!(self.prefix.types[result], Type::Variable(_) | Type::Error);
        let is_generic = self.definitions[main]
            .generics
            .iter()
            .any(|each| self.prefix.types.variables[*each].kind == Kind::Value);
        if is_silent && !is_generic && function.parameters.is_empty() {
            return;
        }
        let span = self.definitions[main].span;
        let name = |text: &str| Identifier {
            text: text.into(),
            span,
        };
        let call = |text: &str, arguments| {
            Expression::call(
                Expression::name(name(text)),
                arguments,
                Notation::Plain,
                span,
            )
        };
        let run = call(&format!("{}/main", self.units[Self::root()].name), None);
        let unit = || Expression {
            kind: tree::ExpressionKind::Tuple(Vec::new()),
            span,
        };
        let body = match is_silent {
            true => Expression {
                kind: tree::ExpressionKind::Block(
                    [run, unit()].map(tree::Statement::Expression).into(),
                ),
                span,
            },
            false => call("println", Some(run)),
        };
        let function = tree::Function {
            type_parameters: Vec::new(),
            parameters: Vec::new(),
            result: None,
            body,
        };
        let kind = DeclarationKind::Function(name("run-main"), function);
        let syntax = Declaration {
            kind,
            visibility: tree::Visibility::Private,
            documentation: None,
            span,
        };
        let launcher = self.add_definition(
            Self::root(),
            &name("run-main"),
            Visibility::Private,
            Source::Syntax(syntax.into()),
        );
        let (uses, diagnostics) = (self.insight.uses.len(), self.diagnostics.len());
        self.check_definition(launcher);
        self.insight.uses.truncate(uses);
        for diagnostic in &mut self.diagnostics[diagnostics..] {
            crate::diagnostics::wording::names::explain_entry(diagnostic);
        }
        self.launcher = Some(launcher);
    }
}

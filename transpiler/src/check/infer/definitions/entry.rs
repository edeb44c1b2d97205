//! Finds `main`, and makes the function that starts it where a plain call is not enough.

use std::rc::Rc;

use super::Scheduler;
use crate::base::module::Visibility;
use crate::base::parameter::Role;
use crate::base::source::Span;
use crate::check::infer::declarations::Source;
use crate::check::typed::{Definition, DefinitionId};
use crate::check::types::{FunctionType, Kind, Type};
use crate::diagnostics::wording::names as wording;
use crate::front::syntax::tree::{
    self, Declaration, DeclarationKind, Expression, Identifier, Notation,
};

#[derive(Default)]
pub struct EntryPoint {
    pub main: Option<DefinitionId>,
    pub launcher: Option<DefinitionId>,
}

/// What becomes of the result of `main`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Dropped,
    Printed,
}

const LAUNCHER: &str = "run-main";

impl Scheduler<'_> {
    pub(super) fn find_entry(&mut self) -> EntryPoint {
        let Some((main, function)) = self.find_main() else {
            return EntryPoint::default();
        };
        let result = self.prefix.shallow(function.result);
        let types = &self.prefix.types;
        let outcome = match types[result] {
            _ if result == self.top_level.common.unit => Outcome::Dropped,
            Type::Variable(_) | Type::Error => Outcome::Dropped,
            _ => Outcome::Printed,
        };
        let Definition { generics, span, .. } = &self.top_level.definitions[main];
        let is_generic = generics
            .iter()
            .any(|each| types.variables[*each].kind == Kind::Value);
        let needs_launcher =
            outcome == Outcome::Printed || is_generic || !function.parameters.is_empty();
        let span = *span;
        EntryPoint {
            main: Some(main),
            launcher: needs_launcher.then(|| self.add_launcher(outcome, span)),
        }
    }

    /// The root's `main`, if it can be called without arguments.
    fn find_main(&mut self) -> Option<(DefinitionId, Rc<FunctionType>)> {
        let names = &self.top_level.names.values;
        let main = names.declared(self.input.root(), "main")?.item;
        let function = self
            .prefix
            .as_function(self.top_level.definitions[main].ty)?;
        let needs_arguments = function
            .parameters
            .iter()
            .any(|parameter| parameter.role == Role::Required);
        (!needs_arguments).then_some((main, function))
    }

    fn add_launcher(&mut self, outcome: Outcome, span: Span) -> DefinitionId {
        let root = self.input.root();
        let name = Identifier {
            text: LAUNCHER.into(),
            span,
        };
        let syntax = launcher_syntax(&name, &self.input.units[root].name, outcome);
        let launcher = self.top_level.declarations.add_definition(
            self.prefix,
            root,
            &name,
            Visibility::Private,
            Source::Syntax(syntax.into()),
        );
        // Nobody wrote its calls, so they are no uses, and their errors need a word more.
        let written_uses = self.recorder.replace_uses(Vec::new());
        let earlier = self.reporter.begin_capture();
        self.check_definition(launcher);
        let mut captured = self.reporter.end_capture(earlier);
        captured.amend_all(wording::explain_entry);
        self.reporter.release(captured);
        self.recorder.replace_uses(written_uses);
        launcher
    }
}

/// `fun run-main() { main(); () }` or `fun run-main() println(main())`.
fn launcher_syntax(name: &Identifier, module: &str, outcome: Outcome) -> Declaration {
    let span = name.span;
    let call = |callee: &str, argument| {
        let callee = Identifier {
            text: callee.into(),
            span,
        };
        Expression::call(Expression::name(callee), argument, Notation::Plain, span)
    };
    let node = |kind| Expression { kind, span };
    let run = call(&format!("{module}/main"), None);
    let body = match outcome {
        Outcome::Dropped => {
            let unit = node(tree::ExpressionKind::Tuple(Vec::new()));
            let statements = [run, unit].map(tree::Statement::Expression);
            node(tree::ExpressionKind::Block(statements.into()))
        }
        Outcome::Printed => call("println", Some(run)),
    };
    let function = tree::Function {
        type_parameters: Vec::new(),
        parameters: Vec::new(),
        result: None,
        body,
    };
    Declaration {
        kind: DeclarationKind::Function(name.clone(), function),
        visibility: tree::Visibility::Private,
        documentation: None,
        span,
    }
}

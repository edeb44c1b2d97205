//! What surrounds the expression that is being checked.

use crate::base::module::ModuleId;
use crate::base::name::{Identifier, Name};
use crate::base::source::Span;
use crate::check::infer::declarations::Declarations;
use crate::check::infer::input::Input;
use crate::check::infer::scope::Scope;
use crate::check::resolve::Target;
use crate::check::typed::DefinitionId;
use crate::check::types::Kind;
use crate::front::syntax::tree;

pub struct Context {
    pub module: ModuleId,
    /// None for a default field that is checked on its own.
    pub definition: Option<DefinitionId>,
    pub scope: Scope,
    /// The type variables of the enclosing signatures.
    pub type_variables: Vec<(Name, Kind)>,
    /// Outermost first.
    pub named_functions: Vec<NamedFunction>,
}

impl Context {
    pub fn new(module: ModuleId, definition: Option<DefinitionId>) -> Self {
        Self {
            module,
            definition,
            scope: Scope::default(),
            type_variables: Vec::new(),
            named_functions: Vec::new(),
        }
    }

    /// Whether the user wrote the code here. Nobody wrote a derived function.
    pub fn is_user_code(&self, input: &Input, declarations: &Declarations) -> bool {
        let is_derived = |definition| declarations.info[definition].is_derived;
        !input.is_library(self.module) && !self.definition.is_some_and(is_derived)
    }
}

/// An enclosing `fun`.
#[derive(Clone)]
pub struct NamedFunction {
    pub name: Identifier,
    pub target: Target,
    /// Of the variables of its signature.
    pub level: u32,
    pub last_parameter: Option<Span>,
}

impl NamedFunction {
    pub fn new(name: &Identifier, syntax: &tree::Function, target: Target, level: u32) -> Self {
        let last_parameter = syntax.parameters.last().map(|parameter| parameter.span);
        Self {
            name: name.clone(),
            target,
            level,
            last_parameter,
        }
    }
}

//! What the modules declare, and the meaning of written types. It checks no expression.
//!
//! `declare` enters every name. Signatures and the annotations in bodies are read later, when a
//! body needs them.

mod annotation;
mod builtins;
mod convert;
mod data;
mod declare;
mod derived;
mod fields;
mod header;
mod imported;
mod kind_solver;
mod kinds;
mod lookup;
mod tables;
mod type_names;
mod unseen;
mod view;

use std::mem;

pub use self::annotation::AnnotationSite;
use self::annotation::Annotations;
use self::builtins::Common;
pub use self::header::Header;
pub use self::tables::{Declarations, Progress, Source};
use self::type_names::{Alias, AliasId, TypeItem};
pub use self::view::ModuleView;
use crate::base::module::ModuleId;
use crate::base::name::Name;
use crate::check::infer::context::Context;
use crate::check::infer::input::Input;
use crate::check::infer::reporter::{Reported, Reporter, Subject};
use crate::check::typed::DefinitionId;
use crate::check::types::{Kind, Prefix};
use crate::diagnostics::Diagnostic;

pub struct Declarer<'a> {
    input: &'a Input<'a>,
    prefix: &'a mut Prefix,
    reporter: &'a mut Reporter,
    declarations: &'a mut Declarations,
    /// The module whose names are in scope.
    module: ModuleId,
    enclosing: Enclosing<'a>,
}

/// What an annotation inside a body can refer to. At the top level there is nothing.
#[derive(Clone, Copy, Default)]
struct Enclosing<'a> {
    definition: Option<DefinitionId>,
    type_variables: &'a [(Name, Kind)],
}

pub fn declare(input: &Input, prefix: &mut Prefix, reporter: &mut Reporter) -> Declarations {
    let mut declarations = Declarations::new(prefix);
    let context = Context::new(input.root(), None);
    Declarer::new(input, prefix, reporter, &mut declarations, &context).declare_all();
    declarations
}

impl<'a> Declarer<'a> {
    pub fn new(
        input: &'a Input<'a>,
        prefix: &'a mut Prefix,
        reporter: &'a mut Reporter,
        declarations: &'a mut Declarations,
        context: &'a Context,
    ) -> Self {
        let enclosing = Enclosing {
            definition: context.definition,
            type_variables: &context.type_variables,
        };
        Self {
            input,
            prefix,
            reporter,
            declarations,
            module: context.module,
            enclosing,
        }
    }

    /// Runs `work` for a declaration at the top level of a module.
    fn within<T>(&mut self, module: ModuleId, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer_module = mem::replace(&mut self.module, module);
        let outer_enclosing = mem::take(&mut self.enclosing);
        let outer_subject = self.reporter.replace_subject(Subject::default());
        let result = work(self);
        self.reporter.replace_subject(outer_subject);
        self.enclosing = outer_enclosing;
        self.module = outer_module;
        result
    }

    fn view(&self) -> ModuleView<'_> {
        ModuleView {
            input: self.input,
            declarations: self.declarations,
            module: self.module,
        }
    }

    fn report(&mut self, error: Diagnostic) -> Reported {
        self.reporter.report(self.prefix, error)
    }
}

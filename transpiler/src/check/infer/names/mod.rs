//! What names mean at one point of a body. This is the resolver's `Environment`, and it words the
//! resolver's errors. It checks no expression and binds no local.

mod completion;
mod conversions;
mod environment;
mod errors;
mod naming;
mod remedies;

pub use self::remedies::UseSite;
use crate::base::source::Span;
use crate::check::infer::context::Context;
use crate::check::infer::declarations::{Declarer, ModuleView};
use crate::check::infer::definitions::TopLevel;
use crate::check::infer::input::Input;
use crate::check::infer::locals::Locals;
use crate::check::infer::reporter::{Reported, Reporter};
use crate::check::resolve::{Interrupt, Resolver};
use crate::check::typed::{DefinitionId, TypePrinter};
use crate::check::types::Prefix;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::resolution as wording;

pub struct NameScope<'a> {
    pub input: &'a Input<'a>,
    pub prefix: &'a mut Prefix,
    pub reporter: &'a mut Reporter,
    pub top_level: &'a mut TopLevel,
    pub locals: &'a Locals,
    pub context: &'a Context,
}

/// Puts questions to the resolver, and has the definitions inferred that it needs for an answer.
pub trait Asker {
    fn names(&mut self) -> NameScope<'_>;

    fn infer_definition(&mut self, definition: DefinitionId);

    /// None if the search passed a limit, which is then reported at `span`.
    fn ask<T>(
        &mut self,
        span: Span,
        question: impl Fn(&mut Resolver) -> Result<T, Interrupt>,
    ) -> Option<T> {
        loop {
            let mut names = self.names();
            let text = names.input.text(span);
            let answer = question(&mut names.resolver());
            let error = match answer {
                Ok(answer) => return Some(answer),
                Err(Interrupt::Needs(definitions)) => {
                    for definition in definitions {
                        self.infer_definition(definition);
                    }
                    continue;
                }
                Err(Interrupt::TooDeep) => wording::too_deep(span, text),
                Err(Interrupt::TooManySteps) => {
                    names.top_level.shorten_searches();
                    wording::too_many_steps(span, text)
                }
            };
            names.report(error);
            return None;
        }
    }
}

impl NameScope<'_> {
    pub fn resolver(&mut self) -> Resolver<'_> {
        let steps = self.top_level.search_steps();
        Resolver::new(self, steps)
    }

    pub fn is_user_code(&self) -> bool {
        self.context.is_user_code(self.input, self.top_level)
    }

    pub fn view(&self) -> ModuleView<'_> {
        ModuleView {
            input: self.input,
            declarations: self.top_level,
            module: self.context.module,
        }
    }

    pub fn printer(&self) -> TypePrinter<'_> {
        TypePrinter::new(&self.prefix.types, &self.top_level.data)
    }

    pub fn report(&mut self, error: Diagnostic) -> Reported {
        self.reporter.report(self.prefix, error)
    }

    fn declarer(&mut self) -> Declarer<'_> {
        self.top_level
            .declarer(self.input, self.prefix, self.reporter, self.context)
    }
}

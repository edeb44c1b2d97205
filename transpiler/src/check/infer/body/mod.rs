//! The type rules, for one body. Each expression is checked against a type, which is a fresh
//! unknown where it is to be inferred.
//!
//! `definition` is the way in, and `expression` has the case for each form. `name`, `choose` and
//! `implicits` put the questions to the resolver, and `evidence` spells out its answers.

mod additions;
mod assemble;
mod assignment;
mod block;
mod call;
mod choose;
mod compound;
mod construct;
mod conversions;
mod definition;
mod evidence;
mod expression;
mod fields;
mod foresee;
mod foresee_scopes;
mod format;
mod function;
mod groups;
mod guesses;
mod hints;
mod implicits;
mod loops;
mod matching;
mod name;
mod parameters;
mod pattern;
mod places;
mod record;
mod shared_names;
mod sugar;
mod update;
mod wrapper;

use self::call::{CallSite, Callee};
use self::choose::Chosen;
use self::construct::Defaults;
pub use self::definition::{check_defaults, check_definition};
use self::evidence::Speller;
use self::expression::{after, written_name};
use self::function::Owner;
use self::implicits::Supplied;
use crate::base::source::Span;
use crate::check::infer::context::Context;
use crate::check::infer::declarations::{AnnotationSite, Declarer};
use crate::check::infer::definitions::{Scheduler, TopLevel};
use crate::check::infer::effects::{EffectChecker, EffectLog};
use crate::check::infer::input::Input;
use crate::check::infer::locals::Locals;
use crate::check::infer::names::{Asker, NameScope};
use crate::check::infer::recorder::Recorder;
use crate::check::infer::reporter::{Reported, Reporter};
use crate::check::infer::scope::Naming;
use crate::check::infer::unifier::Unifier;
use crate::check::typed::{DefinitionId, Expression, ExpressionKind, LocalId};
use crate::check::types::{DataId, Prefix, TypeId};
use crate::diagnostics::Diagnostic;
use crate::front::syntax::tree;

struct BodyChecker<'a> {
    input: &'a Input<'a>,
    prefix: &'a mut Prefix,
    reporter: &'a mut Reporter,
    top_level: &'a mut TopLevel,
    locals: &'a mut Locals,
    recorder: &'a mut Recorder,
    context: Context,
    log: EffectLog,
    defaults: Defaults,
    /// The last value that did not fit, and the head of its type, which the error has erased.
    misfit: Option<(Span, DataId)>,
}

impl<'a> BodyChecker<'a> {
    fn new(scheduler: &'a mut Scheduler, context: Context) -> Self {
        Self {
            input: scheduler.input,
            prefix: scheduler.prefix,
            reporter: scheduler.reporter,
            top_level: scheduler.top_level,
            locals: scheduler.locals,
            recorder: scheduler.recorder,
            context,
            log: EffectLog::default(),
            defaults: Defaults::default(),
            misfit: None,
        }
    }

    fn declarer(&mut self) -> Declarer<'_> {
        self.top_level
            .declarer(self.input, self.prefix, self.reporter, &self.context)
    }

    fn effects(&mut self) -> EffectChecker<'_> {
        EffectChecker {
            input: self.input,
            prefix: self.prefix,
            reporter: self.reporter,
            declarations: self.top_level,
            locals: self.locals,
            log: &mut self.log,
        }
    }

    fn unifier(&mut self) -> Unifier<'_> {
        Unifier {
            input: self.input,
            prefix: self.prefix,
            reporter: self.reporter,
            declarations: self.top_level,
            module: self.context.module,
        }
    }

    fn report(&mut self, error: Diagnostic) -> Reported {
        self.reporter.report(self.prefix, error)
    }

    fn show<const N: usize>(&mut self, types: [TypeId; N]) -> [String; N] {
        self.top_level.show(self.prefix, types)
    }

    /// Stands for an expression whose error is known.
    fn failed(&mut self, expected: TypeId, span: Span) -> Expression {
        self.reporter.follow_up();
        self.prefix.poison(expected);
        Expression {
            kind: ExpressionKind::Error,
            ty: self.prefix.error,
            span,
        }
    }

    fn annotation(&mut self, site: AnnotationSite, ty: &tree::Type) -> TypeId {
        self.declarer().annotation(site, ty).0
    }

    /// As the nearest binding.
    fn bring_into_scope(&mut self, local: LocalId, naming: Naming) {
        let scope = &mut self.context.scope;
        scope.add(self.locals[local].name.clone(), local, naming, scope.len());
    }

    /// A use of a local that has no type arguments.
    fn read(&mut self, local: LocalId, span: Span) -> Expression {
        self.locals.usage(local).is_used = true;
        if self.locals.is_var(local) || self.locals.usage(local).uses_var {
            self.log.add_jump();
        }
        Expression {
            kind: ExpressionKind::Local(local, Vec::new()),
            ty: self.locals[local].ty,
            span,
        }
    }
}

impl Asker for BodyChecker<'_> {
    fn names(&mut self) -> NameScope<'_> {
        NameScope {
            input: self.input,
            prefix: self.prefix,
            reporter: self.reporter,
            top_level: self.top_level,
            locals: self.locals,
            context: &self.context,
        }
    }

    fn infer_definition(&mut self, definition: DefinitionId) {
        let mut scheduler = Scheduler {
            input: self.input,
            prefix: self.prefix,
            reporter: self.reporter,
            top_level: self.top_level,
            locals: self.locals,
            recorder: self.recorder,
        };
        scheduler.check_definition(definition);
    }
}

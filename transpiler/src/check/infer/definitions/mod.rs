//! Checks the top-level definitions: those with a signature in order, and the others when their
//! type is first needed.

mod cycles;
mod entry;
mod finish;
mod group;
mod top_level;

use std::mem;

use self::entry::EntryPoint;
use self::group::Member;
use self::top_level::Dependencies;
pub use self::top_level::TopLevel;
use super::{LibraryCheck, ResolutionId, body};
use crate::check::infer::context::Context;
use crate::check::infer::declarations::{Declarer, Header, Progress};
use crate::check::infer::effects::{EffectChecker, EffectLog, Start};
use crate::check::infer::input::Input;
use crate::check::infer::locals::Locals;
use crate::check::infer::recorder::Recorder;
use crate::check::infer::reporter::{Reporter, Subject};
use crate::check::typed::{Constructor, ConstructorId, DefinitionId, LocalId};
use crate::check::types::{DataId, Prefix};

pub struct Scheduler<'a> {
    pub input: &'a Input<'a>,
    pub prefix: &'a mut Prefix,
    pub reporter: &'a mut Reporter,
    pub top_level: &'a mut TopLevel,
    pub locals: &'a mut Locals,
    pub recorder: &'a mut Recorder,
}

/// What the stores have gathered about one declaration.
struct Gathered {
    subject: Subject,
    dependencies: Dependencies,
    locals: Vec<LocalId>,
    resolutions: Vec<ResolutionId>,
}

impl Scheduler<'_> {
    pub fn check_all(&mut self) -> EntryPoint {
        let checks_library = self.input.settings.library == LibraryCheck::All;
        for definition in self.top_level.definitions.ids() {
            let module = self.top_level.definitions[definition].module;
            if checks_library || !self.input.is_library(module) {
                self.check_definition(definition);
            }
        }
        for data in self.top_level.data.ids() {
            self.check_default_fields(data);
        }
        let entry = self.find_entry();
        while let Some(definition) = self.top_level.reached.pop() {
            self.check_definition(definition);
        }
        let with_vars = mem::take(&mut self.top_level.with_vars);
        self.effects(&mut EffectLog::default())
            .report_escaping_vars(&with_vars);
        self.settle_lingering();
        self.reporter.extend(cycles::value_cycles(
            self.input,
            &self.top_level.definitions,
        ));
        entry
    }

    /// Does nothing if its check has begun. It may be called in the middle of another body.
    pub fn check_definition(&mut self, definition: DefinitionId) {
        if self.top_level.info[definition].progress != Progress::Waiting {
            return;
        }
        let mut context = Context::new(
            self.top_level.definitions[definition].module,
            Some(definition),
        );
        let header = self.declarer(&context).header(definition);
        for variable in &header.rigid {
            let variable = &self.prefix.types.variables[*variable];
            context
                .type_variables
                .push((variable.name.clone(), variable.kind.clone()));
        }
        let outer_inclusions = mem::take(&mut self.prefix.inclusions);
        let outer_level = mem::replace(&mut self.prefix.level, 1);
        let outer_overflowed = mem::take(&mut self.prefix.overflowed);
        let mark = self.prefix.mark();

        let position = self.top_level.unfinished.len();
        self.top_level.unfinished.push(None);
        self.top_level.declarations.info[definition].progress = Progress::Started(position);
        let member = self.check_member(definition, &header, context);
        let lowest = member.gathered.dependencies.lowest;
        self.top_level.unfinished[position] = Some(member);
        // As in Tarjan's algorithm, a group is whole once it needs nothing lower on the stack.
        match lowest {
            Some(lowest) if lowest < position => self.top_level.dependencies.reach(lowest),
            _ => {
                let members = self.top_level.unfinished.drain(position..);
                let members = members.flatten().collect();
                self.finish_group(members, self.top_level.definitions[definition].module);
                if self.top_level.lingering.is_none() {
                    self.prefix.recycle(mark);
                }
            }
        }

        self.prefix.inclusions = outer_inclusions;
        self.prefix.level = outer_level;
        self.prefix.overflowed = outer_overflowed;
    }

    fn check_member(
        &mut self,
        definition: DefinitionId,
        header: &Header,
        context: Context,
    ) -> Member {
        let ty = self.prefix.instantiate(&header.holes, header.ty).0;
        self.top_level.declarations.definitions[definition].ty = ty;
        let subject = if self.top_level.info[definition].is_derived {
            Subject::derived(self.top_level.definitions[definition].name.clone())
        } else {
            Subject::default()
        };
        let ((body, log), gathered) = self.gather(subject, |scheduler| {
            body::check_definition(scheduler, context, definition)
        });
        Member {
            definition,
            body,
            log,
            gathered,
            inclusions: mem::take(&mut self.prefix.inclusions),
        }
    }

    /// A default is checked at each use. This finds the errors of those that nothing uses.
    fn check_default_fields(&mut self, data: DataId) {
        let module = self.top_level.data[data].module;
        if self.input.is_library(module) {
            return;
        }
        for index in 0..self.top_level.data[data].constructors.len() {
            let constructor = ConstructorId { data, index };
            let Constructor { fields, span, .. } = self.top_level.constructor_at(constructor);
            let span = *span;
            if (0..fields.len()).all(|at| self.top_level.default_of(constructor, at).is_none()) {
                continue;
            }
            let (mut log, gathered) = self.gather(Subject::default(), |scheduler| {
                body::check_defaults(scheduler, constructor)
            });
            self.gather(gathered.subject, |scheduler| {
                scheduler
                    .effects(&mut log)
                    .solve_inclusions(Start::default(), &[], 0);
                scheduler.finish_records(&gathered.locals, &gathered.resolutions);
                scheduler.reporter.report_overflow(scheduler.prefix, span);
            });
        }
    }

    /// Runs `work` for one declaration, apart from the one that it may have interrupted.
    fn gather<T>(&mut self, subject: Subject, work: impl FnOnce(&mut Self) -> T) -> (T, Gathered) {
        let outer = self.replace_gathered(Gathered {
            subject,
            dependencies: Dependencies::default(),
            locals: Vec::new(),
            resolutions: Vec::new(),
        });
        let result = work(self);
        (result, self.replace_gathered(outer))
    }

    fn replace_gathered(&mut self, new: Gathered) -> Gathered {
        Gathered {
            subject: self.reporter.replace_subject(new.subject),
            dependencies: mem::replace(&mut self.top_level.dependencies, new.dependencies),
            locals: self.locals.replace_pending(new.locals),
            resolutions: self.recorder.replace_pending(new.resolutions),
        }
    }

    fn declarer<'s>(&'s mut self, context: &'s Context) -> Declarer<'s> {
        self.top_level
            .declarer(self.input, self.prefix, self.reporter, context)
    }

    fn effects<'s>(&'s mut self, log: &'s mut EffectLog) -> EffectChecker<'s> {
        EffectChecker {
            input: self.input,
            prefix: self.prefix,
            reporter: self.reporter,
            declarations: self.top_level,
            locals: self.locals,
            log,
        }
    }
}

//! The top level of the program, as a body sees it.

use std::ops::Deref;

use super::group::Member;
use crate::base::limits;
use crate::base::source::Span;
use crate::check::infer::context::Context;
use crate::check::infer::declarations::{Declarations, Declarer, Progress};
use crate::check::infer::input::Input;
use crate::check::infer::reporter::Reporter;
use crate::check::typed::DefinitionId;
use crate::check::types::{Inclusion, Prefix, TypeId, UnknownId};

/// A body can read the declarations, ask for those that have not been read yet, and say which
/// definitions it uses. Only the `Scheduler` can reach the fields.
pub struct TopLevel {
    pub(super) declarations: Declarations,
    /// Library definitions that are used, and may not have been checked yet.
    pub(super) reached: Vec<DefinitionId>,
    /// The well-typed definitions that have a `var`. Whether it escapes depends on their callees.
    pub(super) with_vars: Vec<DefinitionId>,
    /// A stack of the definitions that are being inferred, which are None, and of those that wait
    /// for the rest of their recursive group.
    pub(super) unfinished: Vec<Option<Member>>,
    /// Of the body that is being checked.
    pub(super) dependencies: Dependencies,
    /// What is still open about top-level values that were not generalised. None if there are no
    /// such values.
    pub(super) lingering: Option<Vec<Inclusion>>,
    search_steps: usize,
}

/// How a body uses the definitions that are still unfinished.
#[derive(Default)]
pub(super) struct Dependencies {
    /// The lowest position on the stack that it depends on.
    pub lowest: Option<usize>,
    pub early_uses: Vec<EarlyUse>,
}

/// A use of an unfinished definition, at other types for the variables that its signature names.
pub(super) struct EarlyUse {
    pub definition: DefinitionId,
    pub arguments: Vec<TypeId>,
    pub ty: TypeId,
    pub span: Span,
}

/// Even after many searches that ran out, each gets this many steps.
const FEWEST_STEPS: usize = 5_000;

impl TopLevel {
    pub fn new(declarations: Declarations) -> Self {
        Self {
            declarations,
            reached: Vec::new(),
            with_vars: Vec::new(),
            unfinished: Vec::new(),
            dependencies: Dependencies::default(),
            lingering: None,
            search_steps: limits::SEARCH_STEPS,
        }
    }

    pub fn declarer<'a>(
        &'a mut self,
        input: &'a Input<'a>,
        prefix: &'a mut Prefix,
        reporter: &'a mut Reporter,
        context: &'a Context,
    ) -> Declarer<'a> {
        Declarer::new(input, prefix, reporter, &mut self.declarations, context)
    }

    /// Notes that the body uses a definition at this type, with these type arguments.
    pub fn add_use(
        &mut self,
        input: &Input,
        definition: DefinitionId,
        ty: TypeId,
        arguments: &[TypeId],
        span: Span,
    ) {
        if let Some(position) = self.unfinished_position(definition) {
            self.dependencies.reach(position);
            if !arguments.is_empty() {
                self.dependencies.early_uses.push(EarlyUse {
                    definition,
                    arguments: arguments.to_vec(),
                    ty,
                    span,
                });
            }
        } else if self.info[definition].progress == Progress::Waiting
            && input.is_library(self.definitions[definition].module)
        {
            self.reached.push(definition);
        }
    }

    /// Keeps an unknown of a value's type open for all later definitions to solve.
    pub fn keep_open(&mut self, prefix: &mut Prefix, unknown: UnknownId) {
        prefix.lower(unknown, 0);
        self.lingering.get_or_insert_default();
    }

    /// How many steps the next search of the resolver may take.
    pub fn search_steps(&self) -> usize {
        self.search_steps
    }

    /// For after a search has run out of steps, so that many such searches still end soon.
    pub fn shorten_searches(&mut self) {
        self.search_steps = (self.search_steps / 2).max(FEWEST_STEPS);
    }

    pub fn finish(self) -> Declarations {
        self.declarations
    }
}

impl Deref for TopLevel {
    type Target = Declarations;

    fn deref(&self) -> &Declarations {
        &self.declarations
    }
}

impl Dependencies {
    pub fn reach(&mut self, position: usize) {
        self.lowest = Some(self.lowest.map_or(position, |lowest| lowest.min(position)));
    }
}

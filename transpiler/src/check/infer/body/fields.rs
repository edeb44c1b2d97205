//! `x.f` reads the field `f` of `x` where it could mean nothing else but an error.

use super::{BodyChecker, CallSite};
use crate::check::infer::names::Asker;
use crate::check::resolve::{Candidate, Candidates, Lookup, Target, Written};
use crate::check::typed::Body;
use crate::check::types::Type;
use crate::front::syntax::tree::Notation;

impl BodyChecker<'_> {
    /// The selector of this name for the receiver's type, and the name as it finds that. It looks
    /// past plain locals.
    pub(super) fn field(
        &mut self,
        site: &mut CallSite,
        name: &Written,
    ) -> Option<(Written, Candidate)> {
        if site.notation != Notation::Dot
            || site.arguments.len() != 1
            || name.lookup != Lookup::Anything
        {
            return None;
        }
        let receiver = self.infer_argument(site, 0, None);
        let owner = self.prefix.head(receiver)?;
        let name = Written {
            lookup: Lookup::Overloaded,
            ..name.clone()
        };
        let candidates = self.names().lookup(&name);
        let is_field = |candidate: &Candidate| match candidate.target {
            Target::Definition(id) => {
                let body = &self.top_level.definitions[id].body;
                matches!(body, Body::Selector(data, _) if *data == owner)
            }
            _ => false,
        };
        let selector = candidates.all().find(is_field)?;
        Some((name, selector))
    }

    /// Whether the name means a local that no call can take an argument to.
    pub(super) fn is_uncallable_local(&mut self, candidates: &Candidates) -> bool {
        let Some(Target::Local(local)) = candidates.only().map(|only| only.target) else {
            return false;
        };
        matches!(
            self.prefix.node(self.locals[local].ty),
            Type::Named(_) | Type::Apply(..) | Type::Variable(_)
        )
    }
}

//! Follows `use` lines, which may form cycles.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::paths::{PathSite, Use};
use super::resolve::{Presence, Query};
use super::{Binding, Crates, Meaning, Namespace, RustModuleId, Visibility};
use crate::base::limits;

#[derive(Default)]
pub struct Resolution {
    /// The lines being followed, which a cycle would follow again.
    following: Vec<Rc<Use>>,
    steps: usize,
    glob_sources: FxHashMap<*const Use, Option<Meaning>>,
}

impl Crates<'_> {
    /// A query with a budget of its own, unless it is part of another.
    pub(super) fn begin(&mut self, namespace: Namespace, presence: Presence) -> Query {
        if self.resolution.following.is_empty() {
            self.resolution.steps = 0;
        }
        Query::new(namespace, presence)
    }

    /// Runs `work` as if no other name were being looked up.
    pub(super) fn apart(&mut self, work: impl FnOnce(&mut Self)) {
        let following = std::mem::take(&mut self.resolution.following);
        let steps = self.resolution.steps;
        work(self);
        self.resolution.following = following;
        self.resolution.steps = steps;
    }

    /// What leaves the crate may be in another namespace, so it comes last.
    pub(super) fn imported(
        &mut self,
        module: RustModuleId,
        name: &str,
        query: Query,
    ) -> Option<Binding> {
        let mut outside = None;
        for line in self.modules[module].uses.get(name)?.clone() {
            let Some(inner) = self.follow_line(&line, query) else {
                continue;
            };
            let binding = self.through(&line, inner);
            if !matches!(binding.meaning, Meaning::Outside(_)) {
                return Some(binding);
            }
            outside.get_or_insert(binding);
        }
        outside
    }

    /// What a `use` makes of a binding. It cannot widen what may see it.
    pub(super) fn through(&self, line: &Use, inner: Binding) -> Binding {
        let item = &self.items[line.item];
        let visibility = match item.visibility {
            Visibility::Within(scope) if self.is_visible_in(inner.visibility, scope) => {
                item.visibility
            }
            _ => inner.visibility,
        };
        Binding {
            meaning: inner.meaning,
            visibility,
            line: Some(line.item),
            disabled: item.disabled.clone().or(inner.disabled),
        }
    }

    fn follow_line(&mut self, line: &Rc<Use>, query: Query) -> Option<Binding> {
        let item = &self.items[line.item];
        let module = item.module;
        let state = &mut self.resolution;
        state.steps += 1;
        if !query.admits(&item.disabled)
            || state.steps > limits::RUST_PATH_STEPS
            || state.following.iter().any(|other| Rc::ptr_eq(other, line))
        {
            return None;
        }
        state.following.push(line.clone());
        let found = self.follow(module, &line.path, PathSite::Use, query);
        self.resolution.following.pop();
        found
    }

    pub(super) fn glob_source(&mut self, line: &Rc<Use>, query: Query) -> Option<Meaning> {
        if self.items[line.item].disabled.is_some() {
            return Some(self.follow_line(line, query.for_types())?.meaning);
        }
        if let Some(known) = self.resolution.glob_sources.get(&Rc::as_ptr(line)) {
            return known.clone();
        }
        let found = self.follow_line(line, Query::new(Namespace::Type, Presence::Enabled));
        let source = found.and_then(|found| self.settle(found.meaning, Namespace::Type).ok());
        // Inside a cycle, a path may fail only for want of a line that is being followed.
        if source.is_some() || self.resolution.following.is_empty() {
            self.resolution
                .glob_sources
                .insert(Rc::as_ptr(line), source.clone());
        }
        source
    }
}

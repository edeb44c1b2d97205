//! Paths and `use` lines, and what they lead to.

use super::resolve::{Presence, Query};
use super::{
    Binding, CrateId, Crates, ItemId, ItemKind, Meaning, Namespace, Outside, RustModuleId, Tokens,
    Visibility, described, macros,
};
use crate::base::limits;
use crate::base::toolchain::Edition;
use crate::diagnostics::wording::rust_import::ImportError;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RustPath {
    /// It starts with `::`.
    pub is_global: bool,
    /// Without `r#` and arguments.
    pub segments: Vec<String>,
}

/// One leaf of a `use`.
pub struct Use {
    pub item: ItemId,
    /// None for a glob.
    pub name: Option<String>,
    pub path: RustPath,
}

/// Where a path stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PathSite {
    Use,
    Code,
}

impl RustPath {
    /// Stops before any arguments.
    pub fn take(tokens: &mut Tokens) -> Self {
        let is_global = tokens.eat("::");
        let mut segments = Vec::new();
        while let Some(segment) = tokens.word() {
            segments.push(segment);
            if !tokens.eat("::") {
                break;
            }
        }
        Self {
            is_global,
            segments,
        }
    }
}

pub fn uses(item: ItemId, tree: Tokens) -> Vec<Use> {
    let mut uses = Vec::new();
    let mut pending = vec![(RustPath::default(), tree)];
    while let Some((mut path, mut tree)) = pending.pop() {
        let more = RustPath::take(&mut tree);
        path.is_global |= more.is_global;
        // `io::{self}` imports `io`.
        if more.segments != ["self"] || path.segments.is_empty() {
            path.segments.extend(more.segments);
        }
        let name = if let Some(group) = tree.group("{") {
            let branches = group.split_at_commas().into_iter().rev();
            pending.extend(branches.map(|branch| (path.clone(), branch)));
            continue;
        } else if tree.eat("*") {
            None
        } else if tree.eat("as") {
            Some(tree.word().unwrap_or_default())
        } else {
            Some(path.segments.last().cloned().unwrap_or_default())
        };
        uses.push(Use { item, name, path });
    }
    uses
}

impl Crates<'_> {
    /// What a path means in the code of a module. It is not followed into another crate.
    pub fn resolve(
        &mut self,
        module: RustModuleId,
        path: &RustPath,
        namespace: Namespace,
    ) -> Option<Meaning> {
        let query = self.begin(namespace, Presence::Enabled);
        Some(self.follow(module, path, PathSite::Code, query)?.meaning)
    }

    /// Follows a path into the crate that it starts with. It may leave that one too.
    pub fn step_into(
        &mut self,
        outside: &Outside,
        namespace: Namespace,
    ) -> Result<Meaning, ImportError> {
        let unknown = || ImportError::NotFound(outside.path.join("::"));
        let (name, rest) = outside.path.split_first().ok_or_else(unknown)?;
        let krate = self.dependency(outside.from, name)?;
        let root = Binding::open(Meaning::Module(self.crates[krate].root));
        let query = Query::new(namespace, Presence::Enabled);
        match self.descend(root, rest, query) {
            Some(found) => Ok(found.meaning),
            None if described::is_std(name) => {
                Err(ImportError::Undescribed(outside.path.join("::")))
            }
            None => Err(unknown()),
        }
    }

    /// Follows a meaning through other crates to its end.
    pub fn settle(
        &mut self,
        mut meaning: Meaning,
        namespace: Namespace,
    ) -> Result<Meaning, ImportError> {
        for _ in 0..limits::NESTING {
            let Meaning::Outside(outside) = &meaning else {
                return Ok(meaning);
            };
            meaning = self.step_into(outside, namespace)?;
        }
        Err(ImportError::NotFound(String::new()))
    }

    pub(super) fn follow(
        &mut self,
        module: RustModuleId,
        path: &RustPath,
        site: PathSite,
        query: Query,
    ) -> Option<Binding> {
        let (first, rest) = path.segments.split_first()?;
        let krate = self.modules[module].krate;
        let root = self.crates[krate].root;
        let own = if rest.is_empty() {
            query
        } else {
            query.for_types()
        };
        let is_from_root = self.crates[krate].edition == Edition::FIRST
            && (path.is_global || site == PathSite::Use);
        let start = match &**first {
            "crate" => Some(Binding::open(Meaning::Module(root))),
            "self" | "super" => self.descend(
                Binding::open(Meaning::Module(self.named_module(module))),
                &path.segments[..1],
                own,
            ),
            _ if first.starts_with(macros::CRATE_PREFIX) => {
                let home = self
                    .crates
                    .ids()
                    .find(|id| macros::crate_word(*id) == *first)?;
                Some(Binding::open(Meaning::Module(self.crates[home].root)))
            }
            _ if is_from_root => self.search(root, first, own).into_iter().next(),
            _ if path.is_global => None,
            // A glob cannot hide a crate from a `use`, so the globs need not be resolved for it.
            _ if site == PathSite::Use
                && !self.binds(module, first)
                && self.may_name_crate(krate, first) =>
            {
                None
            }
            _ => self.search(module, first, own).into_iter().next(),
        };
        // After `use anyhow::anyhow`, a macro, `anyhow::Error` still starts at the crate.
        let is_namesake = |start: &Binding| match &start.meaning {
            Meaning::Outside(outside) => outside.path[0] == *first,
            _ => false,
        };
        let start = start.filter(|start| rest.is_empty() || !is_namesake(start));
        let start = start.unwrap_or_else(|| Binding::open(self.extern_name(krate, first)));
        self.descend(start, rest, query)
    }

    fn descend(&mut self, mut found: Binding, path: &[String], query: Query) -> Option<Binding> {
        for (position, name) in path.iter().enumerate() {
            let own = if position + 1 == path.len() {
                query
            } else {
                query.for_types()
            };
            let disabled = found.disabled.take();
            found = match (found.meaning, &**name) {
                (Meaning::Module(module), "self") => Binding::open(Meaning::Module(module)),
                (Meaning::Module(module), "super") => {
                    let parent = self.named_module(self.modules[module].parent?);
                    Binding::open(Meaning::Module(parent))
                }
                (Meaning::Module(module), _) => {
                    let mut found = self.search(module, name, own);
                    found.sort_by_key(|each| each.visibility != Visibility::Public);
                    found.into_iter().next()?
                }
                (Meaning::Item(item), _) => self.variant(item, name, own)?,
                (Meaning::Variant(_), _) => return None,
                (Meaning::Outside(mut outside), _) => {
                    outside.path.push(name.clone());
                    Binding::open(Meaning::Outside(outside))
                }
            };
            found.disabled = disabled.or(found.disabled);
        }
        Some(found)
    }

    /// A name that no module binds: a crate, or a part of Rust's prelude.
    pub(super) fn extern_name(&mut self, krate: CrateId, name: &str) -> Meaning {
        let root = self.crates[krate].root;
        let mut declared = self.modules[root].declared.get(name).into_iter().flatten();
        let line = declared.find(|id| {
            let item = &self.items[**id];
            item.kind == ItemKind::ExternCrate && item.disabled.is_none()
        });
        line.map_or_else(
            || Outside::named(krate, name),
            |line| self.meaning_of(*line),
        )
    }
}

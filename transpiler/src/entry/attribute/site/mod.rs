//! Finds the module that a marked item stands in, since a macro is told only its place in a file.

mod templates;

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

pub use self::templates::template;
use self::templates::{expansions, users_of};
use super::model::Model;
use super::source::{Kind, Source};
use super::walk::Hygiene;
use crate::base::source::{LineIndex, Position, Unit};
use crate::front::crates::{CrateId, Enclosure, RustFileId, RustModuleId};

/// What only the caller of a macro knows about its tokens.
pub trait Invocation {
    /// Of a token, or else of the attribute.
    fn location(&self, token: Option<usize>) -> Option<Location>;
    fn hygiene(&self, binder: usize, user: usize) -> Hygiene;
}

/// The line and the column count from one.
#[derive(Clone)]
pub struct Location {
    pub file: PathBuf,
    pub line: usize,
    pub column: usize,
}

/// A file, with the outermost module that has items in it. Several modules may share a path.
pub type Home = (RustModuleId, RustFileId);

/// The files of the host.
#[derive(Default)]
pub struct Files {
    homes: FxHashMap<PathBuf, Vec<Home>>,
    /// By the path that the caller has for it.
    recent: Option<(PathBuf, Vec<Home>, LineIndex)>,
    sources: FxHashMap<RustFileId, Source>,
}

impl Files {
    pub fn of(model: &mut Model) -> Self {
        let mut files = Self::default();
        let mut seen = Vec::new();
        for module in model.modules.clone() {
            let mut last = None;
            for item in model.crates.items_of(module) {
                let file = model.crates.items[item].place.file;
                if last.replace(file) != Some(file) && !seen.contains(&file) {
                    seen.push(file);
                    let path = whole(&model.crates.files[file].path);
                    files.homes.entry(path).or_default().push((module, file));
                }
            }
        }
        files
    }

    pub fn homes(&self, path: &Path) -> &[Home] {
        self.homes.get(&whole(path)).map_or(&[], |homes| homes)
    }

    /// For rustc, which has read the same files. There are several if it cannot be told.
    pub fn by_position(
        &mut self,
        model: &mut Model,
        item: &Source,
        invocation: &dyn Invocation,
    ) -> Vec<Enclosure> {
        let around = self.around(model, invocation.location(None));
        let is_template = around.iter().all(|it| template(model, it).is_some());
        if !is_template && model.expanded.is_empty() {
            return around;
        }
        let name = keyword(item).map(|keyword| keyword + 1);
        let named = self.around(model, invocation.location(name));
        let anchors = if is_template { named } else { around.clone() };
        let found = expansions(model, item, &anchors);
        match around.first().map(|it| template(model, it)) {
            _ if !found.is_empty() => found,
            _ if anchors.iter().any(|it| template(model, it).is_none()) => anchors,
            Some(Some(rules)) => users_of(model, rules),
            _ => vec![root(model)],
        }
    }

    fn around(&mut self, model: &mut Model, location: Option<Location>) -> Vec<Enclosure> {
        let Some(Location { file, line, column }) = location else {
            return Vec::new();
        };
        if self
            .recent
            .as_ref()
            .is_none_or(|(path, ..)| path.as_os_str() != file.as_os_str())
        {
            let homes = self.homes(&file).to_vec();
            let text = homes
                .first()
                .map(|(_, id)| model.crates.files[*id].tokens.whole_text());
            let lines = LineIndex::new(text.unwrap_or_default());
            self.recent = Some((file, homes, lines));
        }
        let [line, column] = [line, column].map(|count| count.saturating_sub(1) as u32);
        let mut found = Vec::new();
        if let Some((_, homes, lines)) = &self.recent {
            for &home in homes {
                let text = model.crates.files[home.1].tokens.whole_text();
                let offset = lines.offset(text, Position { line, column }, Unit::Char);
                found.push(enclosure(model, home, offset));
            }
        }
        found
    }

    /// Where positions are unknown, or belong to a text that is not saved: the places whose tokens
    /// agree longest with the item's, the nearest to `location` first.
    pub fn by_text(
        &mut self,
        model: &mut Model,
        item: &Source,
        location: Option<&Location>,
    ) -> Vec<Enclosure> {
        let mut homes = location.map_or(Vec::new(), |it| self.homes(&it.file).to_vec());
        let fallback = homes.first().map(|&(module, _)| Enclosure {
            module,
            owner: None,
        });
        if homes.is_empty() {
            homes.extend(self.homes.values().flatten());
        }
        let mut places = Vec::new();
        for home in homes {
            let tokens = &model.crates.files[home.1].tokens;
            let file = self
                .sources
                .entry(home.1)
                .or_insert_with(|| Source::of(tokens.clone()));
            for (length, offset) in likenesses(file, item) {
                let line = file.text[..offset].matches('\n').count();
                let distance = location.map_or(0, |it| it.line.abs_diff(line));
                places.push((usize::MAX - length, distance, home, offset as u32));
            }
        }
        places.sort_by_key(|&(shortfall, distance, ..)| (shortfall, distance));
        let best = places.iter().take_while(|place| place.0 == places[0].0);
        let mut found: Vec<_> = best
            .map(|&(.., home, at)| enclosure(model, home, at))
            .collect();
        if found.iter().all(|it| template(model, it).is_some()) {
            found.splice(..0, expansions(model, item, &[]));
        }
        found.extend(
            found
                .is_empty()
                .then(|| fallback.unwrap_or_else(|| root(model))),
        );
        found
    }
}

pub fn enclosure(model: &mut Model, (module, file): Home, offset: u32) -> Enclosure {
    let found = model.crates.enclosure(module, file, offset);
    if model
        .crates
        .ancestors(found.module)
        .any(|it| model.crates.modules[it].is_block)
    {
        model.scan(found.module);
    }
    found
}

/// The position of `fn`, `impl`, `trait` or `mod`.
pub fn keyword(item: &Source) -> Option<usize> {
    let mut at = 0;
    loop {
        match item.tokens[at].kind {
            Kind::Fn | Kind::Impl | Kind::Trait | Kind::Mod => return Some(at),
            Kind::End | Kind::Mark(b'=' | b':' | b';') | Kind::Declaration => return None,
            Kind::Invisible => at += 1,
            _ => at = item.tokens[at].next,
        }
    }
}

/// Each offset at which a file has the item's keyword and name, with how many tokens agree there.
pub fn likenesses(file: &Source, item: &Source) -> Vec<(usize, usize)> {
    let wanted = keyword(item).map_or(&[][..], |at| &item.tokens[at..]);
    let mut found = Vec::new();
    for (at, token) in file.tokens.iter().enumerate() {
        if wanted.first().is_some_and(|first| first.hash == token.hash) {
            let pairs = file.tokens[at..].iter().zip(wanted);
            let length = pairs
                .take_while(|(a, b)| a.kind == b.kind && a.hash == b.hash)
                .count();
            found.extend((length > 1).then_some((length, token.start)));
        }
    }
    found
}

fn root(model: &Model) -> Enclosure {
    Enclosure {
        module: model.crates.crates[CrateId::host()].root,
        owner: None,
    }
}

fn whole(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

//! The targets of a package, and the one that a program belongs to.

use std::path::{Path, PathBuf};

use super::Package;
use super::manifest::Toml;
use crate::base::ids::Id;
use crate::base::source::Loader;
use crate::base::toolchain::{CompiledCrate, Edition, Toolchain};
use crate::front::crates::files::{folder_of, tokens_of};
use crate::front::crates::paths::uses;
use crate::front::crates::text::Outline;
use crate::front::crates::{ItemId, ItemKind, Tokens};

#[derive(Clone, Debug)]
pub struct Target {
    pub kind: TargetKind,
    pub name: String,
    pub root: PathBuf,
    pub edition: Edition,
    pub required_features: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TargetKind {
    Library,
    Binary,
    Example,
    Test,
    Bench,
}

impl TargetKind {
    pub(super) const PROGRAMS: [Self; 4] = [Self::Binary, Self::Example, Self::Test, Self::Bench];

    /// Its table in a manifest, and its flag on Cargo's command line.
    pub fn word(self) -> &'static str {
        ["lib", "bin", "example", "test", "bench"][self as usize]
    }

    fn folder(self) -> &'static str {
        ["src", "src/bin", "examples", "tests", "benches"][self as usize]
    }

    pub fn has_dev_dependencies(self) -> bool {
        !matches!(self, Self::Library | Self::Binary)
    }
}

impl Target {
    pub(super) fn new(kind: TargetKind, name: &str, root: PathBuf, edition: Edition) -> Self {
        Self {
            kind,
            name: name.to_owned(),
            root,
            edition,
            required_features: Vec::new(),
        }
    }

    /// For a package without any.
    pub(super) fn stand_in(folder: &Path, edition: Edition) -> Self {
        Self::new(TargetKind::Library, "", folder.join("src/lib.rs"), edition)
    }

    /// From its table in a manifest. None if it has no file.
    pub(super) fn listed(
        kind: TargetKind,
        table: Toml,
        package: &str,
        folder: &Path,
        edition: Edition,
        exists: &mut dyn FnMut(&Path) -> bool,
    ) -> Option<Self> {
        let mut name = table.get("name").text().unwrap_or(package).to_owned();
        let mut usual = vec![
            format!("{}/{name}.rs", kind.folder()),
            format!("{}/{name}/main.rs", kind.folder()),
        ];
        if kind == TargetKind::Library {
            name = name.replace('-', "_");
            usual = vec!["src/lib.rs".to_owned()];
        } else if kind == TargetKind::Binary && name == package {
            usual.insert(0, "src/main.rs".to_owned());
        }
        let root = match table.get("path").text() {
            Some(path) => folder.join(path),
            None => usual
                .iter()
                .map(|path| folder.join(path))
                .find(|path| exists(path))?,
        };
        let edition = Edition::named(table.get("edition").text()).unwrap_or(edition);
        Some(Self {
            required_features: table.get("required-features").texts(),
            ..Self::new(kind, &name, root, edition)
        })
    }
}

impl Package {
    pub(super) fn compiled_target(&self, compiled: &CompiledCrate) -> Target {
        let is_given = |library: &Target| compiled.externs.contains(&library.name);
        let kind = match &self.library {
            Some(library) if !is_given(library) => TargetKind::Library,
            _ => TargetKind::Binary,
        };
        Target::new(kind, &self.name, compiled.root.clone(), compiled.edition)
    }

    /// The target nearest to `file` whose root mentions all the `wanted` names, or else the most.
    /// Of two that are equally near, the library comes first.
    pub fn target_for(
        &self,
        file: &Path,
        wanted: &[&str],
        loader: &mut dyn Loader,
        toolchain: &dyn Toolchain,
    ) -> Target {
        let whole = |path: &Path| std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        let file = whole(file);
        let mut targets = self.targets(toolchain);
        targets.sort_by_cached_key(|target| {
            let root = whole(&target.root);
            let folder = folder_of(&root);
            // Only a name can tell which of the examples or tests in one folder is meant.
            let is_told = !wanted.is_empty()
                || root.ends_with("main.rs")
                || target.kind == TargetKind::Library;
            let depth = (is_told && file.starts_with(&folder)).then(|| folder.components().count());
            let is_namesake = root.with_extension("") == file.with_extension("");
            std::cmp::Reverse((root == file, is_namesake, depth))
        });
        let mut best: Option<(usize, Target)> = None;
        for target in targets {
            let Ok(bytes) = loader.read(&target.root) else {
                continue;
            };
            let words: Vec<_> =
                tokens_of(&target.root, bytes).map_or(Vec::new(), |root| declared_words(&root));
            let count = wanted
                .iter()
                .filter(|name| words.iter().any(|word| word == *name))
                .count();
            if count == wanted.len() || whole(&target.root) == file {
                return target;
            }
            if best.as_ref().is_none_or(|(most, _)| count > *most) {
                best = Some((count, target));
            }
        }
        best.map_or_else(
            || Target::stand_in(&self.folder, self.edition),
            |(_, target)| target,
        )
    }

    /// Those of the manifest, and those that Cargo finds by their place.
    fn targets(&self, toolchain: &dyn Toolchain) -> Vec<Target> {
        let mut targets = Vec::from_iter(self.library.clone());
        for kind in TargetKind::PROGRAMS {
            targets.extend(self.listed.iter().filter(|each| each.kind == kind).cloned());
            let mut found = Vec::new();
            if kind == TargetKind::Binary {
                found.push((self.name.clone(), self.folder.join("src/main.rs")));
            }
            for entry in toolchain.list(&self.folder.join(kind.folder())) {
                let name = entry
                    .file_stem()
                    .unwrap_or_default()
                    .to_string_lossy()
                    .into_owned();
                match entry.extension() {
                    None => found.push((name, entry.join("main.rs"))),
                    Some(extension) if extension == "rs" => found.push((name, entry)),
                    Some(_) => {}
                }
            }
            for (name, root) in found {
                if targets.iter().all(|known| known.root != root) {
                    targets.push(Target::new(kind, &name, root, self.edition));
                }
            }
        }
        targets
    }
}

/// The names that the top of a file may bind, as far as one can tell without reading it.
fn declared_words(root: &Tokens) -> Vec<String> {
    let mut tokens = root.clone();
    let mut words = Vec::new();
    while !tokens.is_empty() {
        let Some(mut item) = Outline::take(&mut tokens) else {
            continue;
        };
        match (item.kind, item.body) {
            (ItemKind::Use, _) => {
                let lines = uses(ItemId::from_index(0), item.after_name);
                words.extend(lines.into_iter().filter_map(|line| line.name));
            }
            (ItemKind::MacroCall, Some(body)) => words.extend(body.leaves().map(str::to_owned)),
            _ => words.extend(item.name.word()),
        }
    }
    words
}

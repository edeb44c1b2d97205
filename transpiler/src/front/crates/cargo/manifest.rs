//! What a Cargo.toml says.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use toml::de::{DeTable, DeValue};

use super::{Target, TargetKind, folders_from};
use crate::base::source::Loader;
use crate::base::toolchain::Edition;
use crate::front::crates::files::folder_of;

pub struct Package {
    pub name: String,
    pub version: String,
    pub folder: PathBuf,
    /// The root folder of its workspace.
    pub workspace: PathBuf,
    pub edition: Edition,
    pub has_script: bool,
    pub library: Option<Target>,
    /// The others that the manifest lists.
    pub(super) listed: Vec<Target>,
    pub(super) features: BTreeMap<String, Vec<String>>,
    pub dependencies: Vec<Dependency>,
}

pub struct Dependency {
    /// Its name in the manifest, with `_` for `-`.
    pub key: String,
    pub package: String,
    pub is_renamed: bool,
    pub is_for_tests: bool,
    pub is_optional: bool,
    pub version: Option<String>,
    pub path: Option<PathBuf>,
}

/// A value of a TOML file, which may be absent.
#[derive(Clone, Copy)]
pub struct Toml<'a>(Option<&'a DeValue<'a>>);

impl<'a> Toml<'a> {
    /// What it can of a text with errors, since those are Cargo's to report.
    pub fn read<T>(text: &str, work: impl FnOnce(Toml) -> T) -> T {
        let (table, _) = DeTable::parse_recoverable(text);
        work(Toml(Some(&DeValue::Table(table.into_inner()))))
    }

    pub fn get(self, key: &str) -> Self {
        Self(self.0.and_then(|value| Some(value.get(key)?.get_ref())))
    }

    pub fn text(self) -> Option<&'a str> {
        self.0?.as_str()
    }

    pub fn texts(self) -> Vec<String> {
        self.items()
            .filter_map(Toml::text)
            .map(str::to_owned)
            .collect()
    }

    fn flag(self) -> Option<bool> {
        self.0?.as_bool()
    }

    pub(super) fn items(self) -> impl Iterator<Item = Self> {
        let items = self.0.and_then(DeValue::as_array).into_iter().flatten();
        items.map(|item| Self(Some(item.get_ref())))
    }

    fn entries(self) -> impl Iterator<Item = (&'a str, Self)> {
        let entries = self.0.and_then(DeValue::as_table).into_iter().flatten();
        entries.map(|(key, value)| (&**key.get_ref(), Self(Some(value.get_ref()))))
    }

    /// Itself, or the workspace's value if it says so.
    fn or_inherited(self, shared: Self) -> Self {
        if self.get("workspace").flag() == Some(true) {
            shared
        } else {
            self
        }
    }
}

impl Package {
    /// That in `folder`, or else the nearest above `file`.
    pub fn around(file: &Path, folder: Option<&Path>, loader: &mut dyn Loader) -> Option<Self> {
        let mut folders = folder
            .map(Path::to_owned)
            .into_iter()
            .chain(folders_from(&folder_of(file)));
        folders.find_map(|folder| Self::read(&folder, loader))
    }

    pub fn read(folder: &Path, loader: &mut dyn Loader) -> Option<Self> {
        let text = manifest_in(folder, loader)?;
        Some(Toml::read(&text, |own| {
            let (workspace, shared) = workspace_of(folder, own, loader);
            let make = |root: Toml, loader| {
                Self::of(folder, own, workspace, root.get("workspace"), loader)
            };
            match shared {
                Some(text) => Toml::read(&text, |root| make(root, loader)),
                None => make(own, loader),
            }
        }))
    }

    fn of(
        folder: &Path,
        own: Toml,
        workspace: PathBuf,
        shared: Toml,
        loader: &mut dyn Loader,
    ) -> Self {
        let package = own.get("package");
        let key = |key| {
            package
                .get(key)
                .or_inherited(shared.get("package").get(key))
                .text()
        };
        let name = key("name").unwrap_or_default();
        let edition = Edition::named(key("edition")).unwrap_or(Edition::FIRST);
        let mut exists = |path: &Path| loader.read(path).is_ok();
        let library = Target::listed(
            TargetKind::Library,
            own.get("lib"),
            name,
            folder,
            edition,
            &mut exists,
        );
        let mut listed = Vec::new();
        for kind in TargetKind::PROGRAMS {
            for table in own.get(kind.word()).items() {
                listed.extend(Target::listed(
                    kind,
                    table,
                    name,
                    folder,
                    edition,
                    &mut exists,
                ));
            }
        }
        let script = package.get("build");
        let features = own.get("features").entries();
        Self {
            name: name.to_owned(),
            version: key("version").unwrap_or("0.0.0").to_owned(),
            folder: folder.to_owned(),
            edition,
            has_script: script
                .flag()
                .unwrap_or_else(|| script.0.is_some() || exists(&folder.join("build.rs"))),
            library,
            listed,
            features: features
                .map(|(name, list)| (name.to_owned(), list.texts()))
                .collect(),
            dependencies: dependencies(own, shared.get("dependencies")),
            workspace,
        }
    }

    /// These features, and all that they turn on.
    pub fn features_for<'w>(&'w self, wanted: impl Iterator<Item = &'w str>) -> Vec<String> {
        let mut pending: Vec<_> = wanted.collect();
        let mut found = Vec::new();
        while let Some(entry) = pending.pop() {
            // `name/feature` also turns on the optional dependency `name`.
            let name = entry.split('/').next().unwrap_or(entry);
            let implied = self.features.get(name);
            let is_feature = implied.is_some() || self.has_implicit_feature(name);
            if is_feature && !found.iter().any(|known| known == name) {
                found.push(name.to_owned());
                pending.extend(implied.into_iter().flatten().map(String::as_str));
            }
        }
        found
    }

    fn has_implicit_feature(&self, name: &str) -> bool {
        let key = name.replace('-', "_");
        let mut entries = self.features.values().flatten();
        self.dependencies
            .iter()
            .any(|each| each.is_optional && each.key == key)
            && !entries.any(|entry| entry.strip_prefix("dep:") == Some(name))
    }
}

fn manifest_in(folder: &Path, loader: &mut dyn Loader) -> Option<String> {
    let bytes = loader.read(&folder.join("Cargo.toml")).ok()?;
    Some(String::from_utf8_lossy(&bytes).into_owned())
}

/// Its root folder, and the manifest there if that is another.
fn workspace_of(folder: &Path, own: Toml, loader: &mut dyn Loader) -> (PathBuf, Option<String>) {
    let candidates = match own.get("package").get("workspace").text() {
        _ if own.get("workspace").0.is_some() => Vec::new(),
        Some(stated) => vec![folder.join(stated)],
        None => folders_from(folder).split_off(1),
    };
    let root = candidates.into_iter().find_map(|above| {
        let text = manifest_in(&above, loader)?;
        let is_root = Toml::read(&text, |root| {
            let excluded = root.get("workspace").get("exclude").texts();
            root.get("workspace").0.is_some()
                && !excluded
                    .iter()
                    .any(|path| folder.starts_with(above.join(path)))
        });
        is_root.then_some((above, Some(text)))
    });
    root.unwrap_or((folder.to_owned(), None))
}

fn dependencies(own: Toml, shared: Toml) -> Vec<Dependency> {
    let platforms = own.get("target").entries().map(|(_, tables)| tables);
    let mut found = Vec::new();
    for tables in [own].into_iter().chain(platforms) {
        for table in ["dependencies", "dev-dependencies", "dev_dependencies"] {
            for (key, written) in tables.get(table).entries() {
                let entry = written.or_inherited(shared.get(key));
                let package = entry.get("package").text();
                found.push(Dependency {
                    key: key.replace('-', "_"),
                    package: package.unwrap_or(key).to_owned(),
                    is_renamed: package.is_some(),
                    is_for_tests: table != "dependencies",
                    is_optional: written.get("optional").flag() == Some(true),
                    version: entry
                        .text()
                        .or(entry.get("version").text())
                        .map(str::to_owned),
                    path: entry.get("path").text().map(PathBuf::from),
                });
            }
        }
    }
    found
}

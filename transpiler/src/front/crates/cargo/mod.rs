//! Packages, their targets, and the crates that their dependencies are.

mod dependencies;
mod manifest;
mod targets;

use std::path::{Path, PathBuf};
use std::rc::Rc;

pub use self::dependencies::Graph;
pub use self::manifest::{Package, Toml};
pub use self::targets::{Target, TargetKind};
use super::collect::Context;
use super::files::{Unread, folder_of};
use super::{
    Crate, CrateId, CrateKind, Crates, RustFile, RustFileId, RustModuleId, Setting, Tokens,
};
use crate::base::ids::Id;
use crate::base::toolchain::{Edition, Site};

impl Crates<'_> {
    /// Without a package the host is an empty crate, from which only `std` can be reached.
    pub(super) fn add_host(&mut self, setting: &Setting) {
        let package = Package::around(setting.program, setting.folder, self.loader);
        let build = self.toolchain.build();
        let place = match setting.site {
            Site::Call { file, .. } => file,
            Site::Includer | Site::Root => setting.program,
        };
        let target = match (&build.compiled, &package) {
            (Some(compiled), Some(package)) => Some(package.compiled_target(compiled)),
            (None, Some(package)) => {
                Some(package.target_for(place, setting.wanted, self.loader, self.toolchain))
            }
            (_, None) => None,
        };
        let target = target.unwrap_or_else(|| Target::stand_in(Path::new(""), Edition::FIRST));
        let features = build.features.clone().unwrap_or_else(|| {
            let required = target.required_features.iter().map(String::as_str);
            let wanted = required.chain(["default"]);
            package
                .as_ref()
                .map_or(Vec::new(), |package| package.features_for(wanted))
        });
        let kind = CrateKind::Host(target.kind);
        self.add_crate("crate", kind, &target, package.map(Rc::new), features);
        self.graph.host = Some(target);
    }

    /// Makes the host a text that is no target of its package, such as a doctest.
    pub fn replace_host(&mut self, path: &Path, tokens: Tokens) -> RustFileId {
        let edition = self
            .host_package()
            .map_or(Edition(2024), |package| package.edition);
        let target = Target::new(TargetKind::Example, "", path.to_owned(), edition);
        let host = &mut self.crates[CrateId::host()];
        host.kind = CrateKind::Host(target.kind);
        host.edition = edition;
        let root = host.root;
        self.graph.host = Some(target);
        let file = self.files.push(RustFile {
            path: path.to_owned(),
            tokens: tokens.clone(),
        });
        let context = Context::new(root, file, folder_of(path), folder_of(path));
        self.modules[root].unread = Some(Unread::Inline(tokens, Box::new(context)));
        file
    }

    pub fn host_package(&self) -> Option<&Rc<Package>> {
        self.crates[CrateId::host()].package.as_ref()
    }

    pub fn host_target(&self) -> Option<&Target> {
        self.graph.host.as_ref()
    }

    fn add_crate(
        &mut self,
        name: &str,
        kind: CrateKind,
        target: &Target,
        package: Option<Rc<Package>>,
        features: Vec<String>,
    ) -> CrateId {
        let krate = self.crates.push(Crate {
            name: name.to_owned(),
            kind,
            root: RustModuleId::from_index(self.modules.len()),
            edition: target.edition,
            package,
            features,
            settings: None,
            exported_macros: Default::default(),
            impls: None,
            public_paths: Default::default(),
        });
        self.add_module(krate, None, Unread::at(target.root.clone()));
        krate
    }
}

/// How far above a relative path's own folders a Cargo.toml is looked for.
const OUTER_FOLDERS: usize = 12;

/// A folder and those above it.
fn folders_from(folder: &Path) -> Vec<PathBuf> {
    let mut folders = Vec::new();
    for above in folder.ancestors() {
        folders.push(above.to_owned());
        if above.file_name().is_none() {
            break;
        }
    }
    let top = folders.last().cloned().unwrap_or_default();
    if folder.is_relative() {
        folders.extend((1..=OUTER_FOLDERS).map(|count| top.join("../".repeat(count))));
    }
    folders
}

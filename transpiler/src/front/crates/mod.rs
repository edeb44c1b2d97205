//! A model of Rust crates, as rustc would see them in the build at hand. It knows nothing of the
//! language. Everything is read when it is first asked for, and no body of a function is parsed.
//!
//! | Part | Answers |
//! |---|---|
//! | `text` | Where tokens and items start and end |
//! | `cargo` | Which targets, features and dependencies a package has |
//! | `described` | What `std` holds, which comes without sources |
//! | `conditions` | Whether a `cfg` holds |
//! | `files`, `collect`, `macros` | Which items a module has |
//! | `members`, `impls` | What a type, a trait or an `impl` holds, and which `impl`s a type has |
//! | `resolve`, `uses`, `paths` | What a name or a path means in a module |
//! | `blocks` | Which items the code inside a function sees |
//! | `site`, `import`, `naming` | What generated code may name, and by which path |

mod blocks;
mod cargo;
mod collect;
mod conditions;
mod described;
mod files;
mod impls;
mod import;
mod item;
mod macros;
mod members;
mod naming;
mod paths;
mod resolve;
mod site;
mod text;
mod uses;

use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::blocks::Enclosure;
pub use self::cargo::{Package, Target, TargetKind, Toml};
pub use self::impls::Implementation;
pub use self::item::{Attributes, Item, ItemOrigin, Place, Visibility};
pub use self::members::{Field, Variant};
pub use self::naming::{Unnameable, spell};
pub use self::paths::RustPath;
pub use self::resolve::{Binding, Meaning, Namespace, Outside};
pub use self::text::{ItemKind, TokenKind, Tokens};
use crate::base::ids::{Id, Table, define_id};
use crate::base::source::Loader;
use crate::base::toolchain::{Edition, Settings, Site, Toolchain};
use crate::diagnostics::wording::rust_import::ImportError;

define_id!(CrateId);
define_id!(RustModuleId);
define_id!(RustFileId);
define_id!(ItemId);

impl CrateId {
    /// The crate in which the generated Rust stands.
    pub fn host() -> Self {
        Self::from_index(0)
    }
}

/// The crates of one build, as far as they have been read.
pub struct Crates<'a> {
    loader: &'a mut dyn Loader,
    toolchain: &'a dyn Toolchain,
    pub crates: Table<CrateId, Crate>,
    pub modules: Table<RustModuleId, Module>,
    pub items: Table<ItemId, Item>,
    pub files: Table<RustFileId, RustFile>,
    graph: cargo::Graph,
    expansion: macros::Expansion,
    resolution: uses::Resolution,
    site: site::SiteSearch,
    members: FxHashMap<ItemId, Rc<[ItemId]>>,
    variants: FxHashMap<ItemId, Rc<[Variant]>>,
}

pub struct Crate {
    pub name: String,
    pub kind: CrateKind,
    pub root: RustModuleId,
    pub edition: Edition,
    /// None for `std`.
    pub package: Option<Rc<Package>>,
    features: Vec<String>,
    settings: Option<Rc<Settings>>,
    /// Those with `#[macro_export]`, in the modules that have been read.
    exported_macros: FxHashMap<String, ItemId>,
    impls: Option<Rc<impls::Index>>,
    public_paths: FxHashMap<naming::Reach, Rc<FxHashMap<ItemId, String>>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CrateKind {
    Host(TargetKind),
    /// The library of the host's package, where the host is another of its targets.
    OwnLibrary,
    /// With its position among the packages of the build.
    Dependency(usize),
    Std,
}

pub struct Module {
    pub krate: CrateId,
    pub parent: Option<RustModuleId>,
    /// Its `mod` line. A root has none.
    pub item: Option<ItemId>,
    /// It is a block of code, which also sees what its parent sees.
    pub is_block: bool,
    /// Why it could not be read.
    pub fault: Option<ImportError>,
    /// None once it has been read.
    unread: Option<files::Unread>,
    /// Where the files of its submodules are.
    folder: PathBuf,
    /// The text of its items.
    extent: Option<Place>,
    items: Vec<ItemId>,
    declared: FxHashMap<String, Vec<ItemId>>,
    uses: FxHashMap<String, Vec<Rc<paths::Use>>>,
    globs: Vec<Rc<paths::Use>>,
    /// The `macro_rules!` in scope at its end.
    macros: macros::Scope,
}

pub struct RustFile {
    pub path: PathBuf,
    pub tokens: Tokens,
}

/// Where a program stands.
pub struct Setting<'a> {
    /// Its root file.
    pub program: &'a Path,
    /// The folder of its package, if that is known.
    pub folder: Option<&'a Path>,
    pub site: &'a Site,
    /// What it names right after `crate::`, which tells the targets of a package apart.
    pub wanted: &'a [&'a str],
}

impl<'a> Crates<'a> {
    pub fn open(
        setting: &Setting,
        loader: &'a mut dyn Loader,
        toolchain: &'a dyn Toolchain,
    ) -> Self {
        let mut crates = Self {
            loader,
            toolchain,
            crates: Table::default(),
            modules: Table::default(),
            items: Table::default(),
            files: Table::default(),
            graph: cargo::Graph::default(),
            expansion: macros::Expansion::default(),
            resolution: uses::Resolution::default(),
            site: site::SiteSearch::new(setting),
            members: FxHashMap::default(),
            variants: FxHashMap::default(),
        };
        crates.add_host(setting);
        crates
    }

    pub fn crate_of(&self, item: ItemId) -> CrateId {
        self.modules[self.items[item].module].krate
    }

    pub fn is_std(&self, item: ItemId) -> bool {
        self.crates[self.crate_of(item)].kind == CrateKind::Std
    }

    /// The names from its crate down to it. That of the host is `crate`.
    pub fn module_names(&self, module: RustModuleId) -> Vec<&str> {
        let name = |module: RustModuleId| match &self.modules[module] {
            Module { item: Some(id), .. } => &*self.items[*id].name,
            root => &*self.crates[root.krate].name,
        };
        let mut names: Vec<_> = self.ancestors(module).map(name).collect();
        names.reverse();
        names
    }

    /// The module itself comes first.
    pub fn ancestors(&self, module: RustModuleId) -> impl Iterator<Item = RustModuleId> {
        std::iter::successors(Some(module), |inner| self.modules[*inner].parent)
    }

    /// With those that macros write, and those whose `cfg` is off.
    pub fn items_of(&mut self, module: RustModuleId) -> Vec<ItemId> {
        self.read(module);
        self.modules[module].items.clone()
    }

    /// Every module of a crate that is part of the build.
    pub fn modules_of(&mut self, krate: CrateId) -> Vec<RustModuleId> {
        self.modules_from(vec![self.crates[krate].root], |item| {
            item.disabled.is_none()
        })
    }

    /// These modules, and those inside them whose `mod` lines pass the test.
    fn modules_from(
        &mut self,
        mut found: Vec<RustModuleId>,
        is_wanted: fn(&Item) -> bool,
    ) -> Vec<RustModuleId> {
        let mut seen = FxHashSet::from_iter(found.iter().copied());
        let mut next = 0;
        while let Some(&module) = found.get(next) {
            for item in self.items_of(module) {
                let item = &self.items[item];
                let inner = item.contents.filter(|_| is_wanted(item));
                found.extend(inner.filter(|inner| seen.insert(*inner)));
            }
            next += 1;
        }
        found
    }
}

//! The module in which the generated Rust stands.

use std::path::{Path, PathBuf};

use super::{CrateId, Crates, Item, ItemKind, Place, RustModuleId, Setting, Visibility};
use crate::base::toolchain::Site;

/// The macros that put a program into a module.
const OWN_MACROS: [&str; 2] = ["implicit", "include_kk"];

pub struct SiteSearch {
    site: Site,
    program: PathBuf,
    found: Option<Found>,
    /// The private modules that the program imports by their own paths.
    pub imported: Vec<RustModuleId>,
}

#[derive(Clone, Copy)]
pub struct Found {
    pub module: RustModuleId,
    /// Otherwise it is the nearest guess.
    pub is_certain: bool,
}

impl SiteSearch {
    pub fn new(setting: &Setting) -> Self {
        Self {
            site: setting.site.clone(),
            program: setting.program.with_extension(""),
            found: None,
            imported: Vec::new(),
        }
    }
}

impl Item {
    /// Whether it is a call of `implicit!` or `include_kk!`.
    pub fn holds_program(&self) -> bool {
        self.kind == ItemKind::MacroCall && OWN_MACROS.contains(&&*self.name)
    }
}

impl Crates<'_> {
    /// Whether all of the host can see what has this visibility.
    pub fn is_visible_everywhere(&self, visibility: Visibility) -> bool {
        self.is_visible_in(visibility, self.crates[CrateId::host()].root)
    }

    /// Whether the generated Rust can.
    pub fn is_visible(&mut self, visibility: Visibility) -> bool {
        match visibility {
            _ if self.is_visible_everywhere(visibility) => true,
            Visibility::Within(scope) if self.modules[scope].krate == CrateId::host() => {
                let module = self.site().module;
                self.is_visible_in(visibility, module)
            }
            _ => false,
        }
    }

    /// Where the site is not certain, it is then taken to be one that can name this module.
    pub fn note_import(&mut self, module: RustModuleId) {
        self.site.imported.push(module);
    }

    pub fn site(&mut self) -> Found {
        if let Some(found) = self.site.found {
            return found;
        }
        let root = Found {
            module: self.crates[CrateId::host()].root,
            is_certain: matches!(self.site.site, Site::Root),
        };
        let found = match self.site.site.clone() {
            Site::Root => None,
            Site::Includer => self.includer(),
            Site::Call { file, line, column } => self.module_at(&file, line, column),
        };
        *self.site.found.insert(found.unwrap_or(root))
    }

    fn programs_in(&self, module: RustModuleId) -> impl Iterator<Item = &Item> {
        let items = self.modules[module].items.iter().map(|id| &self.items[*id]);
        items.filter(|item| item.holds_program() && item.disabled.is_none())
    }

    fn includer(&mut self) -> Option<Found> {
        let modules = self.modules_of(CrateId::host());
        let names_program = |call: &Item| {
            let last = call.body.as_ref().into_iter().flat_map(|body| body.trees());
            let name = last.filter_map(|mut tree| tree.string()).last();
            name.is_some_and(|name| {
                is_same_file(&self.site.program, &Path::new(&name).with_extension(""))
            })
        };
        let mut holders = modules
            .into_iter()
            .filter(|module| self.programs_in(*module).any(names_program));
        let module = holders.next().filter(|_| holders.next().is_none())?;
        Some(Found {
            module,
            is_certain: true,
        })
    }

    fn module_at(&mut self, file: &Path, line: usize, column: usize) -> Option<Found> {
        let modules = self.modules_of(CrateId::host());
        let (id, source) = self
            .files
            .iter()
            .find(|(_, each)| is_same_file(&each.path, file))?;
        let text = source.tokens.whole_text();
        let lines = text.split_inclusive('\n').take(line.checked_sub(1)?);
        let start: usize = lines.map(str::len).sum();
        let offset = (start + text[start..].char_indices().nth(column)?.0) as u32;
        let holds = |place: Place| place.file == id && (place.start..place.end).contains(&offset);
        // A module comes after those around it.
        let module = modules
            .into_iter()
            .rfind(|module| self.modules[*module].extent.is_some_and(holds))?;
        let is_certain = self
            .programs_in(module)
            .any(|call| holds(Place::of(id, &call.head)));
        Some(Found { module, is_certain })
    }
}

/// One of them may be relative.
fn is_same_file(first: &Path, second: &Path) -> bool {
    first.ends_with(second) || second.ends_with(first)
}

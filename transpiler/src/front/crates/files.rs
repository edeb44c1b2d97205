//! Finds the file of each module, as rustc does.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::{Mutex, PoisonError};

use super::collect::Context;
use super::text::{LexError, inner_attributes};
use super::{
    Attributes, CrateId, CrateKind, Crates, ItemId, Module, Place, RustFile, RustFileId,
    RustModuleId, Tokens, described,
};
use crate::base::ids::Id;
use crate::base::limits;
use crate::base::source::{self, FileId};
use crate::diagnostics::wording::rust_import::ImportError;
use crate::diagnostics::wording::text::undecodable;

pub enum Unread {
    /// Where it may be, each with the folder of its submodules then.
    File(Vec<(PathBuf, PathBuf)>),
    Inline(Tokens, Box<Context>),
}

impl Unread {
    pub fn at(file: PathBuf) -> Self {
        let folder = folder_of(&file);
        Self::File(vec![(file, folder)])
    }

    /// For a `mod` line of this name.
    pub fn of(name: &str, attributes: &Attributes, body: Option<Tokens>, at: &Context) -> Self {
        let written = attributes.text("path").map(|path| at.base.join(path));
        let folder = at.folder.join(name);
        match (body, written) {
            (Some(body), written) => {
                let mut inner = at.clone();
                inner.folder = written.unwrap_or(folder);
                inner.base.clone_from(&inner.folder);
                Self::Inline(body, Box::new(inner))
            }
            (None, Some(written)) => Self::at(written),
            (None, None) => Self::File(vec![
                (at.folder.join(format!("{name}.rs")), folder.clone()),
                (folder.join("mod.rs"), folder),
            ]),
        }
    }
}

impl Crates<'_> {
    pub(super) fn add_module(
        &mut self,
        krate: CrateId,
        item: Option<ItemId>,
        unread: Unread,
    ) -> RustModuleId {
        let folder = match &unread {
            Unread::File(places) => places[0].1.clone(),
            Unread::Inline(_, context) => context.folder.clone(),
        };
        self.modules.push(Module {
            krate,
            parent: item.map(|item| self.items[item].module),
            item,
            is_block: false,
            fault: None,
            unread: Some(unread),
            folder,
            extent: None,
            items: Vec::new(),
            declared: Default::default(),
            uses: Default::default(),
            globs: Vec::new(),
            macros: Default::default(),
        })
    }

    /// Does nothing if that has begun.
    pub fn read(&mut self, module: RustModuleId) {
        let Some(unread) = self.modules[module].unread.take() else {
            return;
        };
        let (mut tokens, mut context) = match self.open_module(module, unread) {
            Ok(opened) => opened,
            Err(fault) => return self.modules[module].fault = Some(fault),
        };
        if context.call.is_none() {
            self.modules[module].extent = Some(Place::of(context.file, &tokens));
        }
        context.module = module;
        if let Some(item) = self.modules[module].item.map(|item| &self.items[item]) {
            context.disabled.clone_from(&item.disabled);
            context.macros = item.macros.clone();
            context.origin = item.origin;
        }
        let (_, disabled) =
            self.configure(self.modules[module].krate, inner_attributes(&mut tokens));
        context.disabled = context.disabled.or(disabled);
        self.with_expansion(|crates| {
            crates.collect(tokens, &mut context);
            crates.modules[module].macros = context.macros;
        });
    }

    fn open_module(
        &mut self,
        module: RustModuleId,
        unread: Unread,
    ) -> Result<(Tokens, Context), ImportError> {
        if self.ancestors(module).count() > limits::NESTING || module.index() > limits::RUST_MODULES
        {
            return Err(ImportError::TooDeep(self.modules[module].folder.clone()));
        }
        let places = match unread {
            Unread::Inline(tokens, context) => return Ok((tokens, *context)),
            Unread::File(places) => places,
        };
        for (path, folder) in &places {
            let is_open = |above: RustModuleId| {
                let extent = self.modules[above].extent;
                extent.is_some_and(|extent| self.files[extent.file].path == *path)
            };
            if self.ancestors(module).any(is_open) {
                return Err(ImportError::TooDeep(path.clone()));
            }
            if let Some(file) = self.read_file(self.modules[module].krate, path) {
                let file = file?;
                let context = Context::new(module, file, folder_of(path), folder.clone());
                return Ok((self.files[file].tokens.clone(), context));
            }
        }
        let tried = places.into_iter().map(|(path, _)| path);
        Err(ImportError::Missing(tried.collect()))
    }

    /// A file that is no Rust, through the same loader.
    pub fn load(&mut self, path: &Path) -> Option<String> {
        let bytes = self.loader.read(path).ok()?;
        Some(source::decode(FileId::from_index(0), bytes).0)
    }

    /// None if there is no such file.
    pub(super) fn read_file(
        &mut self,
        krate: CrateId,
        path: &Path,
    ) -> Option<Result<RustFileId, ImportError>> {
        let bytes = match self.crates[krate].kind {
            CrateKind::Std => described::file(path)?.into(),
            _ => self.loader.read(path).ok()?,
        };
        let path = path.to_owned();
        Some(tokens_of(&path, bytes).map(|tokens| self.files.push(RustFile { path, tokens })))
    }

    /// A module without a `mod` line, which a procedural macro may write.
    pub fn undeclared_module(
        &mut self,
        parent: RustModuleId,
        name: &str,
    ) -> Result<RustModuleId, ImportError> {
        let missing = || ImportError::Missing(Vec::new());
        let line = Tokens::of(format!("pub mod {name};")).map_err(|_| missing())?;
        let folder = self.modules[parent].folder.clone();
        let file = self.files.push(RustFile {
            path: folder.clone(),
            tokens: line.clone(),
        });
        let mut context = Context::new(parent, file, folder.clone(), folder);
        context.disabled = self.condition_of(parent);
        self.collect(line, &mut context);
        let added = self.modules[parent].items.last();
        added
            .and_then(|item| self.items[*item].contents)
            .ok_or_else(missing)
    }

    /// The condition that keeps a module out of the build.
    pub fn condition_of(&self, module: RustModuleId) -> Option<Rc<str>> {
        self.items[self.modules[module].item?].disabled.clone()
    }
}

/// One process expands many macros, and an editor's lives long, so each text is lexed once.
pub fn tokens_of(path: &Path, bytes: Vec<u8>) -> Result<Tokens, ImportError> {
    static KNOWN: Mutex<BTreeMap<PathBuf, Tokens>> = Mutex::new(BTreeMap::new());
    let unparsed = |reason| ImportError::Unparsed(path.to_owned(), reason);
    let (text, error) = source::decode(FileId::from_index(0), bytes);
    if let Some(error) = error {
        return Err(unparsed(undecodable(error).message));
    }
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(tokens) = known.get(path).filter(|known| known.whole_text() == text) {
        return Ok(tokens.clone());
    }
    let tokens = Tokens::of(text).map_err(|LexError(line)| {
        unparsed(format!(
            "a bracket or a quote in line {line} has no partner"
        ))
    })?;
    known.insert(path.to_owned(), tokens.clone());
    Ok(tokens)
}

pub fn folder_of(file: &Path) -> PathBuf {
    file.parent().map(Path::to_owned).unwrap_or_default()
}

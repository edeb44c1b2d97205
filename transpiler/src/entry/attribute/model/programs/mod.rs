//! The `pub` functions of programs in `.kk`.
//!
//! Generated Rust has a hidden macro beside each function, which lists what a call may leave out.
//! The Rust of an `implicit!` is not on disk, so its functions are entered from their headers.

mod headers;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::headers::{Header, Program};
use super::{Model, Passing, Route, Signature, Target};
use crate::back::emit::Lines;
use crate::back::emit::call_macro::{self, Callers, Supply};
use crate::base::parameter::Role;
use crate::base::toolchain::Site;
use crate::driver::disk::Disk;
use crate::driver::toolchain::Tools;
use crate::driver::{self, Options, Root, Warnings};
use crate::front::crates::{ItemId, ItemKind, Meaning, Namespace, RustModuleId, RustPath, Tokens};

#[derive(Default)]
pub struct Programs {
    /// Of each function that was entered from its header, from the module of its program.
    paths: FxHashMap<ItemId, RustPath>,
    /// For each call of `implicit!`, the block that holds its Rust.
    compiled: FxHashMap<ItemId, Option<RustModuleId>>,
}

impl Model<'_> {
    /// `function` is the item before the macro.
    pub(super) fn read_call_macro(&mut self, id: ItemId, function: Option<ItemId>) {
        let item = &self.crates.items[id];
        let is_function = |it: &ItemId| self.crates.items[*it].kind == ItemKind::Function;
        let (Some(function), Some(rules)) = (function.filter(is_function), &item.body) else {
            return;
        };
        let list = (item.name.starts_with("__") && rules.mentions("implik_macros")).then(|| {
            rules
                .text()
                .rsplit_once('[')?
                .1
                .split_once(']')?
                .0
                .parse()
                .ok()
        });
        let Some(list) = list.flatten().and_then(call_macro::Parameter::read_list) else {
            return;
        };
        let mut signature = self.read_signature(function, None);
        for (parameter, listed) in signature.parameters.iter_mut().zip(list) {
            (parameter.role, parameter.passing) = match listed.supply {
                Supply::Required => (Role::Required, Passing::Moved),
                Supply::Absent => (Role::Optional, Passing::Moved),
                Supply::Moved => (Role::Implicit, Passing::Moved),
                Supply::Line => (Role::Implicit, Passing::Copied),
                Supply::Cloned => (Role::Implicit, Passing::Cloned),
                Supply::LentMutably => (Role::Implicit, Passing::LentMutably(Target::Concrete)),
                Supply::Object => {
                    let passing = parameter
                        .ty
                        .as_ref()
                        .map(|ty| self.passing(&signature.scope, ty));
                    (
                        Role::Implicit,
                        passing.unwrap_or(Passing::Lent(Target::Concrete)),
                    )
                }
                Supply::Lent | Supply::File | Supply::Module | Supply::FileLine => {
                    (Role::Implicit, Passing::Lent(Target::Concrete))
                }
            };
        }
        self.signatures.insert(function, Rc::new(signature));
        self.note(function);
    }

    pub(super) fn enter_program(&mut self, call: ItemId) {
        let item = &self.crates.items[call];
        let Some(input) = item.body.clone() else {
            return;
        };
        if item.name == "include_kk" {
            let name = input.text();
            let line = format!(r#"include!(concat!(env!("OUT_DIR"), "/implik/", {name}, ".rs"));"#);
            let added = self.add_text(call, line);
            if added
                .iter()
                .all(|id| self.crates.items[*id].kind == ItemKind::MacroCall)
            {
                self.unbuilt.push(name.to_owned());
            }
            return;
        }
        let module = item.module;
        let headers = self
            .program(call)
            .map_or(Vec::new(), |program| program.headers());
        self.add_text(call, stand_ins(&Vec::from_iter(&headers), 0));
        for Header { path, parameters } in headers {
            let path = RustPath::take(&mut Tokens::of(path.join("::")).expect("these are names"));
            if let Some(Meaning::Item(id)) = self.crates.resolve(module, &path, Namespace::Value) {
                let route = Route::Program(call);
                let signature = Signature {
                    parameters,
                    route,
                    ..self.read_signature(id, None)
                };
                self.signatures.insert(id, Rc::new(signature));
                self.programs.paths.insert(id, path);
                self.note(id);
            }
        }
    }

    fn add_text(&mut self, call: ItemId, items: String) -> Vec<ItemId> {
        let added = Tokens::of(items).map_or(Vec::new(), |it| self.crates.add_items(call, it));
        self.scan_items(&added, None);
        added
    }

    fn program(&mut self, call: ItemId) -> Option<Program> {
        let input = self.crates.items[call].body.clone()?;
        let folder = self.folder_of(call);
        Program::read(input, &folder, |path| self.crates.load(path))
    }

    fn folder_of(&self, item: ItemId) -> PathBuf {
        let package = &self.crates.crates[self.crates.crate_of(item)].package;
        package
            .as_ref()
            .map_or(PathBuf::new(), |package| package.folder.clone())
    }

    /// The function as its program's Rust has it. None if the program is refused.
    pub fn compiled(&mut self, function: ItemId, call: ItemId) -> Option<Rc<Signature>> {
        if !self.programs.compiled.contains_key(&call) {
            let block = self.compile(call);
            self.programs.compiled.insert(call, block);
        }
        let block = self.programs.compiled[&call]?;
        let path = self.programs.paths.get(&function)?;
        match self.crates.resolve(block, path, Namespace::Value)? {
            Meaning::Item(id) if id != function => Some(self.signature(id, None)),
            _ => None,
        }
    }

    fn compile(&mut self, call: ItemId) -> Option<RustModuleId> {
        let program = self.program(call)?;
        let folder = self.folder_of(call);
        let item = &self.crates.items[call];
        let (module, file) = (item.module, &self.crates.files[item.place.file]);
        let before = file
            .tokens
            .whole_text()
            .get(..item.place.start as usize)
            .unwrap_or("");
        let last_line = before.rsplit('\n').next().unwrap_or("");
        let options = Options {
            include_folders: program.folders.iter().chain([&folder]).cloned().collect(),
            crate_folder: Some(folder),
            site: Site::Call {
                file: file.path.clone(),
                line: before.matches('\n').count() + 1,
                column: last_line.chars().count(),
            },
            tools: Tools::for_command().into(),
            ..Options::default()
        };
        let path = program.file.as_ref().unwrap_or(&file.path);
        let root = Root {
            path,
            bytes: program.text.as_bytes(),
        };
        let accepted =
            driver::compile(root, &mut Disk::default(), &options, Warnings::Allow).accepted?;
        let rust =
            Tokens::of(accepted.module("program", Callers::ThisCrate, Lines::OfRust)).ok()?;
        let block = self.crates.add_block(module, rust);
        self.scan(block);
        Some(block)
    }
}

/// Items with the names of these functions, below the first `depth` qualifiers that they share.
fn stand_ins(headers: &[&Header], depth: usize) -> String {
    let mut text = String::new();
    let mut modules: BTreeMap<&str, Vec<&Header>> = BTreeMap::new();
    for header in headers {
        match &header.path[depth..] {
            [name] => text += &format!("pub fn {name}() {{}}"),
            [qualifier, ..] => modules.entry(qualifier).or_default().push(header),
            [] => {}
        }
    }
    for (name, inner) in modules {
        text += &format!("pub mod {name} {{ {} }}", stand_ins(&inner, depth + 1));
    }
    text
}

//! The items that code sees. A block that declares some is a module without a name.

use std::path::PathBuf;

use super::collect::Context;
use super::files::Unread;
use super::paths::PathSite;
use super::resolve::Presence;
use super::text::{Outline, attributes, visibility};
use super::{
    Crates, ItemId, ItemKind, ItemOrigin, Meaning, Namespace, RustFile, RustFileId, RustModuleId,
    RustPath, TokenKind, Tokens,
};
use crate::base::limits;

/// What stands around a place in a file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Enclosure {
    pub module: RustModuleId,
    /// The `impl`, trait or `macro_rules!` that it stands in directly.
    pub owner: Option<ItemId>,
}

impl Crates<'_> {
    pub fn around_block(&self, module: RustModuleId) -> Option<RustModuleId> {
        let module = &self.modules[module];
        module.parent.filter(|_| module.is_block)
    }

    /// What `self` means there.
    pub fn named_module(&self, mut module: RustModuleId) -> RustModuleId {
        while let Some(outer) = self.around_block(module) {
            module = outer;
        }
        module
    }

    /// As `resolve`, but also through what a `cfg` turns off.
    pub fn resolve_in_any_build(
        &mut self,
        module: RustModuleId,
        path: &RustPath,
        namespace: Namespace,
    ) -> Option<Meaning> {
        let query = self.begin(namespace, Presence::Any);
        Some(self.follow(module, path, PathSite::Code, query)?.meaning)
    }

    /// Whether a `macro_rules!` of this name spells out a function, constant or static.
    pub fn macro_declares(&self, module: RustModuleId, rules: &str, item: &str) -> bool {
        let path = RustPath {
            is_global: false,
            segments: vec![rules.to_owned()],
        };
        let rules = self.in_scope(&self.modules[module].macros, &path);
        rules
            .and_then(|id| self.items[id].body.as_ref())
            .is_some_and(|body| {
                let mut pairs = body.leaves().zip(body.leaves().skip(1));
                body.mentions(item)
                    && pairs.any(
                        |pair| matches!(pair, ("fn" | "const" | "static", name) if name == item),
                    )
            })
    }

    /// The names that `use … as` lines bind.
    pub fn renamings(&self, module: RustModuleId) -> impl Iterator<Item = &str> {
        let lines = self.modules[module].uses.values().flatten();
        let lines = lines.filter(|line| line.name.as_ref() != line.path.segments.last());
        lines.filter_map(|line| line.name.as_deref())
    }

    /// Enters items that a procedural macro will write at `call`, and gives them.
    pub fn add_items(&mut self, call: ItemId, tokens: Tokens) -> Vec<ItemId> {
        let item = &self.items[call];
        let module = item.module;
        let mut context = Context {
            origin: ItemOrigin::Expanded,
            call: Some(item.place),
            disabled: item.disabled.clone(),
            ..Context::new(module, item.place.file, PathBuf::new(), PathBuf::new())
        };
        let before = self.modules[module].items.len();
        self.with_expansion(|crates| crates.collect(tokens, &mut context));
        self.modules[module].items[before..].to_vec()
    }

    /// For statements that stand in no file. Without items among them, it gives `parent`.
    pub fn add_block(&mut self, parent: RustModuleId, statements: Tokens) -> RustModuleId {
        let file = self.files.push(RustFile {
            path: PathBuf::new(),
            tokens: statements.clone(),
        });
        self.block_in(parent, file, statements)
    }

    fn block_in(
        &mut self,
        parent: RustModuleId,
        file: RustFileId,
        mut rest: Tokens,
    ) -> RustModuleId {
        let mut context = Context {
            disabled: self.condition_of(self.named_module(parent)),
            macros: self.modules[parent].macros.clone(),
            ..Context::new(
                parent,
                file,
                PathBuf::new(),
                self.modules[parent].folder.clone(),
            )
        };
        self.with_expansion(|crates| {
            while !rest.is_empty() {
                let start = rest.clone();
                if !crates.starts_item(rest.clone(), &context) {
                    rest.until(&[";", "{"]);
                    rest.skip();
                    continue;
                }
                if context.module == parent {
                    context.module = crates.empty_block(parent, &context);
                }
                Outline::take(&mut rest);
                crates.collect(start.before(&rest), &mut context);
            }
        });
        self.modules[context.module].macros = context.macros;
        context.module
    }

    fn empty_block(&mut self, parent: RustModuleId, context: &Context) -> RustModuleId {
        let unread = Unread::at(context.folder.join("mod.rs"));
        let id = self.add_module(self.modules[parent].krate, None, unread);
        let block = &mut self.modules[id];
        block.unread = None;
        block.parent = Some(parent);
        block.is_block = true;
        id
    }

    /// A macro counts only if it may declare something with implicits.
    fn starts_item(&self, mut statement: Tokens, context: &Context) -> bool {
        attributes(&mut statement);
        visibility(&mut statement);
        let second = statement.rest();
        match (statement.peek(), second.peek()) {
            ("const" | "async" | "unsafe" | "static", "{" | "|" | "move") => false,
            ("const" | "async" | "unsafe" | "static" | "extern" | "fn" | "use" | "mod", _) => true,
            ("struct" | "enum" | "type" | "trait" | "impl" | "macro_rules", _) => true,
            ("union", _) => second.kind() == Some(TokenKind::Word),
            _ => {
                let path = RustPath::take(&mut statement);
                let rules = self.in_scope(&context.macros, &path);
                let rules = rules.and_then(|id| self.items[id].body.as_ref());
                let is_own = |name: &String| name == "implicit" || name == "include_kk";
                statement.peek() == "!"
                    && (path.segments.last().is_some_and(is_own)
                        || rules.is_some_and(|rules| rules.mentions("implicit")))
            }
        }
    }

    /// `module` is the outermost that has items in this file.
    pub fn enclosure(&mut self, module: RustModuleId, file: RustFileId, offset: u32) -> Enclosure {
        let mut found = Enclosure {
            module,
            owner: None,
        };
        let mut items = self.items_of(module);
        let mut code: Option<Tokens> = None;
        for _ in 0..limits::NESTING {
            let holder = self.holder(&items, file, offset);
            let inner = match holder.map(|id| (id, &self.items[id])) {
                Some((_, item)) if item.kind == ItemKind::Module => {
                    found.module = item.contents.unwrap_or(found.module);
                    items = self.items_of(found.module);
                    None
                }
                Some((id, item)) if matches!(item.kind, ItemKind::Impl | ItemKind::Trait) => {
                    found.owner = Some(id);
                    items = self.members(id).to_vec();
                    None
                }
                Some((id, item)) if item.kind == ItemKind::MacroRules => {
                    return Enclosure {
                        owner: Some(id),
                        ..found
                    };
                }
                Some((_, item)) => item.body.clone(),
                None => match code.and_then(|code| group_at(&code, offset)) {
                    None => break,
                    group => group,
                },
            };
            if let Some(statements) = inner.clone() {
                let block = self.block_in(found.module, file, statements);
                items = if block == found.module {
                    Vec::new()
                } else {
                    self.items_of(block)
                };
                found = Enclosure {
                    module: block,
                    owner: None,
                };
            }
            code = inner;
        }
        found
    }

    /// The item whose body holds the offset.
    fn holder(&self, items: &[ItemId], file: RustFileId, offset: u32) -> Option<ItemId> {
        let mut nearest = (0, None);
        for &id in items {
            let place = self.items[id].place;
            if nearest.0 <= place.start
                && place.start <= offset
                && place.file == file
                && (self.items[id].origin == ItemOrigin::Written || self.call_of(id).is_none())
            {
                nearest = (place.start, Some(id));
            }
        }
        nearest.1.filter(|id| {
            self.items[*id]
                .body
                .as_ref()
                .is_some_and(|body| holds(body, offset))
        })
    }
}

fn holds(tokens: &Tokens, offset: u32) -> bool {
    let (start, end) = tokens.offsets();
    start <= offset && offset < end
}

fn group_at(code: &Tokens, offset: u32) -> Option<Tokens> {
    code.trees().find(|tree| holds(tree, offset))?.any_group()
}

//! Enters the items of a text into their module, `impl` or trait.

use std::path::PathBuf;
use std::rc::Rc;

use super::files::Unread;
use super::text::Outline;
use super::{
    Crates, Item, ItemId, ItemKind, ItemOrigin, Place, RustFileId, RustModuleId, RustPath, Tokens,
    Visibility, macros, paths,
};

/// What the items of one text have in common.
#[derive(Clone)]
pub struct Context {
    pub module: RustModuleId,
    /// The `impl` or trait that they are members of.
    pub owner: Option<ItemId>,
    pub file: RustFileId,
    /// What `#[path]` is relative to.
    pub base: PathBuf,
    /// Where the files of submodules are.
    pub folder: PathBuf,
    pub origin: ItemOrigin,
    /// The outermost macro call, if the text is an expansion.
    pub call: Option<Place>,
    pub depth: usize,
    /// The text stands in the block of a `const _`.
    pub is_in_block: bool,
    pub disabled: Option<Rc<str>>,
    pub macros: macros::Scope,
}

impl Context {
    pub fn new(module: RustModuleId, file: RustFileId, base: PathBuf, folder: PathBuf) -> Self {
        Self {
            module,
            owner: None,
            file,
            base,
            folder,
            origin: ItemOrigin::Written,
            call: None,
            depth: 0,
            is_in_block: false,
            disabled: None,
            macros: macros::Scope::default(),
        }
    }
}

impl Crates<'_> {
    pub(super) fn collect(&mut self, mut tokens: Tokens, context: &mut Context) {
        while !tokens.is_empty() {
            if let Some(outline) = Outline::take(&mut tokens) {
                let item = self.add_item(outline, context);
                self.enter(item, context);
            }
        }
    }

    fn add_item(&mut self, outline: Outline, context: &Context) -> ItemId {
        let module = context.module;
        let (attributes, disabled) = self.configure(self.modules[module].krate, outline.attributes);
        let mut name = outline.name.clone();
        let mut renamed = outline.after_name.clone();
        if outline.kind == ItemKind::ExternCrate && renamed.eat("as") {
            name = renamed;
        }
        let named = if name.is_empty() {
            &outline.head
        } else {
            &name
        };
        let place = context.call.unwrap_or(Place::of(context.file, named));
        let visibility = match outline.kind {
            ItemKind::MacroRules => Visibility::Public,
            _ => self.visibility(module, outline.visibility.clone()),
        };
        self.items.push(Item {
            kind: outline.kind,
            name: name.word().unwrap_or_default(),
            module,
            visibility,
            is_marked_public: !outline.visibility.is_empty(),
            attributes,
            disabled: context.disabled.clone().or(disabled),
            origin: context.origin,
            place,
            head: outline.head,
            after_name: outline.after_name,
            body: outline.body,
            contents: None,
            macros: context.macros.clone(),
        })
    }

    fn enter(&mut self, id: ItemId, context: &mut Context) {
        let item = &self.items[id];
        match item.kind {
            ItemKind::MacroCall => return self.expand_call(id, context),
            _ if context.owner.is_some() => {}

            ItemKind::ExternBlock => return self.enter_block(id, ItemOrigin::Foreign, context),
            ItemKind::Constant if item.name == "_" => return self.enter_hidden_impls(id, context),
            ItemKind::MacroRules => self.define_macro(id, context),
            _ if context.is_in_block => {}
            ItemKind::Use => return self.enter_uses(id),
            ItemKind::Module => self.enter_module(id, context),
            _ => {}
        }
        self.list_item(id, context);
    }

    pub(super) fn list_item(&mut self, id: ItemId, context: &Context) {
        if let Some(owner) = context.owner {
            let members = self.members.entry(owner).or_default();
            *members = members.iter().copied().chain([id]).collect();
            return;
        }
        let item = &self.items[id];
        if context.is_in_block && item.kind != ItemKind::Impl {
            return;
        }
        let module = &mut self.modules[context.module];
        module.items.push(id);
        if !matches!(item.kind, ItemKind::Impl | ItemKind::MacroCall) && item.name != "_" {
            module
                .declared
                .entry(item.name.clone())
                .or_default()
                .push(id);
        }
    }

    fn enter_uses(&mut self, id: ItemId) {
        let module = &mut self.modules[self.items[id].module];
        for line in paths::uses(id, self.items[id].after_name.clone()) {
            match line.name.clone() {
                Some(name) => module.uses.entry(name).or_default().push(Rc::new(line)),
                None => module.globs.push(Rc::new(line)),
            }
        }
    }

    fn enter_module(&mut self, id: ItemId, context: &mut Context) {
        let item = &self.items[id];
        let unread = Unread::of(&item.name, &item.attributes, item.body.clone(), context);
        let lends_macros = item.attributes.has("macro_use") && item.disabled.is_none();
        let module = self.add_module(self.modules[context.module].krate, Some(id), unread);
        self.items[id].contents = Some(module);
        if lends_macros {
            self.read(module);
            if self.modules[module].fault.is_none() {
                context.macros = self.modules[module].macros.clone();
            }
        }
    }

    fn enter_block(&mut self, id: ItemId, origin: ItemOrigin, context: &Context) {
        let item = &self.items[id];
        let mut inner = Context {
            origin,
            disabled: item.disabled.clone(),
            depth: context.depth + 1,
            ..context.clone()
        };
        if let Some(body) = item.body.clone().filter(|_| !macros::is_too_deep(context)) {
            self.collect(body, &mut inner);
        }
    }

    /// The `impl`s in a `const _: () = { … };` count, though its other items have no path.
    fn enter_hidden_impls(&mut self, id: ItemId, context: &Context) {
        self.items[id].body = self.items[id]
            .body
            .take()
            .and_then(|mut body| body.group("{"));
        let inner = Context {
            is_in_block: true,
            ..context.clone()
        };
        self.enter_block(id, ItemOrigin::Expanded, &inner);
    }

    pub(super) fn visibility(&self, module: RustModuleId, mut written: Tokens) -> Visibility {
        if !written.eat("pub") {
            return Visibility::Within(module);
        }
        let Some(mut path) = written.group("(") else {
            return Visibility::Public;
        };
        path.eat("in");
        // The path leads to an ancestor, so only its length matters.
        let ancestors: Vec<_> = self.ancestors(module).collect();
        let root = ancestors.len() - 1;
        let mut height = None;
        for segment in RustPath::take(&mut path).segments {
            height = Some(match &*segment {
                "self" => height.unwrap_or(0),
                "super" => height.unwrap_or(0) + 1,
                "crate" => root,
                _ => height.unwrap_or(root).saturating_sub(1),
            });
        }
        Visibility::Within(ancestors[height.unwrap_or(0).min(root)])
    }
}

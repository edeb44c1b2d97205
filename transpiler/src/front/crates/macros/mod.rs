//! Expands the calls of `macro_rules!` and `include!` that stand for items. A call of any other
//! macro stays in its module as an item.

mod fragments;
mod include;
mod rules;
mod transcribe;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::rules::Rule;
use super::collect::Context;
use super::{
    CrateId, Crates, ItemId, ItemKind, ItemOrigin, Meaning, Namespace, RustModuleId, RustPath,
    Tokens,
};
use crate::base::ids::Id;
use crate::base::limits;

/// Starts the word that stands for `$crate` in another crate.
pub const CRATE_PREFIX: &str = "__implik_crate_";

/// Macros of `std` that may stand for an item. Looking for them would only cost time.
const BUILT_IN: [&str; 2] = ["compile_error", "thread_local"];

/// The `macro_rules!` above a point in the text, the last first.
#[derive(Clone, Default)]
pub struct Scope(Option<Rc<(ItemId, Scope)>>);

#[derive(Default)]
pub struct Expansion {
    rules: FxHashMap<ItemId, Rc<[Rule]>>,
    /// Calls whose macro has a path, which can be resolved only once their module has been read.
    waiting: Vec<(ItemId, Context)>,
    /// How many texts are being collected.
    open: usize,
    steps: usize,
}

pub fn crate_word(krate: CrateId) -> String {
    format!("{CRATE_PREFIX}{}", krate.index())
}

pub fn is_too_deep(context: &Context) -> bool {
    context.depth > limits::RUST_MACRO_DEPTH
}

impl Crates<'_> {
    /// Runs `collect`, and then expands the calls that had to wait.
    pub(super) fn with_expansion(&mut self, collect: impl FnOnce(&mut Self)) {
        self.expansion.open += 1;
        collect(self);
        self.expansion.open -= 1;
        while self.expansion.open == 0 && !self.expansion.waiting.is_empty() {
            for (call, mut context) in std::mem::take(&mut self.expansion.waiting) {
                self.apart(|crates| {
                    let path = RustPath::take(&mut crates.items[call].head.clone());
                    let definition = crates.find_macro(context.module, &path);
                    crates.expansion.open += 1;
                    crates.expand_with(call, definition, &mut context);
                    crates.expansion.open -= 1;
                });
            }
        }
    }

    pub(super) fn define_macro(&mut self, id: ItemId, context: &mut Context) {
        let item = &self.items[id];
        if item.disabled.is_some() {
            return;
        }
        context.macros = Scope(Some(Rc::new((id, context.macros.clone()))));
        if item.attributes.has("macro_export") {
            let krate = self.crate_of(id);
            self.crates[krate]
                .exported_macros
                .insert(item.name.clone(), id);
        }
    }

    pub(super) fn expand_call(&mut self, call: ItemId, context: &mut Context) {
        let item = &self.items[call];
        match self.in_scope(&context.macros, &RustPath::take(&mut item.head.clone())) {
            _ if item.disabled.is_some() || is_too_deep(context) => self.list_item(call, context),
            Some(definition) => self.expand_with(call, Some(definition), context),
            None if item.holds_program() || BUILT_IN.contains(&&*item.name) => {
                self.list_item(call, context)
            }
            None if item.name == "include" => {
                if self.include(call, context).is_none() {
                    self.list_item(call, context);
                }
            }
            None => self.expansion.waiting.push((call, context.clone())),
        }
    }

    fn expand_with(&mut self, call: ItemId, definition: Option<ItemId>, context: &mut Context) {
        let both = definition.zip(self.items[call].body.clone());
        let Some(tokens) = both
            .and_then(|(definition, input)| self.expansion_of(context.module, definition, &input))
        else {
            return self.list_item(call, context);
        };
        let place = self.items[call].place;
        let inner = Context {
            call: Some(place),
            ..context.clone()
        };
        self.collect_expanded(tokens, inner, context);
    }

    fn collect_expanded(&mut self, tokens: Tokens, mut inner: Context, outer: &mut Context) {
        inner.origin = ItemOrigin::Expanded;
        inner.depth += 1;
        self.collect(tokens, &mut inner);
        outer.macros = inner.macros;
    }

    fn expansion_of(
        &mut self,
        caller: RustModuleId,
        definition: ItemId,
        input: &Tokens,
    ) -> Option<Tokens> {
        let home = self.crate_of(definition);
        let own_crate = if home == self.modules[caller].krate {
            "crate".to_owned()
        } else {
            crate_word(home)
        };
        let written = self.items[definition].body.clone()?;
        let Expansion { rules, steps, .. } = &mut self.expansion;
        let rules = rules
            .entry(definition)
            .or_insert_with(|| Rule::all(written).into());
        let (rule, captures) = rules
            .iter()
            .find_map(|rule| Some((rule, rule.matches(input, steps)?)))?;
        Tokens::of(transcribe::write(
            &rule.template,
            &captures,
            &own_crate,
            steps,
        )?)
        .ok()
    }

    /// What a call stands for that is no item, such as a type.
    pub fn expand_in(
        &mut self,
        module: RustModuleId,
        path: &RustPath,
        input: String,
    ) -> Option<Tokens> {
        let definition = self
            .in_scope(&self.modules[module].macros, path)
            .or_else(|| self.find_macro(module, path))?;
        self.expansion_of(module, definition, &Tokens::of(input).ok()?)
    }

    pub(super) fn in_scope(&self, scope: &Scope, path: &RustPath) -> Option<ItemId> {
        let [name] = &path.segments[..] else {
            return None;
        };
        let chain = std::iter::successors(scope.0.as_deref(), |(_, outer)| outer.0.as_deref());
        chain
            .map(|(id, _)| *id)
            .find(|id| self.items[*id].name == *name)
    }

    fn find_macro(&mut self, module: RustModuleId, path: &RustPath) -> Option<ItemId> {
        let found = self.resolve(module, path, Namespace::Macro)?;
        match found {
            Meaning::Outside(outside) if outside.path.len() == 1 => {
                self.macro_in_prelude(outside.from, &outside.path[0])
            }
            found => match self.settle(found, Namespace::Macro) {
                Ok(Meaning::Item(definition)) => Some(definition),
                _ => None,
            },
        }
    }

    /// One of a `#[macro_use] extern crate`, or one that a macro calls by its bare name at home.
    fn macro_in_prelude(&mut self, krate: CrateId, name: &str) -> Option<ItemId> {
        for line in self.items_of(self.crates[krate].root) {
            let item = &self.items[line];
            if item.kind == ItemKind::ExternCrate
                && item.disabled.is_none()
                && item.attributes.has("macro_use")
                && let Ok(Meaning::Module(root)) =
                    self.settle(self.meaning_of(line), Namespace::Type)
                && let Some(found) = self.exported_macro(self.modules[root].krate, name)
            {
                return Some(found);
            }
        }
        let mut crates = self.crates.values();
        crates.find_map(|each| each.exported_macros.get(name).copied())
    }

    pub(super) fn exported_macro(&mut self, krate: CrateId, name: &str) -> Option<ItemId> {
        self.read(self.crates[krate].root);
        if !self.crates[krate].exported_macros.contains_key(name) {
            self.modules_of(krate);
        }
        self.crates[krate].exported_macros.get(name).copied()
    }
}

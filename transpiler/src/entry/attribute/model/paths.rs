//! Restates code of one module so that it means the same in another.

use super::type_scope::Generic;
use super::types::{DEPTH, is_primitive};
use super::{Model, TypeScope};
use crate::entry::attribute::is_among;
use crate::entry::attribute::source::Kind;
use crate::front::crates::{
    ItemId, ItemKind, Meaning, Namespace, Outside, RustModuleId, RustPath, TokenKind, Tokens, spell,
};

/// The name that the other module cannot reach.
pub struct Unreachable(pub String);

/// What to do with a constant that the other module cannot name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Constants {
    Refuse,
    /// Inside this many others at most.
    Inline(usize),
}

impl Constants {
    pub const INLINE: Self = Self::Inline(DEPTH);
}

impl Model<'_> {
    /// A `use` of another crate may name a module, which is no value.
    pub(super) fn outside_value(&mut self, outside: Outside) -> Option<Meaning> {
        match &outside.path[..] {
            [_] => None,
            [first, rest @ ..] if is_std(first) => {
                (rest.len() > 1).then_some(Meaning::Outside(outside))
            }
            _ => self
                .crates
                .settle(Meaning::Outside(outside), Namespace::Value)
                .ok(),
        }
    }

    pub fn restate(
        &mut self,
        code: &Tokens,
        scope: &TypeScope,
        to: RustModuleId,
        constants: Constants,
    ) -> Result<String, Unreachable> {
        let text = code.whole_text();
        let (mut copied, end) = code.offsets();
        let mut restated = String::new();
        let mut own_names = Vec::new();
        let mut levels = vec![code.clone()];
        let mut previous = code.clone().before(code);
        let mut is_in_parameters = false;
        while let Some(rest) = levels.last_mut() {
            let start = rest.clone();
            let mut tree = rest.tree();
            let is_member = matches!(previous.peek(), "." | "::");
            let starts_operand = matches!(previous.peek(), "" | "(" | "," | "&" | "=" | "move");
            match tree.kind() {
                None => _ = levels.pop(),
                Some(TokenKind::Open) => levels.extend(tree.clone().any_group()),
                _ if tree.peek() == "|" => is_in_parameters = !is_in_parameters && starts_operand,
                Some(TokenKind::Word) if is_member || !is_name(tree.peek()) => {}
                Some(TokenKind::Word) => {
                    let is_binder = matches!(previous.peek(), "let" | "mut" | "|" | ",");
                    if (is_in_parameters && is_binder) || previous.peek() == "let" {
                        own_names.extend(tree.clone().word());
                    }
                    let is_own = tree.word().is_some_and(|name| own_names.contains(&name));
                    if !is_own && rest.peek() != ":" {
                        let (length, path) = self.restate_path(&start, scope, to, constants)?;
                        *rest = start.clone();
                        (0..2 * length - 1).for_each(|_| rest.skip());
                        let (first, last) = start.clone().before(rest).offsets();
                        restated += &text[copied as usize..first as usize];
                        restated += &path;
                        copied = last;
                    }
                }
                Some(_) => {}
            }
            previous = start;
        }
        Ok(restated + &text[copied as usize..end as usize])
    }

    /// How many segments lead to an item, and what stands for them.
    fn restate_path(
        &mut self,
        start: &Tokens,
        scope: &TypeScope,
        to: RustModuleId,
        constants: Constants,
    ) -> Result<(usize, String), Unreachable> {
        let mut after = start.clone();
        let whole = RustPath::take(&mut after);
        let unreachable = || Unreachable(whole.segments.join("::"));
        match scope.get(start.peek()) {
            Some(Generic::Written(own)) if !scope.is_mentioned_in(own) => {
                return Ok((1, self.restate(own, scope, to, constants)?));
            }
            Some(_) => return Err(unreachable()),
            None if after.peek() == "!" && after.rest().kind() == Some(TokenKind::Open) => {
                let is_same = scope.module == to || is_among(STD_MACROS, start.peek());
                return is_same
                    .then(|| (1, start.peek().to_owned()))
                    .ok_or_else(unreachable);
            }
            None => {}
        }
        for length in 1..=whole.segments.len() {
            let path = RustPath {
                is_global: false,
                segments: whole.segments[..length].to_vec(),
            };
            let is_whole = length == whole.segments.len();
            let restated = match self.either_meaning(scope.module, &path, is_whole) {
                Some(Meaning::Module(_)) => continue,
                Some(Meaning::Item(id)) => {
                    return match self.path_to(id, to) {
                        Some(path) => Ok((length, path)),
                        None => Ok((
                            length,
                            self.inlined(id, to, constants).ok_or_else(unreachable)??,
                        )),
                    };
                }
                Some(Meaning::Variant(owner)) => {
                    let name = &path.segments[length - 1];
                    self.path_to(owner, to)
                        .map(|owner| format!("{owner}::{name}"))
                }
                Some(Meaning::Outside(outside)) => match &outside.path[..] {
                    [name]
                        if is_whole
                            || is_primitive(name)
                            || name.starts_with(char::is_uppercase) =>
                    {
                        let there = self.either_meaning(to, &path, is_whole);
                        let is_prelude =
                            matches!(there, Some(Meaning::Outside(it)) if it.path == outside.path);
                        let is_variable = name.starts_with(char::is_lowercase)
                            && !is_primitive(name)
                            && name != "drop";
                        (is_prelude && !is_variable).then(|| spell(name))
                    }
                    [first, ..]
                        if is_std(first) || outside.from == self.crates.modules[to].krate =>
                    {
                        let names = outside.path.iter().map(|name| format!("::{}", spell(name)));
                        Some(names.collect())
                    }
                    _ => match self.settled(outside, is_whole) {
                        Some(Meaning::Module(_)) => continue,
                        Some(Meaning::Item(id)) => self.path_to(id, to),
                        _ => None,
                    },
                },
                None => None,
            };
            return restated.map(|path| (length, path)).ok_or_else(unreachable);
        }
        Err(unreachable())
    }

    /// The last name of a path may be a value's, or a constructor's.
    pub(super) fn either_meaning(
        &mut self,
        module: RustModuleId,
        path: &RustPath,
        may_be_value: bool,
    ) -> Option<Meaning> {
        let value = may_be_value
            .then(|| self.meaning(module, path, Namespace::Value))
            .flatten();
        match value {
            Some(Meaning::Item(_)) => value,
            _ => self.meaning(module, path, Namespace::Type).or(value),
        }
    }

    fn settled(&mut self, outside: Outside, may_be_value: bool) -> Option<Meaning> {
        let namespaces = [Namespace::Value, Namespace::Type];
        let mut namespaces = namespaces.into_iter().skip(usize::from(!may_be_value));
        namespaces.find_map(|it| {
            self.crates
                .settle(Meaning::Outside(outside.clone()), it)
                .ok()
        })
    }

    fn inlined(
        &mut self,
        id: ItemId,
        to: RustModuleId,
        constants: Constants,
    ) -> Option<Result<String, Unreachable>> {
        let item = &self.crates.items[id];
        let (ItemKind::Constant, Constants::Inline(depth)) = (item.kind, constants) else {
            return None;
        };
        let constants = Constants::Inline(depth.checked_sub(1)?);
        let (ty, value) = (item.after_name.rest(), item.body.clone()?);
        let scope = TypeScope::new(item.module);
        Some(self.restate(&ty, &scope, to, constants).and_then(|ty| {
            let value = self.restate(&value, &scope, to, constants)?;
            Ok(format!("{{ const VALUE: {ty} = {value}; VALUE }}"))
        }))
    }

    pub(super) fn path_to(&mut self, id: ItemId, from: RustModuleId) -> Option<String> {
        let item = &self.crates.items[id];
        let (name, home) = (item.name.clone(), item.module);
        if self.crates.is_visible_in(item.visibility, from)
            && let Some(module) = self.path_to_module(home, from)
        {
            return Some(format!("{module}::{}", spell(&name)));
        }
        let bare = RustPath {
            is_global: false,
            segments: vec![name.clone()],
        };
        if self.either_meaning(from, &bare, true) == Some(Meaning::Item(id)) {
            return Some(spell(&name));
        }
        let is_in_block = self
            .crates
            .ancestors(home)
            .any(|it| self.crates.modules[it].is_block);
        self.crates.path_to(id).ok().filter(|_| !is_in_block)
    }

    /// Along its `mod` lines.
    pub(super) fn path_to_module(
        &mut self,
        module: RustModuleId,
        from: RustModuleId,
    ) -> Option<String> {
        let inside = &self.crates.modules[module];
        let (Some(line), Some(parent)) = (inside.item, inside.parent) else {
            let krate = inside.krate;
            return (!inside.is_block).then(|| self.crates.crate_prefix(krate))?;
        };
        let line = &self.crates.items[line];
        let name = self
            .crates
            .is_visible_in(line.visibility, from)
            .then(|| spell(&line.name))?;
        Some(format!("{}::{name}", self.path_to_module(parent, from)?))
    }
}

const STD_MACROS: &str = "vec format concat cfg matches panic todo unimplemented unreachable";

fn is_std(name: &str) -> bool {
    is_among("std core alloc", name)
}

fn is_name(word: &str) -> bool {
    Kind::of_word(word.as_bytes()) == Kind::Word && !is_among("true false _ dyn", word)
}

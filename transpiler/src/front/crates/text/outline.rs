//! Tells the items of a module, an `impl` or a trait apart, without parsing them.

use super::{TokenKind, Tokens};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ItemKind {
    Module,
    Struct,
    Enum,
    Union,
    Alias,
    Trait,
    Impl,
    Function,
    Constant,
    Static,
    Use,
    ExternCrate,
    ExternBlock,
    MacroRules,
    MacroCall,
}

pub struct Outline {
    pub attributes: Tokens,
    pub visibility: Tokens,
    pub kind: ItemKind,
    pub name: Tokens,
    pub head: Tokens,
    pub after_name: Tokens,
    pub body: Option<Tokens>,
}

impl Outline {
    /// Takes the next item, or else one tree.
    pub fn take(tokens: &mut Tokens) -> Option<Self> {
        let attributes = attributes(tokens);
        let visibility = visibility(tokens);
        let start = tokens.clone();
        let Some(kind) = keyword(tokens) else {
            *tokens = start.rest();
            return None;
        };
        let name = match kind {
            ItemKind::MacroCall => macro_name(tokens)?,
            ItemKind::Impl | ItemKind::Use | ItemKind::ExternBlock => tokens.clone().before(tokens),
            _ => tokens.tree(),
        };
        let after_name = match kind {
            ItemKind::MacroCall | ItemKind::MacroRules => tokens.clone().before(tokens),
            ItemKind::Use | ItemKind::ExternCrate => tokens.until(&[";"]),
            ItemKind::Alias | ItemKind::Constant | ItemKind::Static => {
                tokens.until_outside_angles(&["=", ";"])
            }
            _ => tokens.until_outside_angles(&["{", ";"]),
        };
        let head = start.before(tokens);
        let body = if tokens.eat("=") {
            Some(tokens.until(&[";"]))
        } else {
            tokens.any_group()
        };
        tokens.eat(";");
        Some(Self {
            attributes,
            visibility,
            kind,
            name,
            head,
            after_name,
            body,
        })
    }
}

/// Takes the words before an item's name.
fn keyword(tokens: &mut Tokens) -> Option<ItemKind> {
    loop {
        let rest = tokens.rest();
        let kind = match (tokens.peek(), rest.peek()) {
            ("macro_rules", "!") => {
                tokens.skip();
                Some(ItemKind::MacroRules)
            }
            ("use", _) => Some(ItemKind::Use),
            ("impl", _) => Some(ItemKind::Impl),
            ("::", _) | (_, "!" | "::") => return Some(ItemKind::MacroCall),
            ("{", _) => return Some(ItemKind::ExternBlock),
            ("extern", "crate") => {
                tokens.skip();
                Some(ItemKind::ExternCrate)
            }
            ("const", "fn" | "unsafe" | "async" | "extern")
            | ("default" | "async" | "unsafe" | "safe" | "auto" | "extern", _) => None,
            _ if tokens.kind() == Some(TokenKind::Literal) => None,
            ("static", next) => {
                if next == "mut" {
                    tokens.skip();
                }
                Some(ItemKind::Static)
            }
            ("mod", _) => Some(ItemKind::Module),
            ("struct", _) => Some(ItemKind::Struct),
            ("enum", _) => Some(ItemKind::Enum),
            ("union", _) => Some(ItemKind::Union),
            ("type", _) => Some(ItemKind::Alias),
            ("trait", _) => Some(ItemKind::Trait),
            ("fn", _) => Some(ItemKind::Function),
            ("const", _) => Some(ItemKind::Constant),
            _ => return None,
        };
        tokens.skip();
        if kind.is_some() {
            return kind;
        }
    }
}

/// Takes a path and its `!`, and gives its last name.
fn macro_name(tokens: &mut Tokens) -> Option<Tokens> {
    tokens.eat("::");
    let mut name = tokens.tree();
    while tokens.eat("::") {
        name = tokens.tree();
    }
    tokens.eat("!").then_some(name)
}

pub fn attributes(tokens: &mut Tokens) -> Tokens {
    let start = tokens.clone();
    while tokens.peek() == "#" && tokens.rest().peek() == "[" {
        tokens.skip();
        tokens.skip();
    }
    start.before(tokens)
}

pub fn inner_attributes(tokens: &mut Tokens) -> Tokens {
    let start = tokens.clone();
    while tokens.peek() == "#" && tokens.rest().peek() == "!" {
        *tokens = tokens.rest().rest().rest();
    }
    start.before(tokens)
}

/// In the fields of a tuple struct, brackets after `pub` may be a type.
pub fn visibility(tokens: &mut Tokens) -> Tokens {
    let start = tokens.clone();
    let is_restriction = |inside: Tokens| match inside.peek() {
        "crate" | "self" | "super" => inside.count() == 1,
        first => first == "in",
    };
    if tokens.eat("pub") && tokens.clone().group("(").is_some_and(is_restriction) {
        tokens.skip();
    }
    start.before(tokens)
}

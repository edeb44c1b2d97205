//! The source that a call of `implicit!` holds, and the headers of its `pub` functions.

use std::path::{Path, PathBuf};

use crate::back::emit::names;
use crate::base::parameter::Role;
use crate::driver::root_file;
use crate::entry::attribute::model::Parameter;
use crate::entry::expand::worker;
use crate::front::crates::{TokenKind, Tokens};
use crate::front::syntax::{self, tree};

pub struct Program {
    pub text: String,
    /// Unless it stands in the Rust file.
    pub file: Option<PathBuf>,
    /// From `#![include]`.
    pub folders: Vec<PathBuf>,
    /// In the form that rustc lexes. A macro may have lost their layout.
    tokens: Option<Tokens>,
}

/// A function as Rust names it.
pub struct Header {
    pub path: Vec<String>,
    pub parameters: Vec<Parameter>,
}

impl Program {
    /// `folder` is that of the package.
    pub fn read(
        mut input: Tokens,
        folder: &Path,
        load: impl FnOnce(&Path) -> Option<String>,
    ) -> Option<Self> {
        let mut folders = Vec::new();
        while input.eat("#") && input.eat("!") {
            let mut option = input.any_group()?;
            let is_include = option.eat("include") && option.eat("=");
            folders.extend(
                option
                    .string()
                    .filter(|_| is_include)
                    .map(|it| folder.join(it)),
            );
        }
        let (text, file, tokens) = if input.peek() == "file" && input.rest().peek() == "=" {
            let file = folder.join(input.rest().rest().string()?);
            (load(&file)?, Some(file), None)
        } else if let Some(text) = input.clone().string() {
            (text, None, None)
        } else {
            (input.with_comments().to_owned(), None, Some(input))
        };
        Some(Self {
            text,
            file,
            folders,
            tokens,
        })
    }

    pub fn headers(&self) -> Vec<Header> {
        let declared = match self.tokens.clone() {
            Some(tokens) => declared_in_tokens(tokens),
            None => worker::run(|| declared_in_text(&self.text)),
        };
        declared.into_iter().map(Header::of).collect()
    }
}

/// A name, with the name and role of each parameter.
type Declared = (String, Vec<(String, Role)>);

impl Header {
    fn of((name, mut parameters): Declared) -> Self {
        // The evidence of `hdiv` has no counterpart in Rust.
        parameters.retain(|(name, role)| (name.as_str(), *role) != ("hdiv", Role::Implicit));
        parameters.sort_by_key(|(_, role)| *role == Role::Implicit);
        let in_rust = |(name, role): (String, Role)| Parameter::new(names::value_name(&name), role);
        Self {
            path: names::segments(&name)
                .into_iter()
                .map(names::value_name)
                .collect(),
            parameters: parameters.into_iter().map(in_rust).collect(),
        }
    }
}

fn declared_in_text(text: &str) -> Vec<Declared> {
    let parameter = |parameter: &tree::Parameter| match &parameter.binder {
        tree::Binder::Implicit(name) | tree::Binder::Group(name) => {
            (name.text.to_string(), Role::Implicit)
        }
        tree::Binder::Name(name) if parameter.default.is_some() => {
            (name.text.to_string(), Role::Optional)
        }
        tree::Binder::Name(name) => (name.text.to_string(), Role::Required),
        tree::Binder::Pattern(_) => (String::new(), Role::Required),
    };
    let mut declared = Vec::new();
    for declaration in syntax::parse_module(root_file(), text, &mut Vec::new()).declarations {
        let (name, parameters) = match &declaration.kind {
            _ if declaration.visibility == tree::Visibility::Private => continue,
            tree::DeclarationKind::Function(name, function) => (name, &function.parameters),
            tree::DeclarationKind::Extern(function) => (&function.name, &function.parameters),
            _ => continue,
        };
        declared.push((
            name.text.to_string(),
            parameters.iter().map(parameter).collect(),
        ));
    }
    declared
}

fn declared_in_tokens(mut rest: Tokens) -> Vec<Declared> {
    let mut declared = Vec::new();
    while !rest.is_empty() {
        rest.until(&["pub"]);
        rest.skip();
        // Words such as `inline` may stand before the keyword.
        while rest.kind() == Some(TokenKind::Word)
            && !matches!(
                rest.peek(),
                "fun" | "extern" | "val" | "type" | "struct" | "pub"
            )
        {
            rest.skip();
        }
        if !(rest.eat("fun") || rest.eat("extern")) {
            continue;
        }
        let name = take_name(&mut rest);
        rest.generics();
        if let Some(mut list) = rest.group("(") {
            let mut parameters = Vec::new();
            while !list.is_empty() {
                parameters.push(take_parameter(&mut list));
            }
            declared.push((name, parameters));
        }
    }
    declared
}

fn take_parameter(list: &mut Tokens) -> (String, Role) {
    list.eat(".");
    list.eat("^");
    let is_implicit = list.eat("?");
    let name = take_name(list);
    let is_optional_type = list.peek() == ":" && list.rest().peek() == "?";
    list.until_outside_angles(&[",", "="]);
    let has_default = list.peek() == "=";
    list.until(&[","]);
    list.skip();
    match () {
        () if is_implicit => (name, Role::Implicit),
        () if has_default || is_optional_type => (name, Role::Optional),
        () => (name, Role::Required),
    }
}

/// Such as `max-depth`, `fst/show` or `point/(==)`.
fn take_name(rest: &mut Tokens) -> String {
    let mut name = String::new();
    loop {
        name.extend(rest.tree().leaves());
        if !matches!(rest.peek(), "-" | "/") {
            return name;
        }
        name.extend(rest.tree().leaves());
    }
}

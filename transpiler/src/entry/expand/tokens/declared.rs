//! The names that a block can use, in any of its scopes.

use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::check::typed::Body;
use crate::driver::disk::Disk;
use crate::driver::{self, Options, Root, root_file};
use crate::front::syntax::tree::*;
use crate::front::syntax::{self, walk};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Usage {
    Unknown,
    /// It is an operand only where it is called.
    Function,
    Value,
}

#[derive(Default)]
pub struct Declared {
    /// Each name under every way to write it.
    usages: FxHashMap<String, Usage>,
    own: FxHashSet<String>,
    /// Groups and import aliases, which qualify names that are declared elsewhere.
    qualifiers: FxHashSet<String>,
    expression_ends: FxHashSet<usize>,
}

impl Declared {
    pub fn collect(text: &str, path: &Path, options: &Options) -> Self {
        let mut declared = Self::default();
        let program = driver::analyse(
            Root {
                path,
                bytes: text.as_bytes(),
            },
            &mut Disk::default(),
            options,
        )
        .program;
        for definition in program.definitions.values() {
            let usage = if matches!(definition.body, Body::Value(_)) {
                Usage::Value
            } else {
                Usage::Function
            };
            declared.add(
                &format!(
                    "{}/{}",
                    program.modules[definition.module].name, definition.name
                ),
                usage,
            );
            if definition.module == program.root {
                declared.add_own(&definition.name, usage);
            }
        }
        for mut declaration in syntax::parse_module(root_file(), text, &mut Vec::new()).declarations
        {
            match &declaration.kind {
                DeclarationKind::Function(_, function) => declared.add_parameters(function),
                DeclarationKind::Value(value) => declared.add_own(&value.name.text, Usage::Value),
                DeclarationKind::Import(import) => {
                    if let Some(alias) = &import.alias {
                        declared.qualifiers.insert(alias.text.to_string());
                    }
                }
                DeclarationKind::Data(data) => {
                    for case in &data.constructors {
                        declared.add_own(&case.name.text, Usage::Value);
                    }
                }
                _ => {}
            }
            walk::declaration(&mut declaration, &mut |expression| {
                declared.add_expression(expression)
            });
        }
        declared
    }

    pub fn usage(&self, name: &str) -> Usage {
        let name = name
            .split_once('/')
            .filter(|(first, _)| self.qualifiers.contains(*first))
            .map_or(name, |(_, rest)| rest);
        let last = name.rsplit('/').next().unwrap_or(name);
        let qualified_constructor = last.starts_with(char::is_uppercase) && !name.contains('-');
        self.usages
            .get(name)
            .copied()
            .unwrap_or(if qualified_constructor {
                Usage::Function
            } else {
                Usage::Unknown
            })
    }

    pub fn is_own(&self, name: &str) -> bool {
        self.own.contains(name)
    }

    /// Whether a name that is used as an expression ends at this offset.
    pub fn is_expression_end(&self, offset: usize) -> bool {
        self.expression_ends.contains(&offset)
    }

    fn add(&mut self, name: &str, usage: Usage) {
        for spelling in spellings(name) {
            let known = self.usages.entry(spelling.to_owned()).or_insert(usage);
            *known = usage.max(*known);
        }
    }

    fn add_own(&mut self, name: &str, usage: Usage) {
        self.add(name, usage);
        self.own.extend(spellings(name).map(str::to_owned));
    }

    fn add_expression(&mut self, expression: &mut Expression) {
        match &expression.kind {
            ExpressionKind::Name(name) | ExpressionKind::Implicit(name) => {
                self.expression_ends.insert(name.span.end as usize);
            }
            ExpressionKind::Lambda(function) => self.add_parameters(function),
            ExpressionKind::For(each) => self.add_pattern(&each.pattern),
            ExpressionKind::Match(_, branches) => {
                for branch in branches {
                    self.add_pattern(&branch.pattern);
                }
            }
            ExpressionKind::Block(statements) => {
                for statement in statements {
                    match statement {
                        Statement::Val(binder, ..) => self.add_binder(binder),
                        Statement::Var(name, ..) => self.add_own(&name.text, Usage::Value),
                        Statement::Function(name, function) => {
                            self.add_own(&name.text, Usage::Function);
                            self.add_parameters(function);
                        }
                        Statement::Expression(_) => {}
                    }
                }
            }
            _ => {}
        }
        walk::children(expression, &mut |child| self.add_expression(child));
    }

    fn add_parameters(&mut self, function: &Function) {
        for parameter in &function.parameters {
            self.add_binder(&parameter.binder);
        }
    }

    fn add_binder(&mut self, binder: &Binder) {
        match binder {
            Binder::Name(name) | Binder::Implicit(name) => self.add_own(&name.text, Usage::Value),
            Binder::Group(name) => {
                self.qualifiers.insert(name.text.to_string());
                self.add_own(&name.text, Usage::Function);
            }
            Binder::Pattern(pattern) => self.add_pattern(pattern),
        }
    }

    fn add_pattern(&mut self, pattern: &Pattern) {
        match &pattern.kind {
            PatternKind::Wildcard | PatternKind::Literal(_) | PatternKind::Range(..) => {}
            PatternKind::Name(name) => self.add_own(&name.text, Usage::Value),
            PatternKind::As(name, inner) => {
                self.add_own(&name.text, Usage::Value);
                self.add_pattern(inner);
            }
            PatternKind::Constructor(_, fields) => {
                for field in fields {
                    self.add_pattern(&field.pattern);
                }
            }
            PatternKind::Tuple(items) => {
                for item in items {
                    self.add_pattern(item);
                }
            }
            PatternKind::List(items, rest) => {
                for item in items.iter().chain(rest.as_deref()) {
                    self.add_pattern(item);
                }
            }
            PatternKind::Annotated(inner, _) => self.add_pattern(inner),
        }
    }
}

/// `a/b/c`, `b/c` and `c`.
fn spellings(name: &str) -> impl Iterator<Item = &str> {
    let qualifier = &name[..name.find('(').unwrap_or(name.len())];
    std::iter::once(name).chain(
        qualifier
            .match_indices('/')
            .map(|(slash, _)| &name[slash + 1..]),
    )
}

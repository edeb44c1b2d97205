//! Top-level declarations.

use super::{Builder, Parts, start};
use crate::base::rust::RustCode;
use crate::diagnostics::wording::syntax as wording;
use crate::front::syntax::grammar::{Pair, Pairs, Rule};
use crate::front::syntax::token::TokenKind;
use crate::front::syntax::tree::{
    AliasDeclaration, Associativity, DataForm, Declaration, DeclarationKind, Derive, ExternForm,
    ExternFunction, ExternType, Fixity, Identifier, Import, ValueDeclaration, Visibility,
};

pub enum Item {
    ModuleName(Identifier),
    Declaration(Box<Declaration>),
    /// Its error has been reported.
    Refused,
}

impl Builder<'_, '_> {
    pub fn item(&mut self, pairs: Pairs) -> Item {
        let mut parts = Parts::new(pairs);
        let modifiers = parts.each(Rule::modifier, |modifier| {
            self.passage.kind(start(&modifier))
        });
        let pair = parts.required();
        let is_data = matches!(
            pair.as_rule(),
            Rule::type_declaration | Rule::struct_declaration | Rule::extern_type
        );
        let visibility = if modifiers.contains(&TokenKind::Abstract) {
            if !is_data {
                self.diagnostics
                    .push(wording::abstract_non_type(self.passage.span(0)));
            }
            Visibility::Abstract
        } else if modifiers.contains(&TokenKind::Pub) {
            Visibility::Public
        } else {
            Visibility::Private
        };
        if pair.as_rule() == Rule::module {
            return Item::ModuleName(self.identifier(&Parts::of(pair).required()));
        }
        let documentation = self.passage.documentation(0);
        let span = self.passage.whole();
        let declaration = |kind| {
            Item::Declaration(Box::new(Declaration {
                kind,
                visibility,
                documentation,
                span,
            }))
        };
        self.declaration(pair).map_or(Item::Refused, declaration)
    }

    fn declaration(&mut self, pair: Pair) -> Option<DeclarationKind> {
        let rule = pair.as_rule();
        let keyword = self.passage.word(start(&pair));
        let mut parts = Parts::of(pair);
        let first = parts.required();
        let name = self.identifier(&first);
        Some(match rule {
            Rule::import => DeclarationKind::Import(match parts.next() {
                Some(path) => Import {
                    alias: Some(name),
                    path: self.identifier(&path),
                },
                None => Import {
                    alias: None,
                    path: name,
                },
            }),
            Rule::rust_import => DeclarationKind::RustImport(self.rust_text(&first)?),
            Rule::fixity => {
                DeclarationKind::Fixity(self.fixity(keyword, &name)?, self.names(parts))
            }
            Rule::derive => DeclarationKind::Derive(Derive {
                ty: name,
                functions: self.names(parts),
            }),
            Rule::function_declaration => DeclarationKind::Function(name, self.function(parts)),
            Rule::value_declaration => {
                let annotation = self.annotation(&mut parts);
                DeclarationKind::Value(ValueDeclaration {
                    name,
                    annotation,
                    value: self.body(parts.required()),
                })
            }
            Rule::type_declaration => {
                DeclarationKind::Data(self.data(name, DataForm::Enum, parts)?)
            }
            Rule::struct_declaration => {
                DeclarationKind::Data(self.data(name, DataForm::Struct, parts)?)
            }
            Rule::alias_declaration => {
                let parameters = self.type_head(&name, &mut parts)?;
                DeclarationKind::Alias(AliasDeclaration {
                    name,
                    parameters,
                    ty: self.ty(parts.required()),
                })
            }
            Rule::extern_type => {
                let parameters = self.type_head(&name, &mut parts)?;
                let (_, rust) = self.rust_target(&name, parts)?;
                DeclarationKind::ExternType(ExternType {
                    name,
                    parameters,
                    rust,
                })
            }
            _ => DeclarationKind::Extern(self.extern_function(name, parts)?),
        })
    }

    fn names(&self, parts: Parts) -> Vec<Identifier> {
        parts.map(|name| self.identifier(&name)).collect()
    }

    fn fixity(&mut self, keyword: &str, number: &Identifier) -> Option<Fixity> {
        let associativity = match keyword {
            "infixl" => Associativity::Left,
            "infixr" => Associativity::Right,
            _ => Associativity::None,
        };
        let precedence = number
            .text
            .parse()
            .ok()
            .filter(|&precedence| precedence <= 100);
        if precedence.is_none() {
            self.diagnostics
                .push(wording::precedence_out_of_range(number.span));
        }
        Some(Fixity {
            associativity,
            precedence: precedence?,
        })
    }

    fn extern_function(&mut self, name: Identifier, mut parts: Parts) -> Option<ExternFunction> {
        let type_parameters = self.type_parameters(&mut parts);
        let parameters = parts.each(Rule::parameter, |parameter| self.parameter(parameter));
        let result = self.result(parts.required());
        let (form, rust) = self.rust_target(&name, parts)?;
        if let Some(untyped) = parameters
            .iter()
            .find(|parameter| parameter.annotation.is_none())
        {
            self.diagnostics
                .push(wording::untyped_extern_parameter(untyped.span));
            return None;
        }
        Some(ExternFunction {
            name,
            type_parameters,
            parameters,
            result,
            form,
            rust,
        })
    }

    /// The lines for Koka's own targets may stand beside the one for Rust.
    fn rust_target(
        &mut self,
        name: &Identifier,
        mut targets: Parts,
    ) -> Option<(ExternForm, RustCode)> {
        let Some(target) =
            targets.find(|target| self.passage.kind(start(target)) == TokenKind::Rust)
        else {
            self.diagnostics.push(wording::extern_without_rust(name));
            return None;
        };
        let after = start(&target) + 1;
        let form = match (self.passage.word(after), target.as_str().len()) {
            (_, 2) => ExternForm::Path,
            ("inline", 3) => ExternForm::Inline,
            (word, _) => {
                let span = self.passage.span(after);
                let found = wording::Found::Text(word);
                self.diagnostics.push(wording::unexpected(
                    span,
                    &[wording::Expected::String],
                    found,
                ));
                return None;
            }
        };
        Some((form, self.rust_text(&Parts::of(target).required())?))
    }

    fn rust_text(&mut self, string: &Pair) -> Option<RustCode> {
        Some(RustCode {
            text: self.string(start(string))?.into(),
            span: self.span(string),
        })
    }
}

//! Guesses the names that a broken declaration was meant to define, so that their uses raise no
//! further errors.

use crate::front::syntax::build::struct_constructor;
use crate::front::syntax::passage::Passage;
use crate::front::syntax::token::TokenKind;
use crate::front::syntax::tree::{Broken, Declaration, DeclarationKind, Identifier, Visibility};

pub fn salvage(passage: Passage) -> Declaration {
    let is_public = matches!(passage.kind(0), TokenKind::Pub | TokenKind::Abstract);
    Declaration {
        kind: DeclarationKind::Broken(names(passage).unwrap_or_default()),
        visibility: if is_public {
            Visibility::Public
        } else {
            Visibility::Private
        },
        documentation: None,
        span: passage.whole(),
    }
}

fn names(passage: Passage) -> Option<Broken> {
    let is_named =
        |index| passage.kind(index).is_name() || passage.kind(index) == TokenKind::Constructor;
    let introduces = |index| {
        let is_keyword = passage.kind(index).starts_declaration()
            && !matches!(passage.kind(index), TokenKind::Pub | TokenKind::Abstract);
        let is_foreign = matches!(
            passage.word(index),
            "fn" | "def" | "let" | "const" | "var" | "enum" | "effect" | "derive"
        );
        (is_keyword || is_foreign) && is_named(index + 1)
    };
    if matches!(passage.word(0), "impl" | "trait") {
        let functions = (0..passage.tokens.len()).filter(|&index| introduces(index));
        return Some(Broken {
            types: Vec::new(),
            values: functions
                .map(|index| passage.identifier(index + 1))
                .collect(),
        });
    }
    let keyword = (0..8).find(|&index| introduces(index))?;
    let name = passage.identifier(keyword + 1);
    let rest = keyword + 2..passage.tokens.len();
    Some(match passage.word(keyword) {
        "import" | "module" | "infix" | "infixl" | "infixr" => return None,
        "alias" => Broken {
            types: vec![name],
            values: Vec::new(),
        },
        "derive" => {
            let functions = rest.filter(|&index| is_named(index));
            Broken {
                types: Vec::new(),
                values: functions
                    .map(|index| member(&name, passage, index))
                    .collect(),
            }
        }
        "type" | "struct" | "enum" | "effect" => {
            let name = Identifier {
                text: name.text.to_ascii_lowercase().into(),
                ..name
            };
            let mut values: Vec<_> = rest
                .flat_map(|index| members(&name, passage, index))
                .collect();
            if passage.kind(keyword) == TokenKind::Struct {
                values.push(struct_constructor(&name));
            }
            Broken {
                types: vec![name],
                values,
            }
        }
        _ => Broken {
            types: Vec::new(),
            values: vec![name],
        },
    })
}

fn members(owner: &Identifier, passage: Passage, index: usize) -> Vec<Identifier> {
    let name = passage.identifier(index);
    match passage.kind(index) {
        TokenKind::Constructor if passage.kind(index - 1) != TokenKind::Colon => {
            vec![
                Identifier {
                    text: format!("is-{}", name.text.to_ascii_lowercase()).into(),
                    ..name
                },
                name,
            ]
        }
        kind if kind.is_name() && matches!(passage.word(index - 1), "fun" | "ctl" | "val") => {
            vec![name]
        }
        kind if kind.is_name() && passage.kind(index + 1) == TokenKind::Colon => {
            vec![member(owner, passage, index)]
        }
        _ => Vec::new(),
    }
}

fn member(owner: &Identifier, passage: Passage, index: usize) -> Identifier {
    Identifier {
        text: format!("{}/{}", owner.split().1, passage.word(index)).into(),
        span: passage.span(index),
    }
}

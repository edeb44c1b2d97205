//! Types, effects and kinds.

use super::{Builder, Parts, start};
use crate::base::source::Span;
use crate::diagnostics::wording::syntax as wording;
use crate::front::syntax::grammar::{Pair, Rule};
use crate::front::syntax::token;
use crate::front::syntax::tree::{
    Identifier, Kind, Mode, ParameterType, ResultType, Role, Type, TypeKind, TypeParameter,
};

/// The marks before a parameter's type.
pub(super) struct Passing {
    pub mode: Mode,
    pub is_optional: bool,
}

impl Builder<'_, '_> {
    pub(super) fn annotation(&mut self, parts: &mut Parts) -> Option<Type> {
        parts.optional(Rule::ty).map(|ty| self.ty(ty))
    }

    pub(super) fn ty(&mut self, pair: Pair) -> Type {
        let mut parts = Parts::of(pair);
        self.arrow(parts.required(), parts.next())
    }

    pub(super) fn result(&mut self, pair: Pair) -> ResultType {
        let mut parts = Parts::of(pair);
        let first = parts.required();
        match parts.upcoming() {
            None | Some(Rule::result) => ResultType {
                effect: None,
                ty: self.arrow(first, parts.next()),
            },
            _ => ResultType {
                effect: Some(self.type_atom(first)),
                ty: self.arrow(parts.required(), parts.next()),
            },
        }
    }

    pub(super) fn passing(&mut self, parts: &mut Parts) -> Passing {
        let mut passing = Passing {
            mode: Mode::Value,
            is_optional: false,
        };
        while let Some(mark) = parts.optional(Rule::passing) {
            match self.passage.kind(mark.as_span().end() - 1) {
                token::TokenKind::Question => passing.is_optional = true,
                _ if passing.mode != Mode::Value => self
                    .diagnostics
                    .push(wording::misplaced_mode(self.span(&mark))),
                token::TokenKind::Mut => passing.mode = Mode::Mutable,
                _ => passing.mode = Mode::Shared,
            }
        }
        passing
    }

    pub(super) fn type_parameters(&mut self, parts: &mut Parts) -> Vec<TypeParameter> {
        parts.each(Rule::type_parameter, |parameter| {
            let name = self.identifier(&parameter);
            self.type_variables.push(name.text.clone());
            TypeParameter {
                name,
                kind: parameter.into_inner().next().map(|kind| self.kind(kind)),
            }
        })
    }

    fn arrow(&mut self, left: Pair, result: Option<Pair>) -> Type {
        let Some(result) = result else {
            return self.type_atom(left);
        };
        let span = self.span(&left).to(self.span(&result));
        let parameters = match left.as_rule() {
            Rule::type_list => self.parameter_types(left),
            _ => vec![ParameterType {
                name: None,
                role: Role::Required,
                mode: Mode::Value,
                ty: self.type_atom(left),
            }],
        };
        Type {
            kind: TypeKind::Function(parameters, Box::new(self.result(result))),
            span,
        }
    }

    fn type_atom(&mut self, pair: Pair) -> Type {
        let span = self.span(&pair);
        let first = start(&pair);
        if pair.as_rule() == Rule::type_list {
            let items = self
                .parameter_types(pair)
                .into_iter()
                .map(|item| self.tuple_item(item))
                .collect::<Vec<_>>();
            return Type {
                kind: <[_; 1]>::try_from(items).map_or_else(TypeKind::Tuple, |[only]| only.kind),
                span,
            };
        }
        let rule = pair.as_rule();
        let mut parts = Parts::of(pair);
        let outer_variables = self.type_variables.len();
        let bound = self.type_parameters(&mut parts);
        let mut inner = parts.each(Rule::ty, |ty| self.ty(ty));
        self.type_variables.truncate(outer_variables);
        let kind = match rule {
            Rule::forall => TypeKind::Forall(bound, Box::new(inner.remove(0))),
            Rule::row => TypeKind::Row(
                inner,
                parts
                    .next()
                    .map(|tail| Box::new(self.ty(Parts::of(tail).required()))),
            ),
            Rule::list_type => TypeKind::Named(
                Identifier {
                    text: "list".into(),
                    span,
                },
                inner,
            ),
            _ => match self.passage.identifier(first) {
                name if name.text.starts_with('_') => TypeKind::Wildcard(name, inner),
                name if self.is_variable(&name) => TypeKind::Variable(name, inner),
                name => TypeKind::Named(name, inner),
            },
        };
        Type { kind, span }
    }

    fn is_variable(&self, name: &Identifier) -> bool {
        name.text
            .bytes()
            .skip(1)
            .all(|byte| byte.is_ascii_digit() || byte == b'\'')
            || self.type_variables.contains(&name.text)
    }

    fn tuple_item(&mut self, item: ParameterType) -> Type {
        if item.mode != Mode::Value {
            self.diagnostics.push(wording::misplaced_mode(item.ty.span));
        } else if item.role != Role::Required {
            self.diagnostics
                .push(wording::parameter_outside_function(item.ty.span));
        }
        item.ty
    }

    fn parameter_types(&mut self, list: Pair) -> Vec<ParameterType> {
        list.into_inner()
            .map(|parameter| self.parameter_type(parameter))
            .collect()
    }

    fn parameter_type(&mut self, pair: Pair) -> ParameterType {
        let mut parts = Parts::of(pair);
        let label = parts
            .optional(Rule::parameter_name)
            .map(|name| start(&name));
        let label = label.filter(|&index| self.passage.kind(index) != token::TokenKind::Wildcard);
        let passing = self.passing(&mut parts);
        let role = match label.map(|index| self.passage.kind(index)) {
            Some(token::TokenKind::Implicit) => Role::Implicit,
            _ if passing.is_optional => Role::Optional,
            _ => Role::Required,
        };
        let name = label.map(|index| self.passage.identifier(index));
        ParameterType {
            name,
            role,
            mode: passing.mode,
            ty: self.ty(parts.required()),
        }
    }

    fn kind(&mut self, pair: Pair) -> Kind {
        let span = self.span(&pair);
        let mut parts = Parts::of(pair);
        let mut kinds = parts.each(Rule::kind, |kind| self.kind(kind));
        if let Some(name) = parts.optional(Rule::kind_name) {
            kinds.push(match self.passage.word(start(&name)) {
                "V" => Kind::Value,
                "E" | "X" => Kind::Effect,
                "H" => Kind::Heap,
                _ => self.unknown_kind(span),
            });
        }
        match parts
            .next()
            .map(|result| self.kind(Parts::of(result).required()))
        {
            None if kinds.len() == 1 => kinds.remove(0),
            Some(Kind::Value) => Kind::Constructor(kinds.into()),
            Some(Kind::Constructor(more)) => Kind::Constructor([&kinds[..], &more].concat().into()),
            _ => self.unknown_kind(span),
        }
    }

    fn unknown_kind(&mut self, span: Span) -> Kind {
        self.diagnostics.push(wording::unknown_kind(span));
        Kind::Value
    }
}

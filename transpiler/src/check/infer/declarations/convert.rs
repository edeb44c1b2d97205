//! From a written type to an interned one, with its kinds checked.

use super::annotation::mode;
use super::{Annotations, Declarer, TypeItem};
use crate::base::limits;
use crate::base::parameter::Role;
use crate::check::infer::reporter::Reported;
use crate::check::types::{Kind, ParameterType, Type, TypeId};
use crate::diagnostics::wording::annotations as wording;
use crate::diagnostics::wording::types as types_wording;
use crate::front::syntax::tree::{self, Identifier, TypeKind};

impl Declarer<'_> {
    pub(super) fn convert(
        &mut self,
        annotations: &mut Annotations,
        ty: &tree::Type,
        wanted: &Kind,
    ) -> TypeId {
        let reported = match self.convert_form(annotations, ty, wanted) {
            Ok(converted) if !self.prefix.types.facts(converted).is_past_limit() => {
                return converted;
            }
            Ok(_) => self.report(types_wording::type_too_large(ty.span)),
            Err(reported) => reported,
        };
        annotations.error = Some(reported);
        self.prefix.error
    }

    fn convert_form(
        &mut self,
        annotations: &mut Annotations,
        ty: &tree::Type,
        wanted: &Kind,
    ) -> Result<TypeId, Reported> {
        match &ty.kind {
            TypeKind::Named(name, arguments) => {
                self.convert_named(annotations, name, arguments, ty, wanted)
            }
            TypeKind::Variable(name, arguments) | TypeKind::Wildcard(name, arguments) => {
                let bare = if arguments.is_empty() {
                    wanted.clone()
                } else {
                    Kind::Constructor(vec![Kind::Value; arguments.len()].into())
                };
                let (head, kind) = self.type_variable(annotations, name, bare)?;
                let arguments =
                    self.convert_arguments(annotations, (&[], &kind), arguments, ty, wanted)?;
                Ok(self.prefix.types.apply(head, &arguments))
            }
            TypeKind::Row(labels, tail) => {
                self.expect_kind(ty, &Kind::Effect, wanted)?;
                Ok(self.convert_row(annotations, labels, tail.as_deref()))
            }
            TypeKind::Tuple(items) => {
                self.expect_kind(ty, &Kind::Value, wanted)?;
                if items.len() > limits::TUPLE_SIZE {
                    return Err(self.report(types_wording::tuple_too_large(ty.span)));
                }
                let items: Vec<_> = items
                    .iter()
                    .map(|item| self.convert(annotations, item, &Kind::Value))
                    .collect();
                let tuple = self.tuple(items.len()).data;
                Ok(self.prefix.types.named(tuple, &items))
            }
            TypeKind::Function(parameters, result) => {
                self.expect_kind(ty, &Kind::Value, wanted)?;
                let parameter = |each: &tree::ParameterType| ParameterType {
                    name: each.name.as_ref().map(|name| name.text.clone()),
                    role: role(each.role),
                    mode: mode(each.mode),
                    ty: self.convert(annotations, &each.ty, &Kind::Value),
                };
                let parameters = parameters.iter().map(parameter).collect();
                let (effect, result) = self.convert_result(annotations, result);
                Ok(self.prefix.types.function(parameters, effect, result))
            }
            TypeKind::Forall(parameters, body) => {
                self.expect_kind(ty, &Kind::Value, wanted)?;
                Ok(self.convert_forall(annotations, parameters, body))
            }
        }
    }

    fn convert_named(
        &mut self,
        annotations: &mut Annotations,
        name: &Identifier,
        arguments: &[tree::Type],
        whole: &tree::Type,
        wanted: &Kind,
    ) -> Result<TypeId, Reported> {
        let item = self.lookup_type(name, wanted)?;
        let (parameters, result) = self.kinds_of(item);
        if arguments.len() < parameters.len() && !matches!(item, TypeItem::Data(_)) {
            let error =
                wording::type_arity(whole.span, &name.text, parameters.len(), arguments.len());
            return Err(self.report(error));
        }
        let arguments = self.convert_arguments(
            annotations,
            (&parameters, &result),
            arguments,
            whole,
            wanted,
        )?;
        Ok(self.apply_type(item, &arguments))
    }

    /// The head takes these parameters, and then has this kind, which may take more.
    fn convert_arguments(
        &mut self,
        annotations: &mut Annotations,
        head: (&[Kind], &Kind),
        arguments: &[tree::Type],
        whole: &tree::Type,
        wanted: &Kind,
    ) -> Result<Vec<TypeId>, Reported> {
        let (parameters, result) = match head {
            (parameters, Kind::Constructor(further)) => {
                ([parameters, further].concat(), &Kind::Value)
            }
            (parameters, result) => (parameters.to_vec(), result),
        };
        let actual = match parameters.get(arguments.len()..) {
            Some([]) => result.clone(),
            Some(rest) if matches!(wanted, Kind::Constructor(_)) => Kind::Constructor(rest.into()),
            _ => {
                let name = self
                    .input
                    .text(whole.span)
                    .split('<')
                    .next()
                    .unwrap_or_default();
                let error =
                    wording::type_arity(whole.span, name, parameters.len(), arguments.len());
                return Err(self.report(error));
            }
        };
        let converted = arguments
            .iter()
            .zip(&parameters)
            .map(|(ty, kind)| self.convert(annotations, ty, kind))
            .collect();
        self.expect_kind(whole, &actual, wanted)?;
        Ok(converted)
    }

    fn expect_kind(
        &mut self,
        ty: &tree::Type,
        actual: &Kind,
        wanted: &Kind,
    ) -> Result<(), Reported> {
        if actual == wanted {
            return Ok(());
        }
        let text = self.input.text(ty.span);
        Err(self.report(wording::wrong_kind(ty.span, text, actual, wanted)))
    }

    fn convert_row(
        &mut self,
        annotations: &mut Annotations,
        labels: &[tree::Type],
        tail: Option<&tree::Type>,
    ) -> TypeId {
        let mut all = Vec::new();
        let mut rest = None;
        for part in labels.iter().chain(tail) {
            let converted = self.convert(annotations, part, &Kind::Effect);
            let row = self.prefix.row(converted);
            all.extend(row.labels.iter());
            if rest.is_some()
                && row.tail.is_some()
                && rest != row.tail
                && ![rest, row.tail].contains(&Some(self.prefix.error))
            {
                annotations.error = Some(self.report(wording::second_effect_variable(part.span)));
            }
            rest = row.tail.or(rest);
        }
        self.prefix.types.row(all, rest)
    }

    fn convert_forall(
        &mut self,
        annotations: &mut Annotations,
        parameters: &[tree::TypeParameter],
        body: &tree::Type,
    ) -> TypeId {
        let names = parameters.iter().map(|parameter| &parameter.name);
        let repeated = self
            .reporter
            .report_repeated(self.prefix, "type variable", names);
        annotations.error = annotations.error.or(repeated);
        let known: Vec<_> = annotations
            .kinds
            .iter()
            .cloned()
            .chain(annotations.variables())
            .collect();
        let kinds = self.infer_kinds(&known, parameters, &[(body, Kind::Value)]);
        let own = kinds[kinds.len() - parameters.len()..].iter();
        let variables: Vec<_> = own
            .map(|(name, kind)| self.prefix.new_variable(name.clone(), kind.clone(), 0))
            .collect();
        for variable in &variables {
            annotations.bind(self.prefix, *variable);
        }
        let body = self.convert(annotations, body, &Kind::Value);
        annotations
            .names
            .truncate(annotations.names.len() - variables.len());
        // In order of first appearance, so that the order in which they are listed makes no
        // difference.
        let mut used = Vec::new();
        for variable in self.prefix.types.free_variables(body) {
            if variables.contains(&variable) && !used.contains(&variable) {
                used.push(variable);
            }
        }
        if used.is_empty() {
            body
        } else {
            self.prefix.types.intern(Type::Forall(used.into(), body))
        }
    }
}

fn role(written: tree::Role) -> Role {
    match written {
        tree::Role::Required => Role::Required,
        tree::Role::Optional => Role::Optional,
        tree::Role::Implicit => Role::Implicit,
    }
}

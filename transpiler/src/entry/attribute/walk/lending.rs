//! Spells a binding as the argument that a parameter's type asks for.

use super::Walker;
use super::patterns::{Held, Pointee};
use super::scope::{Origin, Variable};
use crate::entry::attribute::edit::Piece;
use crate::entry::attribute::model::{
    Constants, Parameter, Passing, Purpose, Signature, Target, TypeScope,
};

/// The binding that an implicit is taken from.
pub enum Binding {
    Variable(Variable),
    Item,
    /// rustc knows which it is, or that there is none.
    Unsure,
}

impl Walker<'_, '_> {
    pub(super) fn pass(
        &mut self,
        name: Piece,
        binding: &Binding,
        signature: &Signature,
        parameter: &Parameter,
        pieces: &mut Vec<Piece>,
    ) {
        let (held, is_mut) = match binding {
            _ if matches!(parameter.passing, Passing::Copied | Passing::Moved) => {
                return pieces.push(name);
            }
            Binding::Variable(variable) => (self.held(variable), self.is_mut(variable)),
            Binding::Item | Binding::Unsure => (Held::Unknown, false),
        };
        let lent = |name| [Piece::Mark('&'), name];
        let lent_mutably = |name| [Piece::Mark('&'), Piece::Name("mut".to_owned()), name];
        match (&parameter.passing, held) {
            (Passing::Copied | Passing::Moved, _) => pieces.push(name),
            (Passing::Cloned, _) => pieces.extend([name, Piece::code(".clone()")]),
            (Passing::Lent(Target::Concrete), Held::Shared(_) | Held::Mutable(_))
            | (Passing::Lent(_), Held::Shared(Pointee::Plain) | Held::Mutable(Pointee::Plain))
            | (Passing::LentMutably(Target::Concrete), Held::Mutable(_))
            | (Passing::LentMutably(_), Held::Mutable(Pointee::Plain)) => pieces.push(name),
            (Passing::Lent(Target::Concrete | Target::Forwarded), _)
            | (Passing::Lent(_), Held::Owned) => pieces.extend(lent(name)),
            (Passing::LentMutably(_), Held::Owned) => pieces.extend(lent_mutably(name)),
            (Passing::LentMutably(Target::Concrete), _) if is_mut => {
                pieces.extend(lent_mutably(name))
            }
            // This means the same, but rustc would not tell of a forgotten `mut`.
            (Passing::LentMutably(Target::Concrete), _)
                if self.model.purpose == Purpose::Elaboration
                    && matches!(binding, Binding::Variable(_)) =>
            {
                pieces.extend([Piece::code("&mut *"), name])
            }
            (Passing::Lent(target), _) => pieces.push(self.lending(name, "&", target)),
            (Passing::LentMutably(target), _) => pieces.push(self.lending(name, "&mut ", target)),
            (Passing::MutableClosure, Held::Mutable(_)) => {
                pieces.extend(lent_mutably(Piece::Parentheses(vec![
                    Piece::Mark('*'),
                    name,
                ])))
            }
            (Passing::MutableClosure, _) if is_mut => {
                pieces.extend(lent_mutably(name));
                pieces.extend(self.erasure(binding, signature, "&mut"));
            }
            (Passing::MutableClosure, _)
                if matches!(
                    binding,
                    Binding::Variable(Variable {
                        origin: Origin::Type(_),
                        ..
                    })
                ) =>
            {
                pieces.push(name)
            }
            (Passing::Closure | Passing::MutableClosure, _) => {
                pieces.extend(lent(name));
                pieces.extend(self.erasure(binding, signature, "&"));
            }
        }
    }

    /// A method call takes off references and pointers until it finds the trait, and then lends.
    fn lending(&mut self, name: Piece, reference: &str, target: &Target) -> Piece {
        let bound = match target {
            Target::Bounded(Some((bound, module))) => self
                .model
                .restate(
                    bound,
                    &TypeScope::new(*module),
                    self.module(),
                    Constants::Refuse,
                )
                .ok(),
            _ => None,
        };
        let bound = bound.map_or(String::new(), |bound| format!(" + {bound}"));
        let definition = format!(
            "trait Lend {{ fn lend_implicit({reference}self) -> {reference}Self {{ self }} }} \
             impl<Lent: ?Sized{bound}> Lend for Lent {{}} "
        );
        Piece::Braces(vec![
            Piece::Code(definition),
            name,
            Piece::code(".lend_implicit()"),
        ])
    }

    /// A recursive call that lends its own generic closure would be instantiated without end.
    fn erasure(&mut self, binding: &Binding, callee: &Signature, reference: &str) -> Option<Piece> {
        let Binding::Variable(Variable {
            origin: Origin::Type(ty),
            ..
        }) = binding
        else {
            return None;
        };
        let caller = self.function_name()?;
        let body = self.model.crates.items[callee.item].body.as_ref();
        if caller != callee.name && !body.is_some_and(|body| body.mentions(caller)) {
            return None;
        }
        let bound = self
            .type_scope(self.scope)
            .closure_bound(&self.source.lexed(ty.clone())?)?;
        Some(Piece::code(
            format!(" as {reference} dyn {}", bound.text()).replace("& dyn", "&dyn"),
        ))
    }
}

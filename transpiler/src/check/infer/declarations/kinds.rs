//! Infers the kinds of type variables from their uses. A use that disagrees is left for
//! `annotation` to report.

use super::kind_solver::{Solver, Term};
use super::{Declarer, TypeItem};
use crate::base::name::Name;
use crate::check::types::Kind;
use crate::front::syntax::tree::{self, DeclarationKind, TypeKind, TypeParameter};

impl Declarer<'_> {
    /// Gives the declared types their parameters, all together, since they may mention each other.
    pub(super) fn infer_parameter_kinds(&mut self, items: &[TypeItem]) {
        let mut solver = Solver::default();
        let written: Vec<_> = items
            .iter()
            .filter_map(|item| Some((*item, self.type_syntax(*item)?)))
            .collect();
        for (item, (_, syntax)) in &written {
            let parameters = parts(syntax)
                .0
                .iter()
                .map(|parameter| solver.hinted(parameter))
                .collect();
            let result = solver.add(if matches!(item, TypeItem::Alias(_)) {
                Term::Open
            } else {
                Term::Plain(Kind::Value)
            });
            solver.declared.insert(*item, (parameters, result));
        }
        for (item, (module, syntax)) in &written {
            let (parameters, types) = parts(syntax);
            let (terms, result) = solver.declared[item].clone();
            solver.variables = parameters
                .iter()
                .map(|parameter| parameter.name.text.clone())
                .zip(terms)
                .collect();
            self.module = *module;
            for ty in types {
                self.constrain(&mut solver, ty, result);
            }
        }
        for (item, (_, syntax)) in &written {
            let (terms, result) = &solver.declared[item];
            let names = parts(syntax).0;
            self.reporter.report_repeated(
                self.prefix,
                "type parameter",
                names.iter().map(|parameter| &parameter.name),
            );
            let kinds: Vec<_> = terms.iter().map(|term| solver.kind(*term)).collect();
            let named = names.iter().zip(&kinds);
            let parameters = named
                .map(|(each, kind)| {
                    self.prefix
                        .new_variable(each.name.text.clone(), kind.clone(), 0)
                })
                .collect();
            match *item {
                TypeItem::Data(data) => {
                    self.declarations.data[data].parameters = parameters;
                    self.prefix.parameter_kinds[data] = kinds.into();
                }
                TypeItem::Alias(alias) => {
                    self.declarations.aliases[alias].parameters = parameters;
                    self.declarations.aliases[alias].kind = solver.kind(*result);
                }
                TypeItem::Effect(_) | TypeItem::GlobalHeap => {}
            }
        }
    }

    /// The kinds of the variables in some types, each of which has the given kind.
    pub(super) fn infer_kinds(
        &self,
        known: &[(Name, Kind)],
        bound: &[TypeParameter],
        types: &[(&tree::Type, Kind)],
    ) -> Vec<(Name, Kind)> {
        let mut solver = Solver::default();
        solver.variables = known
            .iter()
            .map(|(name, kind)| (name.clone(), solver.of(kind)))
            .collect();
        solver.bind(bound);
        for (ty, kind) in types {
            let kind = solver.of(kind);
            self.constrain(&mut solver, ty, kind);
        }
        solver
            .variables
            .iter()
            .map(|(name, term)| (name.clone(), solver.kind(*term)))
            .collect()
    }

    fn constrain(&self, solver: &mut Solver, ty: &tree::Type, expected: usize) {
        let mut each_is = |types: &mut dyn Iterator<Item = &tree::Type>, kind: Kind| {
            let kind = solver.of(&kind);
            for ty in types {
                self.constrain(solver, ty, kind);
            }
            kind
        };
        let actual = match &ty.kind {
            TypeKind::Tuple(items) => each_is(&mut items.iter(), Kind::Value),
            TypeKind::Row(labels, tail) => {
                each_is(&mut labels.iter().chain(tail.as_deref()), Kind::Effect)
            }
            TypeKind::Function(parameters, result) => {
                each_is(&mut result.effect.iter(), Kind::Effect);
                each_is(
                    &mut parameters
                        .iter()
                        .map(|parameter| &parameter.ty)
                        .chain([&result.ty]),
                    Kind::Value,
                )
            }
            TypeKind::Forall(parameters, body) => {
                solver.bind(parameters);
                self.constrain(solver, body, expected);
                return solver
                    .variables
                    .truncate(solver.variables.len() - parameters.len());
            }
            TypeKind::Variable(name, arguments) | TypeKind::Wildcard(name, arguments) => {
                let mut parameters: Vec<_> =
                    arguments.iter().map(|_| solver.add(Term::Open)).collect();
                let variable = if &*name.text == "_" {
                    solver.add(Term::Open)
                } else {
                    solver.variable(&name.text)
                };
                for (ty, kind) in arguments.iter().zip(&parameters) {
                    self.constrain(solver, ty, *kind);
                }
                if arguments.is_empty() {
                    return solver.unify(variable, expected);
                }
                if let Term::Constructor(rest) = solver.term(expected) {
                    parameters.extend(rest);
                }
                let applied = solver.add(Term::Constructor(parameters));
                return solver.unify(variable, applied);
            }
            TypeKind::Named(name, arguments) => {
                let [item] = self.view().find_type(&name.text, &solver.kind(expected))[..] else {
                    return;
                };
                let (parameters, result) =
                    solver.declared.get(&item).cloned().unwrap_or_else(|| {
                        let (parameters, result) = self.kinds_of(item);
                        (
                            parameters.iter().map(|kind| solver.of(kind)).collect(),
                            solver.of(&result),
                        )
                    });
                for (ty, kind) in arguments.iter().zip(&parameters) {
                    self.constrain(solver, ty, *kind);
                }
                match parameters.get(arguments.len()..) {
                    None => return,
                    Some([]) => result,
                    Some(rest) => solver.add(Term::Constructor(rest.to_vec())),
                }
            }
        };
        solver.unify(actual, expected);
    }
}

/// A type declaration's parameters, and the types that it is made of.
fn parts(declaration: &tree::Declaration) -> (&[TypeParameter], Vec<&tree::Type>) {
    match &declaration.kind {
        DeclarationKind::Data(data) => (
            &data.parameters,
            data.constructors
                .iter()
                .flat_map(|each| &each.fields)
                .map(|field| &field.ty)
                .collect(),
        ),
        DeclarationKind::Alias(alias) => (&alias.parameters, vec![&alias.ty]),
        DeclarationKind::ExternType(ty) => (&ty.parameters, Vec::new()),
        _ => (&[], Vec::new()),
    }
}

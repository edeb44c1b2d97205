//! Infers the kinds of type variables from their uses. A use that disagrees is left for
//! `annotation` to report.

use rustc_hash::FxHashMap;

use super::TypeItem;
use crate::base::name::Name;
use crate::check::infer::checker::Checker;
use crate::check::types::Kind;
use crate::diagnostics::wording::names as wording;
use crate::front::syntax::tree::{self, DeclarationKind, TypeKind, TypeParameter};

#[derive(Clone)]
enum Term {
    Open,
    Same(usize),
    Plain(Kind),
    Constructor(Vec<usize>),
}

#[derive(Default)]
struct Solver {
    terms: Vec<Term>,
    /// The variables of the present declaration, innermost last.
    variables: Vec<(Name, usize)>,
    /// The parameters and the result of each type that is being declared.
    declared: FxHashMap<TypeItem, (Vec<usize>, usize)>,
}

impl Checker<'_> {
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
            let ((parameters, types), (terms, result)) =
                (parts(syntax), solver.declared[item].clone());
            solver.variables = parameters
                .iter()
                .map(|parameter| parameter.name.text.clone())
                .zip(terms)
                .collect();
            self.context.module = *module;
            types
                .into_iter()
                .for_each(|ty| self.constrain(&mut solver, ty, result));
        }
        for (item, (_, syntax)) in &written {
            let ((terms, result), names) = (&solver.declared[item], parts(syntax).0);
            self.report_repeated(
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
                    (
                        self.data[data].parameters,
                        self.prefix.parameter_kinds[data],
                    ) = (parameters, kinds.into())
                }
                TypeItem::Alias(alias) => {
                    (self.aliases[alias].parameters, self.aliases[alias].kind) =
                        (parameters, solver.kind(*result))
                }
                TypeItem::Effect(_) | TypeItem::GlobalHeap => {}
            }
        }
    }

    pub(in crate::check::infer) fn report_repeated<'n>(
        &mut self,
        sort: &str,
        names: impl Iterator<Item = &'n tree::Identifier>,
    ) {
        let mut seen = FxHashMap::default();
        for name in names {
            if let Some(first) = seen.insert(&name.text, name.span) {
                self.report(wording::duplicate(sort, name, first));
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
            types.for_each(|ty| self.constrain(solver, ty, kind));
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
                arguments
                    .iter()
                    .zip(&parameters)
                    .for_each(|(ty, kind)| self.constrain(solver, ty, *kind));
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
                let [item] = self.find_type(&name.text, &solver.kind(expected))[..] else {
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
                arguments
                    .iter()
                    .zip(&parameters)
                    .for_each(|(ty, kind)| self.constrain(solver, ty, *kind));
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

fn written_kind(kind: &tree::Kind) -> Kind {
    match kind {
        tree::Kind::Value => Kind::Value,
        tree::Kind::Effect => Kind::Effect,
        tree::Kind::Heap => Kind::Heap,
        tree::Kind::Constructor(parameters) => {
            Kind::Constructor(parameters.iter().map(written_kind).collect())
        }
    }
}

impl Solver {
    fn add(&mut self, term: Term) -> usize {
        self.terms.push(term);
        self.terms.len() - 1
    }

    fn of(&mut self, kind: &Kind) -> usize {
        let term = match kind {
            Kind::Constructor(parameters) => {
                Term::Constructor(parameters.iter().map(|each| self.of(each)).collect())
            }
            plain => Term::Plain(plain.clone()),
        };
        self.add(term)
    }

    fn hinted(&mut self, parameter: &TypeParameter) -> usize {
        match &parameter.kind {
            Some(kind) => self.of(&written_kind(kind)),
            None => self.add(Term::Open),
        }
    }

    fn bind(&mut self, parameters: &[TypeParameter]) {
        for parameter in parameters {
            let term = self.hinted(parameter);
            self.variables.push((parameter.name.text.clone(), term));
        }
    }

    fn variable(&mut self, name: &Name) -> usize {
        if let Some((_, term)) = self.variables.iter().rfind(|(each, _)| each == name) {
            return *term;
        }
        let term = self.add(Term::Open);
        self.variables.insert(0, (name.clone(), term));
        term
    }

    fn find(&self, mut term: usize) -> usize {
        while let Term::Same(next) = self.terms[term] {
            term = next;
        }
        term
    }

    fn term(&self, term: usize) -> Term {
        self.terms[self.find(term)].clone()
    }

    /// What nothing decides is the kind of values.
    fn kind(&self, term: usize) -> Kind {
        self.kind_within(term, &mut 64)
    }

    /// A variable that is applied to itself has no finite kind, and gets one that its uses will not
    /// fit.
    fn kind_within(&self, term: usize, fuel: &mut u32) -> Kind {
        *fuel = fuel.saturating_sub(1);
        match self.term(term) {
            Term::Plain(kind) => kind,
            Term::Constructor(parameters) if *fuel > 0 => Kind::Constructor(
                parameters
                    .iter()
                    .map(|each| self.kind_within(*each, fuel))
                    .collect(),
            ),
            _ => Kind::Value,
        }
    }

    fn unify(&mut self, left: usize, right: usize) {
        let (left, right) = (self.find(left), self.find(right));
        match (self.term(left), self.term(right)) {
            _ if left == right => {}
            (Term::Open, _) => self.terms[left] = Term::Same(right),
            (_, Term::Open) => self.terms[right] = Term::Same(left),
            (Term::Constructor(lefts), Term::Constructor(rights))
                if lefts.len() == rights.len() =>
            {
                self.terms[left] = Term::Same(right);
                lefts
                    .into_iter()
                    .zip(rights)
                    .for_each(|(left, right)| self.unify(left, right));
            }
            _ => {}
        }
    }
}

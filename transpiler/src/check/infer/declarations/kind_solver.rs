//! Unification of kinds. A term is its index in `Solver::terms`.

use rustc_hash::FxHashMap;

use super::TypeItem;
use crate::base::name::Name;
use crate::check::types::Kind;
use crate::front::syntax::tree::TypeParameter;

#[derive(Clone)]
pub enum Term {
    Open,
    Same(usize),
    Plain(Kind),
    Constructor(Vec<usize>),
}

#[derive(Default)]
pub struct Solver {
    terms: Vec<Term>,
    /// The variables of the present declaration, innermost last.
    pub variables: Vec<(Name, usize)>,
    /// The parameters and the result of each type that is being declared.
    pub declared: FxHashMap<TypeItem, (Vec<usize>, usize)>,
}

impl Solver {
    pub fn add(&mut self, term: Term) -> usize {
        self.terms.push(term);
        self.terms.len() - 1
    }

    pub fn of(&mut self, kind: &Kind) -> usize {
        let term = match kind {
            Kind::Constructor(parameters) => {
                Term::Constructor(parameters.iter().map(|each| self.of(each)).collect())
            }
            plain => Term::Plain(plain.clone()),
        };
        self.add(term)
    }

    pub fn hinted(&mut self, parameter: &TypeParameter) -> usize {
        match &parameter.kind {
            Some(kind) => self.of(kind),
            None => self.add(Term::Open),
        }
    }

    pub fn bind(&mut self, parameters: &[TypeParameter]) {
        for parameter in parameters {
            let term = self.hinted(parameter);
            self.variables.push((parameter.name.text.clone(), term));
        }
    }

    pub fn variable(&mut self, name: &Name) -> usize {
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

    pub fn term(&self, term: usize) -> Term {
        self.terms[self.find(term)].clone()
    }

    /// What nothing decides is the kind of values.
    pub fn kind(&self, term: usize) -> Kind {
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

    pub fn unify(&mut self, left: usize, right: usize) {
        let left = self.find(left);
        let right = self.find(right);
        match (self.term(left), self.term(right)) {
            _ if left == right => {}
            (Term::Open, _) => self.terms[left] = Term::Same(right),
            (_, Term::Open) => self.terms[right] = Term::Same(left),
            (Term::Constructor(lefts), Term::Constructor(rights))
                if lefts.len() == rights.len() =>
            {
                self.terms[left] = Term::Same(right);
                for (left, right) in lefts.into_iter().zip(rights) {
                    self.unify(left, right);
                }
            }
            _ => {}
        }
    }
}

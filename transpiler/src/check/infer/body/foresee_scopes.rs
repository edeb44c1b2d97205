//! The look ahead into forms that bind names.

use super::BodyChecker;
use super::foresee::Foresight;
use crate::check::resolve::Sketch;
use crate::front::syntax::tree::{self, Binder, PatternKind, Statement};

impl BodyChecker<'_> {
    pub(super) fn foresee_lambda(
        &mut self,
        function: &tree::Function,
        wanted: &Sketch,
        foresight: &mut Foresight,
    ) -> Sketch {
        let count = function.parameters.len();
        let Sketch::Function(given, _) = wanted else {
            return Sketch::Any;
        };
        let result = foresight.scoped(|foresight| {
            for (parameter, sketch) in function.parameters.iter().zip(given) {
                parameter
                    .default
                    .is_none()
                    .then(|| foresight.bind(&parameter.binder, sketch))??;
            }
            (given.len() == count).then(|| self.foresee(&function.body, foresight))
        });
        result.map_or(Sketch::Any, |result| {
            Sketch::Function(vec![Sketch::Any; count], result.into())
        })
    }

    pub(super) fn foresee_block(
        &mut self,
        statements: &[Statement],
        foresight: &mut Foresight,
    ) -> Option<Sketch> {
        let (Statement::Expression(last), before) = statements.split_last()? else {
            return None;
        };
        foresight.scoped(|foresight| {
            for statement in before {
                let mut sketch = |annotation: &Option<tree::Type>, value| match annotation {
                    Some(ty) => self.foresee_annotation(ty).unwrap_or(Sketch::Any),
                    None => self.foresee(value, foresight),
                };
                match statement {
                    Statement::Val(binder, annotation, value) => {
                        let sketch = sketch(annotation, value);
                        foresight.bind(binder, &sketch)?;
                    }
                    Statement::Var(name, annotation, value) => {
                        let sketch = sketch(annotation, value);
                        foresight.bind_name(name, &sketch)?;
                    }
                    Statement::Function(..) => return None,
                    Statement::Expression(_) => {}
                }
            }
            Some(self.foresee(last, foresight))
        })
    }

    pub(super) fn foresee_match(
        &mut self,
        subject: &tree::Expression,
        branches: &[tree::Branch],
        foresight: &mut Foresight,
    ) -> Option<Sketch> {
        let subject = self.foresee(subject, foresight);
        branches.iter().find_map(|branch| {
            let sketch = foresight.scoped(|foresight| {
                foresight.bind_pattern(&branch.pattern, &subject)?;
                Some(self.foresee(&branch.outcomes.first()?.body, foresight))
            });
            sketch.filter(|sketch| *sketch != Sketch::Any)
        })
    }
}

/// Binding gives None where it would be hard to tell what a name means afterwards.
impl Foresight {
    fn scoped(&mut self, look: impl FnOnce(&mut Self) -> Option<Sketch>) -> Option<Sketch> {
        let outer = self.bound.len();
        let sketch = look(self);
        self.bound.truncate(outer);
        sketch
    }

    fn bind(&mut self, binder: &Binder, sketch: &Sketch) -> Option<()> {
        match binder {
            Binder::Name(name) => self.bind_name(name, sketch),
            Binder::Pattern(pattern) => self.bind_pattern(pattern, sketch),
            Binder::Implicit(_) | Binder::Group(_) => None,
        }
    }

    fn bind_name(&mut self, name: &tree::Identifier, sketch: &Sketch) -> Option<()> {
        (!name.text.contains('/')).then(|| self.bound.push((name.text.clone(), sketch.clone())))
    }

    fn bind_pattern(&mut self, pattern: &tree::Pattern, sketch: &Sketch) -> Option<()> {
        match (&pattern.kind, sketch) {
            (PatternKind::Wildcard | PatternKind::Literal(_) | PatternKind::Range(..), _) => {
                Some(())
            }
            (PatternKind::Name(name), _) => self.bind_name(name, sketch),
            (PatternKind::Tuple(patterns), Sketch::Data(_, parts))
                if patterns.len() == parts.len() =>
            {
                let mut pairs = patterns.iter().zip(parts);
                pairs.try_for_each(|(pattern, part)| self.bind_pattern(pattern, part))
            }
            (PatternKind::Tuple(patterns), _) => patterns
                .iter()
                .try_for_each(|each| self.bind_pattern(each, &Sketch::Any)),
            (PatternKind::Constructor(_, fields), _) => fields
                .iter()
                .try_for_each(|field| self.bind_pattern(&field.pattern, &Sketch::Any)),
            _ => None,
        }
    }
}

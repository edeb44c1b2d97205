//! `match`, with nested patterns and guards.

use super::Generator;
use super::expressions::{Leaf, TEXTS};
use super::scope::Kind;
use crate::language::data::{self, Constructor, PAIR};
use crate::language::{Branch, Effect, Expr, Form, Pattern, Type, rules};
use crate::library::Class;

impl Generator {
    pub fn matching(&mut self, ty: &Type, depth: usize, leaf: Leaf) -> Expr {
        self.nested(|this| {
            let subject = this.subject(ty, depth);
            if let Some(local) = rules::root(&subject) {
                this.context.focus = Some(local);
            }
            let constructors = data::constructors(&subject.ty);
            let mut shapes = Vec::new();
            if !constructors.is_empty() && this.chance(40) {
                shapes.extend(constructors.into_iter().map(Shape::Whole));
            } else {
                shapes.resize(this.random.usize(1..3), Shape::Partial);
                if !this.context.effect.includes(Effect::EXN) || this.chance(80) {
                    shapes.push(Shape::Rest);
                }
            }
            let branch =
                |shape| this.nested(|this| this.branch(shape, &subject.ty, ty, depth, leaf));
            let branches = shapes.into_iter().map(branch).collect();
            Form::Match(subject.into(), branches).at(ty)
        })
    }

    fn subject(&mut self, result: &Type, depth: usize) -> Expr {
        let has_patterns = |ty: &Type| ty.is_storable() && !data::constructors(ty).is_empty();
        let alike = self.pick_entry(|entry| entry.ty == *result && has_patterns(&entry.ty));
        let known = alike.or_else(|| self.pick_entry(|entry| has_patterns(&entry.ty)));
        let other = self.pick_entry(|entry| entry.ty.is_first_order());
        match (known, other, self.random.usize(..6)) {
            (Some(known), Some(other), 0) if known.ty.is_first_order() => {
                let ty = Type::data(PAIR, [known.ty.clone(), other.ty.clone()]);
                Form::Construct(PAIR, vec![known.read(), other.read()]).at(&ty)
            }
            (Some(known), _, 1..5) => known.read(),
            _ => {
                let ty = self.some_type(Class::Storable);
                self.operand(&ty, depth)
            }
        }
    }

    fn branch(
        &mut self,
        shape: Shape,
        subject: &Type,
        ty: &Type,
        depth: usize,
        leaf: Leaf,
    ) -> Branch {
        let start = self.context.scope.len();
        let pattern = match &shape {
            Shape::Whole(constructor) => self.fields(constructor, 0, start),
            Shape::Partial => self.pattern(subject, 2, start),
            Shape::Rest => self.pattern(subject, 0, start),
        };
        let has_guard = matches!(shape, Shape::Partial) && self.chance(35);
        let guard = has_guard.then(|| self.nested(Generator::guard));
        let body = match &pattern {
            Pattern::Construct(..) if subject == ty && self.chance(60) => {
                self.rebuilt(&pattern, ty, depth, leaf)
            }
            _ => leaf(self, ty, depth),
        };
        Branch {
            pattern,
            guard,
            body,
        }
    }

    /// A guard is total, but may assign.
    fn guard(&mut self) -> Expr {
        self.context.effect = Effect::TOTAL;
        let disturbance = if self.chance(60) {
            self.disturbance(&Type::bool(), 0)
        } else {
            None
        };
        disturbance.unwrap_or_else(|| self.condition(1))
    }

    /// The matched constructor again, with some of its own fields, which is where a node is reused.
    fn rebuilt(&mut self, matched: &Pattern, ty: &Type, depth: usize, leaf: Leaf) -> Expr {
        let Pattern::Construct(name, patterns) = matched else {
            return leaf(self, ty, depth);
        };
        let constructor = data::constructors(ty)
            .into_iter()
            .find(|each| each.name == *name);
        let mut fields = Vec::new();
        for (pattern, (_, own)) in patterns.iter().zip(&constructor.unwrap().fields) {
            fields.push(match pattern {
                Pattern::Bind(local, _) if self.chance(50) => Form::Local(*local).at(own),
                _ if own == ty => leaf(self, ty, depth),
                _ => self.expr(own, depth),
            });
        }
        Form::Construct(name, fields).at(ty)
    }

    /// With no nesting left, it matches anything.
    fn pattern(&mut self, ty: &Type, nesting: usize, start: usize) -> Pattern {
        let constructor = self.pick(&data::constructors(ty));
        let inner = match (ty, constructor) {
            _ if nesting == 0 => Pattern::Any,
            (Type::Int, _) => Pattern::Number(self.random.i64(0..3)),
            (Type::Str, _) => Pattern::Text(TEXTS[self.random.usize(..2)]),
            (_, Some(constructor)) => self.fields(&constructor, nesting - 1, start),
            _ => Pattern::Any,
        };
        if !self.chance(if matches!(inner, Pattern::Any) {
            75
        } else {
            15
        }) {
            return inner;
        }
        let local = self.sibling_local(start);
        self.declare(local, ty, Kind::Given);
        Pattern::Bind(local, inner.into())
    }

    fn fields(&mut self, constructor: &Constructor, nesting: usize, start: usize) -> Pattern {
        let field = |(_, ty): &(_, Type)| {
            let nesting = if self.chance(35) { nesting } else { 0 };
            self.pattern(ty, nesting, start)
        };
        Pattern::Construct(
            constructor.name,
            constructor.fields.iter().map(field).collect(),
        )
    }
}

/// Which values a branch takes.
#[derive(Clone)]
enum Shape {
    /// All of one constructor.
    Whole(Constructor),
    Partial,
    Rest,
}

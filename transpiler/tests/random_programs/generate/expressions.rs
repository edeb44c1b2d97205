//! Expressions of a wanted type.

use super::scope::{Entry, Kind};
use super::{Feature, Generator, Way};
use crate::language::{
    Effect, Expr, Form, Life, Name, Substitution, Type, Variable, data, smallest,
};
use crate::library::call;

pub const TEXTS: [Name; 5] = [
    "",
    "a",
    "{b}",
    "cd",
    "a text that is too long to be held inline",
];

type Build = fn(&mut Generator, &Type, usize) -> Option<Expr>;
/// Makes the parts that give a compound form its value.
pub type Leaf = fn(&mut Generator, &Type, usize) -> Expr;

/// These fit any type but that of a lent function.
const STRUCTURAL: &[Way<Build>] = &[
    (8, None, |this, ty, depth| {
        Some(this.block(ty, depth, Generator::expr))
    }),
    (5, None, |this, ty, depth| {
        Some(this.conditional(ty, depth, Generator::expr))
    }),
    (8, None, |this, ty, depth| {
        Some(this.matching(ty, depth, Generator::expr))
    }),
    (10, None, Generator::construction),
];

const FORMS: &[Way<Build>] = &[
    (30, None, Generator::structural),
    (8, None, |this, ty, _| this.known_value(ty)),
    (18, None, |this, ty, depth| {
        this.primitive_call(Some(ty), depth)
    }),
    (14, None, |this, ty, depth| {
        this.closure_call(Some(ty), depth)
    }),
    (8, None, |this, ty, depth| {
        this.function_call(Some(ty), depth)
    }),
    (6, None, |this, ty, depth| {
        this.new_function_call(Some(ty), depth)
    }),
    (10, None, Generator::recursive_call),
    (25, None, Generator::disturbance),
    (6, None, Generator::selection),
    (8, None, Generator::update),
    (60, Some(Feature::Chains), Generator::chain_to),
    (6, Some(Feature::Returns), Generator::early_return),
    (10, Some(Feature::Rounds), Generator::jump),
    (8, Some(Feature::Exceptions), Generator::failure),
    (8, Some(Feature::Divergence), Generator::failure),
    (12, Some(Feature::Floats), Generator::through_floats),
];

impl Generator {
    pub fn expr(&mut self, ty: &Type, depth: usize) -> Expr {
        if let Some(signature) = ty.signature().filter(|each| each.life == Life::Lent) {
            return self.lent_function(signature, depth);
        }
        if depth == 0 || self.spare_forms == 0 {
            return self.atom(ty);
        }
        self.spare_forms -= 1;
        let built = if ty.is_storable() {
            self.first_fitting(FORMS, |this, build| build(this, ty, depth - 1))
        } else if ty.mentions(&Type::OPEN) {
            self.structural(ty, depth - 1)
        } else {
            self.construction(ty, depth - 1)
        };
        built.unwrap_or_else(|| self.atom(ty))
    }

    fn structural(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        self.first_fitting(STRUCTURAL, |this, build| build(this, ty, depth))
    }

    pub fn atom(&mut self, ty: &Type) -> Expr {
        if let Some(value) = self.known_value(ty).filter(|_| self.chance(80)) {
            return value;
        }
        match ty {
            Type::Int | Type::Float => Form::Number(self.random.i64(-1..6)).at(ty),
            Type::Str => Form::Text(self.pick(&TEXTS).unwrap()).at(ty),
            Type::Function(signature) => self.closure(signature, 0),
            Type::Data("vector", items) => {
                let items = self.atom(&Type::Data("list", items.clone()));
                call("#1.vector", vec![items], ty)
            }
            Type::Data("list", items) if items[0].is_storable() && self.chance(40) => {
                let items = vec![self.atom(&items[0]), self.atom(&items[0])];
                call("[#1, #2]", items, ty)
            }
            _ => self
                .small_construction(ty)
                .or_else(|| smallest(ty))
                .unwrap(),
        }
    }

    /// A local of this type.
    pub fn known_value(&mut self, ty: &Type) -> Option<Expr> {
        let is_instance = |entry: &Entry| {
            let open = Substitution::over(&[Variable::Open]);
            ty.is_first_order() && open.matching(&entry.ty, ty).is_some()
        };
        let entry = self.pick_entry(|entry| match &entry.kind {
            Kind::General => is_instance(entry),
            Kind::Weak(instance) => instance == ty,
            _ => entry.ty == *ty,
        })?;
        Some(match entry.kind {
            Kind::General | Kind::Weak(_) => Form::Instance(entry.local).at(ty),
            _ => entry.read(),
        })
    }

    fn some_constructor(&mut self, ty: &Type) -> Option<data::Constructor> {
        let mut constructors = data::constructors(ty);
        constructors.retain(|each| each.fields.iter().all(|(_, field)| *field != Type::OPEN));
        let last = constructors.last().cloned().filter(|_| self.chance(55));
        last.or_else(|| self.pick(&constructors))
    }

    fn small_construction(&mut self, ty: &Type) -> Option<Expr> {
        let constructor = self.some_constructor(ty)?;
        let field = |(_, field): &(_, Type)| match field == ty && self.chance(75) {
            true => smallest(field).unwrap(),
            false => self.atom(field),
        };
        let fields = constructor.fields.iter().map(field).collect();
        Some(Form::Construct(constructor.name, fields).at(ty))
    }

    pub fn construction(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        if let Type::Function(signature) = ty {
            return Some(self.closure(signature, depth + 1));
        }
        let constructor = self.some_constructor(ty)?;
        let fields = self.nested(|this| {
            let field = |(_, field): &(_, Type)| this.operand(field, depth);
            constructor.fields.iter().map(field).collect()
        });
        Some(Form::Construct(constructor.name, fields).at(ty))
    }

    /// Often a `var`, which then comes into focus for the code that follows.
    pub fn operand(&mut self, ty: &Type, depth: usize) -> Expr {
        if let Some(var) = self.pick_var(|entry| entry.ty == *ty)
            && self.chance(80)
        {
            self.context.focus = Some(var.local);
            return var.read();
        }
        self.expr(ty, depth)
    }

    pub fn conditional(&mut self, ty: &Type, depth: usize, leaf: Leaf) -> Expr {
        let condition = self.condition(depth);
        Expr::branching(condition, leaf(self, ty, depth), leaf(self, ty, depth))
    }

    pub fn condition(&mut self, depth: usize) -> Expr {
        if depth > 0 && self.chance(50) {
            return self.expr(&Type::bool(), depth);
        }
        if self.chance(12) {
            let left = self.condition(0);
            let right = self.expr(&Type::bool(), depth);
            let constant = |name| Form::Construct(name, Vec::new()).at(&Type::bool());
            // These are printed as `&&` and `||`.
            return match self.chance(50) {
                true => Expr::branching(left, right, constant("False")),
                false => Expr::branching(left, constant("True"), right),
            };
        }
        let operands = vec![self.atom(&Type::Int), self.atom(&Type::Int)];
        call("(#1 < #2)", operands, &Type::bool())
    }

    /// Changes the `var` in focus, or calls what may change it, on the way to a value.
    pub fn disturbance(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        self.context.usable(self.context.focus?)?;
        let call = if self.chance(50) {
            self.closure_call(None, 0)
        } else {
            None
        };
        let change = call.or_else(|| self.assignment(depth))?;
        Some(self.atom(ty).after(change.discarded()))
    }

    fn selection(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let name = *self.data.iter().find(|name| data::find(name).is_struct())?;
        let field = |whole: &Type| {
            let fields = data::constructors(whole).remove(0).fields;
            fields.iter().position(|(_, field)| field == ty)
        };
        let is_struct = |whole: &Type| matches!(whole, Type::Data(known, _) if *known == name);
        let known = self.pick_entry(|entry| {
            entry.ty.is_storable() && is_struct(&entry.ty) && field(&entry.ty).is_some()
        });
        let whole = known.map_or(Type::data(name, [ty.clone()]), |entry| entry.ty);
        Some(Form::Select(self.expr(&whole, depth).into(), field(&whole)?).at(ty))
    }

    fn update(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        if !matches!(ty, Type::Data(name, _) if data::find(name).is_struct()) {
            return None;
        }
        let fields = data::constructors(ty).remove(0).fields;
        let field = self.random.usize(..fields.len());
        let form = self.nested(|this| Form::Update {
            original: this.operand(ty, depth).into(),
            field,
            value: this.expr(&fields[field].1, depth).into(),
        });
        Some(form.at(ty))
    }

    pub fn early_return(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let result = self.context.returns.clone()?;
        let exit = Form::Return(self.expr(&result, depth).into()).at(ty);
        Some(self.perhaps(exit, depth))
    }

    pub fn failure(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let can_throw = self.context.effect.includes(Effect::EXN);
        let reason = vec![self.atom(&Type::Str)];
        let exit = if can_throw && self.sometimes(Feature::Divergence, 50) {
            let stop = call("ignore(give-up(#1))", reason, &Type::Unit);
            self.expr(ty, depth).after(stop.discarded())
        } else {
            can_throw.then(|| call("(throw(#1) : #T)", reason, ty))?
        };
        Some(self.perhaps(exit, depth))
    }

    /// Mostly puts an exit under a condition, so that the code after it can run.
    pub fn perhaps(&mut self, exit: Expr, depth: usize) -> Expr {
        if self.chance(35) {
            return exit;
        }
        let otherwise = self.atom(&exit.ty);
        Expr::branching(self.condition(depth), exit, otherwise)
    }

    /// Nothing else asks for a `float64`.
    fn through_floats(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        if *ty != Type::Int {
            return None;
        }
        let factors = vec![
            self.expr(&Type::Float, depth),
            self.expr(&Type::Float, depth + 1),
        ];
        Some(call(
            "#1.int",
            vec![call("(#1 * #2)", factors, &Type::Float)],
            ty,
        ))
    }
}

impl Entry {
    pub fn read(&self) -> Expr {
        Form::Local(self.local).at(&self.ty)
    }
}

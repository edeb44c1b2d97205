//! The group `.?monoid`, and its instances.

use super::scope::{Context, Kind};
use super::{Feature, Generator};
use crate::language::{
    Annotation, Argument, Binder, Call, Callee, Constraints, Effect, Expr, Form, Function, Keyword,
    Lambda, Life, Local, Mode, Name, Parameter, Pattern, Role, Signature, Slot, Statement, Type,
    data,
};

fn monoid(item: Type) -> Type {
    Type::data("monoid", [item])
}

impl Generator {
    /// Declares a group, and its fields.
    pub fn group_parameter(&mut self, name: Name, ty: &Type) -> Parameter {
        let local = self.named(name);
        self.declare(local, ty, Kind::Group);
        Parameter {
            local,
            unpacked: self.unpack(ty),
        }
    }

    fn unpack(&mut self, group: &Type) -> Pattern {
        let constructor = data::constructors(group).remove(0);
        let mut fields = Vec::new();
        for (name, ty) in &constructor.fields {
            if *name == "base" {
                fields.push(self.unpack(ty));
            } else {
                let local = self.named(name);
                self.declare(local, ty, Kind::Given);
                fields.push(Pattern::binding(local));
            }
        }
        Pattern::Construct(constructor.name, fields)
    }

    /// Gives nothing where the call has to name its argument.
    pub fn group(
        &mut self,
        name: Name,
        ty: &Type,
        statements: &mut Vec<Statement>,
    ) -> Option<Expr> {
        if self.chance(15) {
            let value = self.construction(ty, 1)?;
            let local = self.named(name);
            statements.push(self.bind(Binder::Val, local, value, Kind::LocalGroup));
        }
        let found = self.resolve(name, ty).filter(|_| self.chance(90))?;
        Some(Form::Resolved(found.into()).at(ty))
    }

    fn resolve(&mut self, name: Name, ty: &Type) -> Option<Expr> {
        match self.context.nearest(name) {
            Some(entry) if entry.ty == *ty => return Some(entry.read()),
            Some(entry) if entry.kind == Kind::LocalGroup => return None,
            _ => {}
        }
        let Type::Data(_, items) = ty else {
            return None;
        };
        let mut arguments = Vec::new();
        let index = match &items[0] {
            Type::Int => self.instance("int/monoid", Type::Int),
            Type::Str => self.instance("string/monoid", Type::Str),
            Type::Data("maybe", inner) => {
                let inner = monoid(inner[0].clone());
                let value = Form::Resolved(self.resolve(name, &inner)?.into()).at(&inner);
                arguments.push(Argument {
                    mode: Mode::Value,
                    role: Role::Group(name),
                    value,
                });
                self.instance("maybe/monoid", Type::data("maybe", [Type::GENERIC]))
            }
            _ => return None,
        };
        Some(
            Form::Call(Call {
                callee: Callee::Function(index),
                arguments,
            })
            .at(ty),
        )
    }

    /// A value, or for a generic type a rule that needs the group of `a`.
    fn instance(&mut self, name: Name, item: Type) -> usize {
        if let Some((_, index)) = self.instances.iter().find(|each| each.0 == name) {
            return *index;
        }
        let is_rule = item.has_variable();
        let premise = Slot {
            role: Role::Group("monoid"),
            ..monoid(Type::GENERIC).into()
        };
        let slots = Vec::from_iter(is_rule.then_some(premise));
        let signature = Signature::new(slots, Effect::TOTAL, monoid(item), Life::Free);
        let index = self.functions.len();
        self.functions.push(None);
        self.instances.push((name, index));
        // When an instance is built is left open, so building it must not print or call anything.
        let finished = std::mem::take(&mut self.finished);
        let spare_functions = std::mem::take(&mut self.spare_functions);
        let spare_forms = std::mem::replace(&mut self.spare_forms, 4);
        let lambda = self.nested(|this| this.instance_body(signature));
        self.finished = finished;
        self.spare_functions = spare_functions;
        self.spare_forms = spare_forms;
        self.functions[index] = Some(Function {
            name,
            keyword: if is_rule { Keyword::Fun } else { Keyword::Val },
            constraints: Constraints::default(),
            lambda,
        });
        index
    }

    fn instance_body(&mut self, signature: Signature) -> Lambda {
        self.context = Context::new(self.features.without(&[Feature::Externs]), Effect::TOTAL);
        let parameters = self.enter(&signature, &[]);
        self.context.returns = None;
        self.context.var_life = Life::Lent;
        let unity = self.context.nearest("unity").map(|entry| entry.read());
        let sample = unity.map(|unity| self.bind(Binder::Val, Local::SAMPLE, unity, Kind::Defined));
        let group = self.construction(&signature.result, 2).unwrap();
        Lambda {
            signature: signature.into(),
            parameters,
            annotation: Annotation::Written,
            body: sample.into_iter().fold(group, Expr::after),
        }
    }
}

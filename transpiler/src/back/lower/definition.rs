//! Top-level definitions, and the parameters and body of any function.

use super::effects::Throwing;
use super::intrinsic::Control;
use super::{Exit, Lowering, Scope};
use crate::back::ir::{
    self, Declared, Expr, Fallibility, FunctionForm, FunctionId, Generic, LocalId, Op, PrimitiveId,
    Type,
};
use crate::base::module::Origin;
use crate::base::name::Name;
use crate::base::parameter::{Mode, Role};
use crate::base::regions::Regions;
use crate::base::source::Span;
use crate::check::typed::{
    self, Body, ConstructorId, Definition, DefinitionId, Expression, ExpressionKind,
};
use crate::check::types::{DataId, TypeId};

/// What a use of a top-level name becomes.
#[derive(Clone)]
pub enum Callable {
    Function(FunctionId),
    /// A function without parameters that gives the value.
    Value(FunctionId),
    Primitive(PrimitiveId),
    Concat,
    Control(Control),
    Selector(DataId, Name),
    Test(ConstructorId),
}

/// The code of a `fun` or a `val`.
#[derive(Clone, Copy)]
pub enum Code<'a> {
    Function(&'a typed::Function),
    Value(&'a Expression),
}

impl<'a> Code<'a> {
    pub fn of_value(value: &'a Expression) -> Code<'a> {
        match &value.kind {
            ExpressionKind::Lambda(function) => Code::Function(function),
            _ => Code::Value(value),
        }
    }

    pub fn of(body: &'a Body) -> Option<Code<'a>> {
        match body {
            Body::Function(function) => Some(Code::Function(function)),
            Body::Value(value) => Some(Code::of_value(value)),
            _ => None,
        }
    }

    pub fn walk(self, visit: &mut impl FnMut(&'a Expression)) {
        match self {
            Code::Function(function) => {
                for part in function.expressions() {
                    part.walk(visit);
                }
            }
            Code::Value(value) => value.walk(visit),
        }
    }

    pub fn target(self, function: FunctionId) -> Callable {
        match self {
            Code::Function(_) => Callable::Function(function),
            Code::Value(_) => Callable::Value(function),
        }
    }
}

impl Lowering<'_> {
    pub fn target(&mut self, id: DefinitionId, instance: Throwing) -> Callable {
        let key = (id, instance);
        if let Some(known) = self.targets.get(&key) {
            return known.clone();
        }
        let definition = &self.source.definitions[id];
        let target = if key.1.is_empty()
            || (Code::of(&definition.body).is_some() && self.admit_instance(definition.span))
        {
            self.within(self.scope_of(definition, &key.1), |this| {
                this.declare_definition(id, &key.1)
            })
        } else {
            match self.target(id, Throwing::new()) {
                Callable::Primitive(plain) => Callable::Primitive(self.passing_on(plain)),
                same => same,
            }
        };
        self.targets.insert(key, target.clone());
        target
    }

    pub fn function_of(&mut self, id: DefinitionId) -> Option<FunctionId> {
        match self.target(id, Throwing::new()) {
            Callable::Function(function) | Callable::Value(function) => Some(function),
            _ => None,
        }
    }

    /// A library function is named with its module, as in `list/show`, since the reader never sees
    /// its source.
    pub fn scope_of(&self, definition: &Definition, instance: &Throwing) -> Scope {
        let module = &self.source.modules[definition.module];
        let name = match module.name.rsplit('/').next() {
            Some(last)
                if definition.module != self.source.root && !definition.name.contains('/') =>
            {
                format!("{last}/{}", definition.name).into()
            }
            _ => definition.name.clone(),
        };
        Scope {
            name: instance_name(name, instance),
            generics: self.generics(&definition.generics),
            effects: self.effect_variables(&definition.generics),
            throwing: instance.clone(),
            ..Scope::default()
        }
    }

    fn declare_definition(&mut self, id: DefinitionId, instance: &Throwing) -> Callable {
        let definition = &self.source.definitions[id];
        let origin = self.source.modules[definition.module].origin;
        let code = match (&definition.body, origin) {
            (Body::Selector(data, name), _) => return Callable::Selector(*data, name.clone()),
            (Body::Test(constructor), _) => return Callable::Test(*constructor),
            (Body::Extern(rust), Origin::Library) => return self.library_extern(definition, rust),
            (Body::Extern(rust), Origin::User) => {
                let function = self.user_extern(definition, rust);
                return match self.function_type(definition.ty) {
                    Some(_) => Callable::Function(function),
                    None => Callable::Value(function),
                };
            }
            (body, _) => Code::of(body).expect("inference checks all that the program reaches"),
        };
        let function = self.declare_function(code, definition.ty, definition.span);
        let declared = &mut self.program.functions[function];
        declared.origin = origin;
        if origin == Origin::User {
            declared.documentation = definition.documentation.clone();
        }
        let is_computed = matches!(code, Code::Value(value) if !is_trivial(value, origin));
        if is_computed && declared.generics.is_empty() {
            declared.form = FunctionForm::Constant;
        }
        if self.source.derived.contains(&id) {
            self.program.derived.insert(function);
        }
        self.pending.push((id, instance.clone(), function));
        code.target(function)
    }

    /// Adds a function with the name and generics of the scope, and no body yet.
    pub fn declare_function(&mut self, code: Code, ty: TypeId, span: Span) -> FunctionId {
        let (parameters, result) = match code {
            Code::Function(function) => self.signature(function, ty),
            Code::Value(_) => (Vec::new(), self.ty(ty)),
        };
        let id = self.add_function(parameters, result, span);
        if let (Code::Function(_), Some(signature)) = (code, self.function_type(ty)) {
            self.program.functions[id].fallibility = self.fallibility(signature.effect);
        }
        id
    }

    pub fn add_function(
        &mut self,
        parameters: Vec<LocalId>,
        result: Type,
        span: Span,
    ) -> FunctionId {
        self.program.functions.push(ir::Function {
            name: self.scope.name.clone(),
            span,
            documentation: None,
            generics: self
                .scope
                .generics
                .iter()
                .copied()
                .map(Generic::new)
                .collect(),
            parameters,
            body: Expr::new(Op::Vacant, result.clone(), span),
            result,
            fallibility: Fallibility::Infallible,
            form: FunctionForm::Code,
            origin: Origin::User,
            requirements: Vec::new(),
            regions: Regions::default(),
        })
    }

    pub fn signature(&mut self, function: &typed::Function, ty: TypeId) -> (Vec<LocalId>, Type) {
        let signature = self
            .function_type(ty)
            .expect("a function has a function type");
        let mut parameters = Vec::new();
        for (parameter, declared) in function.parameters.iter().zip(&signature.parameters) {
            let source = &self.source.locals[parameter.local];
            let (mode, ty) = self.parameter_type(declared);
            let declared = match (declared.role, mode) {
                (Role::Implicit, Mode::Value) => Declared::Implicit,
                _ => Declared::of(mode),
            };
            parameters.push(self.program.declare_local(
                source.name.clone(),
                declared,
                ty,
                source.span,
            ));
        }
        (parameters, self.ty(signature.result))
    }

    pub fn define(&mut self, id: DefinitionId, instance: Throwing, function: FunctionId) {
        let definition = &self.source.definitions[id];
        let code = Code::of(&definition.body).expect("only code waits to be defined");

        self.within(self.scope_of(definition, &instance), |this| match code {
            Code::Value(value) if this.define_generalised(function, value) => {}
            _ => this.define_code(code, function),
        });
    }

    pub fn define_code(&mut self, code: Code, id: FunctionId) {
        let parameters = self.program.functions[id].parameters.clone();
        let result = self.program.functions[id].result.clone();
        self.program.functions[id].body = match code {
            Code::Function(function) => self.function_body(function, &parameters, &result),
            Code::Value(value) => {
                self.returning(&result, |this| this.expression_as(value, &result))
            }
        };
    }

    pub fn function_body(
        &mut self,
        function: &typed::Function,
        parameters: &[LocalId],
        result: &Type,
    ) -> Expr {
        for (parameter, &local) in function.parameters.iter().zip(parameters) {
            self.scope.values.insert(
                parameter.local,
                self.program.read(local, function.body.span),
            );
        }
        self.returning(result, |this| {
            let mut bindings = Vec::new();
            for (parameter, &local) in function.parameters.iter().zip(parameters) {
                if let Some(default) = &parameter.default {
                    let value = this.given_or(local, default);
                    bindings.push((Some(this.bind(parameter.local, value.ty.clone())), value));
                }
            }
            Expr::bind_all(bindings, this.expression_as(&function.body, result))
        })
    }

    /// The argument for an optional parameter, or else its default.
    fn given_or(&mut self, optional: LocalId, default: &Expression) -> Expr {
        let option = self.program.read(optional, default.span);
        let ty = option.ty.item().clone();
        let given = self.program.new_local("given", ty.clone(), default.span);
        let present = self.program.read(given, default.span);
        let absent = self.expression_as(default, &ty);
        let arms = vec![
            self.program.arm(&option.ty, 1, vec![given], present),
            self.program.arm(&option.ty, 0, vec![], absent),
        ];
        Expr::switch(option, arms, ty)
    }

    fn returning(&mut self, result: &Type, lower: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let outer = self.scope.exit.replace(Exit {
            result: result.clone(),
            label: None,
        });
        let body = lower(self);
        match std::mem::replace(&mut self.scope.exit, outer).and_then(|exit| exit.label) {
            Some(label) => body.labelled(label, result.clone()),
            None => body,
        }
    }
}

pub fn instance_name(name: Name, instance: &Throwing) -> Name {
    if instance.is_empty() {
        name
    } else {
        format!("try/{name}").into()
    }
}

/// Making it again is cheaper than remembering it.
fn is_trivial(value: &Expression, origin: Origin) -> bool {
    match &value.kind {
        ExpressionKind::Literal(_) => true,
        // The library's constants, such as `pi`, are externs without parameters.
        ExpressionKind::Call(_, arguments) => arguments.is_empty() && origin == Origin::Library,
        ExpressionKind::Construct(_, fields) => fields.is_empty(),
        _ => false,
    }
}

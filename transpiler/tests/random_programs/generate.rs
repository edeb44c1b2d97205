//! Builds a well-typed program from a string of choices.

use crate::language::{
    Binder, Branch, Data, Expr, Name, Operation, Pattern, Program, Signature, Type,
};

/// Few names, so that they often hide each other.
const NAMES: [Name; 8] = ["x", "y", "acc", "node", "result", "hole", "value", "loop"];
const TEXTS: [Name; 4] = ["", "a", "{b}", "a text that is too long to be held inline"];

pub fn program(choices: &[u8]) -> Program {
    let mut generator = Generator {
        choices: choices.iter(),
        signatures: Vec::new(),
        scope: Vec::new(),
        place: Place::Main,
        returns: None,
    };
    generator.signatures = (0..4).map(|_| generator.signature()).collect();
    let functions = (0..4).map(|index| generator.function(index)).collect();
    (generator.place, generator.returns) = (Place::Main, None);
    generator.scope = vec![("step", Type::Int, Binder::Val)];
    let trials: Vec<_> = (0..6).map(|index| generator.trial(index)).collect();
    let main = trials
        .into_iter()
        .rfold(Expr::Unit, |rest, trial| Expr::Then([trial, rest].into()));
    Program {
        functions,
        main: Expr::Bind(Binder::Val, "step", Type::Int, [Expr::Int(2), main].into()),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Main,
    /// In this function, with no fuel left for calls.
    Base(usize),
    Step(usize),
}

struct Generator<'a> {
    choices: std::slice::Iter<'a, u8>,
    signatures: Vec<Signature>,
    scope: Vec<(Name, Type, Binder)>,
    place: Place,
    returns: Option<Type>,
}

impl Generator<'_> {
    /// Zero once the choices run out, which always leads to the smallest form.
    fn below(&mut self, bound: usize) -> usize {
        self.choices
            .next()
            .map_or(0, |&choice| usize::from(choice) % bound)
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> Option<T> {
        options.get(self.below(options.len().max(1))).cloned()
    }

    fn names(&mut self, types: Vec<Type>) -> Vec<(Name, Type)> {
        NAMES
            .into_iter()
            .cycle()
            .skip(self.below(NAMES.len()))
            .zip(types)
            .collect()
    }

    fn is_generic(&self) -> bool {
        matches!(self.place, Place::Base(index) | Place::Step(index) if self.signatures[index].is_generic)
    }

    fn fresh_type(&mut self, depth: usize, leaf: &Type) -> Type {
        let data = [
            Data::List,
            Data::List,
            Data::Tree,
            Data::Maybe,
            Data::Chain,
            Data::Record,
        ];
        match self.below(if depth == 0 { 4 } else { 14 }) {
            0 => Type::Int,
            1 => Type::Str,
            2 | 3 => leaf.clone(),
            4 => Type::Bool,
            5 => Type::Data(
                Data::Pair,
                vec![
                    self.fresh_type(depth - 1, leaf),
                    self.fresh_type(depth - 1, leaf),
                ],
            ),
            6 | 7 => Type::Function(
                (0..self.below(3))
                    .map(|_| self.fresh_type(depth - 1, leaf))
                    .collect(),
                self.fresh_type(depth - 1, leaf).into(),
            ),
            choice => Type::Data(data[choice - 8], vec![self.fresh_type(depth - 1, leaf)]),
        }
    }

    /// Mostly the type of something in scope, so that values are used again.
    fn some_type(&mut self) -> Type {
        let known: Vec<_> = self
            .scope
            .iter()
            .map(|(_, ty, _)| ty.clone())
            .filter(|ty| *ty != Type::Unit)
            .collect();
        let leaf = if self.is_generic() {
            Type::Generic
        } else {
            Type::Str
        };
        self.pick(&known)
            .filter(|_| self.below(3) > 0)
            .unwrap_or_else(|| self.fresh_type(2, &leaf))
    }

    fn plain_type(&mut self) -> Type {
        Some(self.some_type())
            .filter(|ty| !ty.has_function())
            .unwrap_or(Type::Str)
    }

    fn signature(&mut self) -> Signature {
        let is_generic = self.below(2) == 1;
        let leaf = if is_generic { Type::Generic } else { Type::Str };
        let mut types: Vec<_> = (0..=self.below(3))
            .map(|_| self.fresh_type(2, &leaf))
            .collect();
        let earlier = self
            .signatures
            .last()
            .map(|earlier| earlier.result.instance(&leaf));
        let result = earlier
            .filter(|_| self.below(2) == 0)
            .or_else(|| self.pick(&types))
            .unwrap();
        let mut parameters = self.names(std::mem::take(&mut types));
        parameters.splice(..0, is_generic.then_some(("sample", Type::Generic)));
        self.signatures.push(Signature {
            parameters,
            result,
            is_generic,
        });
        self.signatures.last().unwrap().clone()
    }

    fn function(&mut self, index: usize) -> (Signature, Expr) {
        let signature = self.signatures[index].clone();
        self.scope = signature
            .parameters
            .iter()
            .map(|(name, ty)| (*name, ty.clone(), Binder::Val))
            .collect();
        self.scope.push(("step", Type::Int, Binder::Val));
        (self.place, self.returns) = (Place::Base(index), Some(signature.result.clone()));
        let base = self.expr(&signature.result, 1);
        self.place = Place::Step(index);
        let step = self.expr(&signature.result, 4);
        let is_spent = Expr::Operation(Operation::Less, vec![Expr::Local("fuel"), Expr::Int(1)]);
        (signature, Expr::If([is_spent, base, step].into()))
    }

    /// Prints a value, or that computing it threw.
    fn trial(&mut self, index: usize) -> Expr {
        let called = self
            .signatures
            .get(index)
            .map(|signature| signature.result.instance(&Type::Str));
        let ty = called.clone().unwrap_or_else(|| self.plain_type());
        let value = called
            .map(|_| self.call(index, &Type::Str, 3))
            .unwrap_or_else(|| self.expr(&ty, 4));
        let shown = if ty.has_function() {
            self.bound(Binder::Val, "x", ty, value, |this| this.expr(&Type::Str, 3))
        } else {
            Expr::Operation(Operation::Text, vec![value])
        };
        let attempt = Expr::Lambda(Vec::new(), Type::Str, shown.into());
        Expr::Operation(
            Operation::Print,
            vec![Expr::Operation(
                Operation::Catch,
                vec![attempt, Expr::Str("thrown")],
            )],
        )
    }

    fn visible(&self, wanted: impl Fn(&Type, Binder) -> bool) -> Vec<(Name, Type)> {
        let is_hidden = |at: usize| {
            self.scope[at + 1..]
                .iter()
                .any(|later| later.0 == self.scope[at].0)
        };
        let found = self
            .scope
            .iter()
            .enumerate()
            .filter(|&(at, (_, ty, binder))| !is_hidden(at) && wanted(ty, *binder));
        found
            .map(|(_, (name, ty, _))| (*name, ty.clone()))
            .collect()
    }

    fn expr(&mut self, ty: &Type, depth: usize) -> Expr {
        let Some(inner) = depth.checked_sub(1) else {
            return self.atom(ty);
        };
        let special = match self.below(20) {
            0 => None,
            1 | 2 => Some(self.binding(ty, depth)),
            3 => Some(Expr::Then(
                [
                    self.statement(inner),
                    self.expr(
                        ty,
                        depth - usize::from(self.choices.len().is_multiple_of(2)),
                    ),
                ]
                .into(),
            )),
            4 => Some(Expr::If(
                [
                    self.expr(&Type::Bool, inner),
                    self.expr(ty, inner),
                    self.expr(ty, inner),
                ]
                .into(),
            )),
            5..=8 => Some(self.matching(ty, inner)),
            9..=12 => self.any_call(ty, inner),
            13 | 14 => self.application(ty, inner),
            15 => Some(self.library(ty, inner)),
            _ => Some(self.introduction(ty, inner)),
        };
        special.unwrap_or_else(|| {
            if self.below(2) == 0 {
                self.atom(ty)
            } else {
                self.introduction(ty, inner)
            }
        })
    }

    fn atom(&mut self, ty: &Type) -> Expr {
        let locals =
            self.visible(|known, binder| known == ty && (binder, ty) != (Binder::Fun, &Type::Unit));
        if let Some((name, _)) = self
            .pick(&locals)
            .filter(|_| *ty == Type::Generic || self.below(8) > 0)
        {
            return Expr::Local(name);
        }
        match ty {
            Type::Unit | Type::Generic => Expr::Unit,
            Type::Int => Expr::Int(self.below(7) as i64 - 2),
            Type::Bool => Expr::Bool(self.below(2) == 0),
            Type::Str => Expr::Str(TEXTS[self.below(TEXTS.len())]),
            Type::Function(parameters, result) => self.lambda(parameters.clone(), result, 0),
            Type::Data(..) => {
                let choice = usize::from(self.below(5) > 2);
                self.construct(ty, choice, 0)
            }
        }
    }

    fn construct(&mut self, ty: &Type, choice: usize, depth: usize) -> Expr {
        let constructors = ty.constructors();
        let (name, fields) = &constructors[choice % constructors.len()];
        Expr::Construct(name, self.exprs(fields, depth), ty.clone())
    }

    fn exprs(&mut self, types: &[Type], depth: usize) -> Vec<Expr> {
        types.iter().map(|ty| self.expr(ty, depth)).collect()
    }

    fn operation(&mut self, operation: Operation, types: &[Type], depth: usize) -> Expr {
        Expr::Operation(operation, self.exprs(types, depth))
    }

    fn introduction(&mut self, ty: &Type, depth: usize) -> Expr {
        let (other, twice) = (self.plain_type(), [ty.clone(), ty.clone()]);
        match (ty, self.below(4)) {
            (Type::Unit, _) => self.statement(depth),
            (Type::Int, 0) => self.operation(
                Operation::Length,
                &[Type::Data(Data::List, vec![other])],
                depth,
            ),
            (Type::Int, _) => self.operation(Operation::Add, &twice, depth),
            (Type::Bool, 0) => self.operation(Operation::And, &twice, depth),
            (Type::Bool, 1) => self.operation(Operation::Or, &twice, depth),
            (Type::Bool, _) => self.operation(Operation::Less, &[Type::Int, Type::Int], depth),
            (Type::Str, 0 | 1) => self.operation(Operation::Text, &[other], depth),
            (Type::Str, _) | (Type::Data(Data::List, _), 0) => {
                self.operation(Operation::Append, &twice, depth)
            }
            (Type::Data(Data::Record, _), field @ 0..3) => {
                let new = ty.constructors()[0].1[field].clone();
                self.operation(Operation::Copy(field), &[ty.clone(), new], depth)
            }
            (Type::Data(..), _) => self.construct(ty, 1, depth),
            (Type::Function(parameters, result), _) => {
                self.lambda(parameters.clone(), result, depth)
            }
            (Type::Generic, _) => self.atom(ty),
        }
    }

    fn library(&mut self, ty: &Type, depth: usize) -> Expr {
        let item = self.some_type();
        let items = Type::Data(Data::List, vec![item.clone()]);
        let function = |parameters: &[&Type], result: &Type| {
            Type::Function(
                parameters.iter().copied().cloned().collect(),
                result.clone().into(),
            )
        };
        match (ty, self.below(5)) {
            (Type::Data(Data::List, mapped), 0..3) => self.operation(
                Operation::Map,
                &[items, function(&[&item], &mapped[0])],
                depth,
            ),
            (_, 0) => self.operation(
                Operation::Fold,
                &[items, ty.clone(), function(&[ty, &item], ty)],
                depth,
            ),
            (_, 1) => self.operation(
                Operation::Field(1),
                &[Type::Data(Data::Record, vec![ty.clone()])],
                depth,
            ),
            (Type::Str, 2) => self.operation(
                Operation::Field(0),
                &[Type::Data(Data::Record, vec![item])],
                depth,
            ),
            (_, 2) => Expr::If(
                [
                    self.expr(&Type::Bool, depth),
                    Expr::Throw(ty.clone()),
                    self.expr(ty, depth),
                ]
                .into(),
            ),
            _ => Expr::Operation(
                Operation::Catch,
                vec![self.lambda(Vec::new(), ty, depth + 1), self.atom(ty)],
            ),
        }
    }

    fn statement(&mut self, depth: usize) -> Expr {
        let vars = self.visible(|_, binder| binder == Binder::Var);
        let item = self.some_type();
        // A closure that is returned could take a `var` with it.
        let returned = self.returns.clone().filter(|result| !result.has_function());
        match (self.below(9), self.pick(&vars), returned) {
            (0..4, Some((name, ty)), _) => Expr::Assign(name, self.expr(&ty, depth).into()),
            (4, ..) => {
                let items = self.expr(&Type::Data(Data::List, vec![item.clone()]), depth);
                Expr::Operation(
                    Operation::Each,
                    vec![items, self.lambda(vec![item], &Type::Unit, depth)],
                )
            }
            (5, ..) => Expr::Operation(
                Operation::For,
                vec![self.lambda(vec![Type::Int], &Type::Unit, depth)],
            ),
            (6 | 7, _, Some(result)) => {
                Expr::ReturnIf([self.expr(&Type::Bool, depth), self.expr(&result, depth)].into())
            }
            _ => self.operation(Operation::Print, &[Type::Str], depth),
        }
    }

    fn lambda(&mut self, parameters: Vec<Type>, result: &Type, depth: usize) -> Expr {
        let (parameters, outer) = (self.names(parameters), self.scope.len());
        self.scope.extend(
            parameters
                .iter()
                .map(|(name, ty)| (*name, ty.clone(), Binder::Val)),
        );
        let returns = self.returns.replace(result.clone());
        let body = if *result == Type::Unit && depth == 0 && self.below(2) == 1 {
            self.statement(0)
        } else {
            self.expr(result, depth)
        };
        self.returns = returns;
        self.scope.truncate(outer);
        Expr::Lambda(parameters, result.clone(), body.into())
    }

    fn binding(&mut self, ty: &Type, depth: usize) -> Expr {
        let (mut name, mut bound) = (NAMES[self.below(NAMES.len())], self.some_type());
        let binder = match self.below(8) {
            0 => {
                (name, bound) = ("step", Type::Int);
                Binder::Val
            }
            1 => {
                (name, bound) = (
                    ["go", "helper"][self.below(2)],
                    Type::Function(vec![bound], ty.clone().into()),
                );
                Binder::Fun
            }
            2..6 if !ty.has_function() && !bound.has_function() => Binder::Var,
            _ => Binder::Val,
        };
        let value = match (&bound, binder) {
            (Type::Function(parameters, result), Binder::Fun) => {
                // Its own name would be a recursive call without fuel.
                self.scope.push((name, Type::Unit, Binder::Fun));
                let lambda = self.lambda(parameters.clone(), result, depth - 1);
                self.scope.pop();
                lambda
            }
            _ => self.expr(&bound, depth - 1),
        };
        self.bound(binder, name, bound, value, |this| match binder {
            Binder::Var => Expr::Then([this.statement(depth - 1), this.expr(ty, depth)].into()),
            Binder::Val | Binder::Fun => this.expr(ty, depth),
        })
    }

    fn bound(
        &mut self,
        binder: Binder,
        name: Name,
        ty: Type,
        value: Expr,
        body: impl FnOnce(&mut Self) -> Expr,
    ) -> Expr {
        self.scope.push((name, ty.clone(), binder));
        let body = body(self);
        self.scope.pop();
        Expr::Bind(binder, name, ty, [value, body].into())
    }

    fn application(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let functions =
            self.visible(|known, _| matches!(known, Type::Function(_, result) if **result == *ty));
        let (name, Type::Function(parameters, _)) = self.pick(&functions)? else {
            return None;
        };
        Some(Expr::Operation(
            Operation::Apply,
            [Expr::Local(name)]
                .into_iter()
                .chain(self.exprs(&parameters, depth))
                .collect(),
        ))
    }

    fn any_call(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        // The generic type goes on as it is, since a larger one would be polymorphic recursion.
        let argument = if self.is_generic() {
            Type::Generic
        } else {
            Type::Str
        };
        let fitting = (0..self.signatures.len())
            .filter(|&index| self.signatures[index].result.instance(&argument) == *ty);
        let index = self
            .pick(&fitting.collect::<Vec<_>>())
            .filter(|_| !matches!(self.place, Place::Base(_)))?;
        Some(self.call(index, &argument, depth))
    }

    fn call(&mut self, index: usize, argument: &Type, depth: usize) -> Expr {
        let types: Vec<_> = self.signatures[index]
            .parameters
            .iter()
            .map(|(_, ty)| ty.instance(argument))
            .collect();
        let depth = if self.place == Place::Main {
            depth
        } else {
            depth.min(self.below(3))
        };
        Expr::Call(
            index,
            (self.place == Place::Main).then_some(3),
            self.exprs(&types, depth),
        )
    }

    fn matching(&mut self, ty: &Type, depth: usize) -> Expr {
        let alike = self.visible(|known, _| known == ty && matches!(known, Type::Data(..)));
        let any = self.visible(|known, _| matches!(known, Type::Data(..)));
        let subjects = if alike.is_empty() || self.below(4) == 0 {
            any
        } else {
            alike
        };
        let (subject, subject_type) =
            match (self.pick(&subjects), self.pick(&subjects), self.below(6)) {
                (Some(one), Some(other), 0) => {
                    let pair = Type::Data(Data::Pair, vec![one.1, other.1]);
                    (
                        Expr::Construct(
                            "",
                            vec![Expr::Local(one.0), Expr::Local(other.0)],
                            pair.clone(),
                        ),
                        pair,
                    )
                }
                (Some((name, known)), _, 1..5) => (Expr::Local(name), known),
                _ => {
                    let other = self.some_type();
                    (self.expr(&other, depth), other)
                }
            };
        let count = 1 + self.below(3);
        let mut branches: Vec<_> = (0..count)
            .map(|_| self.branch(&subject_type, 2, ty, depth))
            .collect();
        if self.below(12) > 0 {
            branches.push(Branch {
                guard: None,
                ..self.branch(&subject_type, 0, ty, depth)
            });
        }
        Expr::Match(subject.into(), branches)
    }

    fn branch(&mut self, subject: &Type, nesting: usize, ty: &Type, depth: usize) -> Branch {
        let outer = self.scope.len();
        let mut names = NAMES.to_vec();
        names.rotate_left(self.below(NAMES.len()));
        let pattern = self.pattern(subject, nesting, &mut names);
        let guard = (self.below(4) == 3).then(|| {
            Expr::Operation(
                Operation::Less,
                vec![self.atom(&Type::Int), self.atom(&Type::Int)],
            )
        });
        let body = match &pattern {
            Pattern::Construct(name, fields) if subject == ty && self.below(3) > 0 => {
                self.rebuilt(name, fields, ty, depth)
            }
            _ => self.expr(ty, depth),
        };
        self.scope.truncate(outer);
        Branch {
            pattern,
            guard,
            body,
        }
    }

    /// The matched constructor again, with some of its own fields, which is where a node is reused.
    fn rebuilt(&mut self, name: Name, fields: &[Pattern], ty: &Type, depth: usize) -> Expr {
        let (_, types) = ty
            .constructors()
            .into_iter()
            .find(|(known, _)| *known == name)
            .unwrap();
        let field = |(pattern, own): (&Pattern, &Type)| match pattern {
            Pattern::Bind(local, _) if self.below(2) == 0 => Expr::Local(local),
            _ => self.expr(own, depth),
        };
        Expr::Construct(
            name,
            fields.iter().zip(&types).map(field).collect(),
            ty.clone(),
        )
    }

    fn pattern(&mut self, ty: &Type, nesting: usize, names: &mut Vec<Name>) -> Pattern {
        let constructors = ty.constructors();
        let inner = match (ty, nesting) {
            (Type::Int, 1..) => Pattern::Int(self.below(3) as i64),
            (Type::Str, 1..) => Pattern::Str(TEXTS[self.below(2)]),
            (Type::Data(..), 1..) => {
                let (name, fields) = &constructors[self.below(4).min(constructors.len() - 1)];
                let mut field = |ty| {
                    let nesting = if self.below(4) == 3 { nesting - 1 } else { 0 };
                    self.pattern(ty, nesting, names)
                };
                Pattern::Construct(name, fields.iter().map(&mut field).collect())
            }
            _ => Pattern::Any,
        };
        let is_named = self.below(6) < if matches!(inner, Pattern::Any) { 5 } else { 1 };
        let Some(name) = names.pop().filter(|_| is_named) else {
            return inner;
        };
        self.scope.push((name, ty.clone(), Binder::Val));
        Pattern::Bind(name, inner.into())
    }
}

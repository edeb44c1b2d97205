//! Building types, and taking them apart.

use std::rc::Rc;

use super::{
    DataId, EffectLabel, FunctionType, Kind, Mode, ParameterType, Role, Type, TypeId, Types,
    VariableId,
};
use crate::base::name::base_name;

impl Type {
    pub fn for_each_child(&self, mut visit: impl FnMut(TypeId)) {
        match self {
            Type::Named(_)
            | Type::Variable(_)
            | Type::Unknown(_)
            | Type::GlobalHeap
            | Type::Error => {}
            Type::Apply(head, arguments) => {
                visit(*head);
                for argument in arguments.iter() {
                    visit(*argument);
                }
            }
            Type::Function(function) => {
                for parameter in &function.parameters {
                    visit(parameter.ty);
                }
                visit(function.effect);
                visit(function.result);
            }
            Type::Forall(_, body) => visit(*body),
            Type::Row(labels, tail) => {
                for heap in labels.iter().filter_map(|label| label.heap()) {
                    visit(heap);
                }
                if let Some(tail) = tail {
                    visit(*tail);
                }
            }
        }
    }

    /// The result may need `Types::flatten`.
    pub fn map_children(&self, mut change: impl FnMut(TypeId) -> TypeId) -> Type {
        match self {
            Type::Named(_)
            | Type::Variable(_)
            | Type::Unknown(_)
            | Type::GlobalHeap
            | Type::Error => self.clone(),
            Type::Apply(head, arguments) => Type::Apply(
                change(*head),
                arguments.iter().map(|ty| change(*ty)).collect(),
            ),
            Type::Function(function) => {
                let parameters = function.parameters.iter();
                let parameters = parameters
                    .map(|each| ParameterType {
                        ty: change(each.ty),
                        ..each.clone()
                    })
                    .collect();
                let effect = change(function.effect);
                let result = change(function.result);
                Type::Function(Rc::new(FunctionType {
                    parameters,
                    effect,
                    result,
                }))
            }
            Type::Forall(variables, body) => Type::Forall(variables.clone(), change(*body)),
            Type::Row(labels, tail) => Type::Row(
                labels
                    .iter()
                    .map(|label| label.map_heap(&mut change))
                    .collect(),
                tail.map(change),
            ),
        }
    }
}

impl EffectLabel {
    pub fn heap(self) -> Option<TypeId> {
        match self {
            EffectLabel::Alloc(heap) | EffectLabel::Read(heap) | EffectLabel::Write(heap) => {
                Some(heap)
            }
            _ => None,
        }
    }

    fn map_heap(self, change: impl FnOnce(TypeId) -> TypeId) -> Self {
        match self {
            EffectLabel::Alloc(heap) => EffectLabel::Alloc(change(heap)),
            EffectLabel::Read(heap) => EffectLabel::Read(change(heap)),
            EffectLabel::Write(heap) => EffectLabel::Write(change(heap)),
            plain => plain,
        }
    }

    /// The labels of `st<heap>`.
    pub fn state(heap: TypeId) -> [Self; 3] {
        [
            EffectLabel::Alloc(heap),
            EffectLabel::Read(heap),
            EffectLabel::Write(heap),
        ]
    }

    /// The labels of `io`, given the heap `global`.
    pub fn io(global: TypeId) -> Vec<Self> {
        let plain = [
            EffectLabel::Div,
            EffectLabel::Exn,
            EffectLabel::Console,
            EffectLabel::Ndet,
            EffectLabel::Fsys,
        ];
        plain.into_iter().chain(Self::state(global)).collect()
    }
}

impl ParameterType {
    /// A required parameter without a name.
    pub fn plain(ty: TypeId) -> Self {
        Self {
            name: None,
            role: Role::Required,
            mode: Mode::Value,
            ty,
        }
    }
}

impl FunctionType {
    pub fn implicits(&self) -> impl Iterator<Item = &ParameterType> {
        self.parameters
            .iter()
            .filter(|parameter| parameter.role == Role::Implicit)
    }

    pub fn explicits(&self) -> impl Iterator<Item = &ParameterType> {
        self.parameters
            .iter()
            .filter(|parameter| parameter.role != Role::Implicit)
    }

    pub fn has_implicits(&self) -> bool {
        self.implicits().next().is_some()
    }

    pub fn has_only_implicits(&self) -> bool {
        !self.parameters.is_empty() && self.explicits().next().is_none()
    }

    /// It has no optional or implicit parameter.
    pub fn is_plain(&self) -> bool {
        self.parameters
            .iter()
            .all(|parameter| parameter.role == Role::Required)
    }

    /// Whether both take their arguments in the same way, whatever their types.
    pub fn is_called_like(&self, other: &FunctionType) -> bool {
        let alike = |(own, other): (&ParameterType, &ParameterType)| {
            let names = [own, other].map(|parameter| parameter.name.as_deref());
            own.role == other.role
                && own.mode == other.mode
                && (own.role != Role::Implicit
                    || names[0].map(base_name) == names[1].map(base_name))
        };
        self.parameters.len() == other.parameters.len()
            && self.parameters.iter().zip(&other.parameters).all(alike)
    }
}

impl Types {
    /// Interns a node whose head may be an application, or whose tail may be a row.
    pub fn flatten(&mut self, node: Type) -> TypeId {
        match node {
            Type::Apply(head, arguments) if !matches!(self[head], Type::Named(_)) => {
                self.apply(head, &arguments)
            }
            Type::Row(labels, tail) => self.row(labels.to_vec(), tail),
            other => self.intern(other),
        }
    }

    pub fn apply(&mut self, head: TypeId, arguments: &[TypeId]) -> TypeId {
        match &self[head] {
            _ if arguments.is_empty() => head,
            Type::Error => head,
            Type::Apply(inner, first) => self.intern(Type::Apply(
                *inner,
                first.iter().chain(arguments).copied().collect(),
            )),
            _ => self.intern(Type::Apply(head, arguments.into())),
        }
    }

    pub fn named(&mut self, data: DataId, arguments: &[TypeId]) -> TypeId {
        let head = self.intern(Type::Named(data));
        self.apply(head, arguments)
    }

    pub fn function(
        &mut self,
        parameters: Vec<ParameterType>,
        effect: TypeId,
        result: TypeId,
    ) -> TypeId {
        self.intern(Type::Function(Rc::new(FunctionType {
            parameters,
            effect,
            result,
        })))
    }

    /// A row holds each label once, in order.
    pub fn row(&mut self, mut labels: Vec<EffectLabel>, mut tail: Option<TypeId>) -> TypeId {
        if let Some(Type::Row(more, rest)) = tail.map(|tail| &self[tail]) {
            labels.extend(more.iter());
            tail = *rest;
        }
        labels.sort();
        labels.dedup();
        self.intern(Type::Row(labels.into(), tail))
    }

    /// The variable as a type argument: an effect is always a row.
    pub fn variable(&mut self, variable: VariableId) -> TypeId {
        let ty = self.intern(Type::Variable(variable));
        if self.variables[variable].kind == Kind::Effect {
            self.row(Vec::new(), Some(ty))
        } else {
            ty
        }
    }

    /// Replaces each variable by the argument at its position.
    pub fn substitute(
        &mut self,
        ty: TypeId,
        variables: &[VariableId],
        arguments: &[TypeId],
    ) -> TypeId {
        if variables.is_empty() || !self.facts(ty).has_variable {
            return ty;
        }
        match self[ty].clone() {
            Type::Variable(variable) => variables
                .iter()
                .position(|each| *each == variable)
                .map_or(ty, |at| arguments[at]),
            // A field's type may meet itself through a type argument, and then binds the same
            // variables again.
            Type::Forall(bound, _) if bound.iter().any(|each| variables.contains(each)) => ty,
            node => {
                let node = node.map_children(|child| self.substitute(child, variables, arguments));
                self.flatten(node)
            }
        }
    }

    /// The named type at the head of a type, with its arguments.
    pub fn as_data(&self, ty: TypeId) -> Option<(DataId, &[TypeId])> {
        match &self[ty] {
            Type::Named(data) => Some((*data, &[])),
            Type::Apply(head, arguments) => Some((self.as_data(*head)?.0, arguments)),
            _ => None,
        }
    }

    /// Visits a type and all its parts, outermost first.
    pub fn for_each_part(&self, ty: TypeId, visit: &mut impl FnMut(TypeId)) {
        visit(ty);
        self[ty].for_each_child(|child| self.for_each_part(child, visit));
    }

    /// Every occurrence of a variable that no `forall` inside binds, from left to right.
    pub fn free_variables(&self, ty: TypeId) -> Vec<VariableId> {
        let mut bound = Vec::new();
        let mut free = Vec::new();
        if self.facts(ty).has_variable {
            self.for_each_part(ty, &mut |part| match &self[part] {
                Type::Forall(variables, _) => bound.extend(variables.iter()),
                Type::Variable(variable) if !bound.contains(variable) => free.push(*variable),
                _ => {}
            });
        }
        free
    }
}

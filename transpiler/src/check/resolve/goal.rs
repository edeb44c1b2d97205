//! What the resolver is asked for.

use std::rc::Rc;

use super::{Label, Link};
use crate::base::ids::VariableId;
use crate::base::name::{Name, base_name};
use crate::base::parameter::Role;
use crate::check::types::{ParameterType, Prefix, Type, TypeId};

/// A name as it is looked up.
#[derive(Clone, Debug)]
pub struct Written {
    pub text: Name,
    pub lookup: Lookup,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookup {
    Anything,
    /// `?x` means an implicit parameter alone.
    Implicit,
    /// The `index` behind `v[i]`, which no plain local hides.
    Overloaded,
}

#[derive(Clone)]
pub enum Wanted {
    Value(TypeId),
    /// A function without parameters, which remains of one that had only implicits. Its result will
    /// do as well.
    Delayed(TypeId),
    Call(Rc<CallShape>),
}

#[derive(Clone)]
pub struct CallShape {
    pub labels: Vec<Label>,
    pub arguments: Vec<Argument>,
    pub result: TypeId,
}

/// As much as is known of an argument (rule 4).
#[derive(Clone)]
pub enum Argument {
    Unseen,
    Typed(TypeId),
    /// With the types of those parameters that have an annotation.
    Lambda(Vec<Option<TypeId>>),
    Name(Written),
}

#[derive(Clone)]
pub struct Goal {
    pub name: Written,
    /// The implicit parameter that asks, with its qualifier. For the use itself, the name.
    pub parameter: Name,
    pub wanted: Wanted,
    /// The wanted type, where `wanted` is only what remains of it.
    pub rule: Option<Rc<Rule>>,
    pub assumptions: Rc<[Assumption]>,
    /// The depth of the assumptions of a rule, if this is an implicit of that rule's candidate.
    pub(super) offered: Option<usize>,
    /// The choices that led here.
    pub history: Option<Rc<Link>>,
    pub(super) level: u32,
}

#[derive(Clone)]
pub struct Assumption {
    pub name: Name,
    pub ty: TypeId,
    /// How many assumptions were made before those of its rule.
    pub depth: usize,
}

/// A wanted type that is polymorphic or has implicits of its own, taken apart.
pub struct Rule {
    pub rigid: Vec<VariableId>,
    /// Without its `forall`.
    pub ty: TypeId,
    pub whole: TypeId,
    pub assumed: Vec<ParameterType>,
    /// What remains to be found under the assumptions.
    pub wanted: Wanted,
}

/// The rigid variables belong to the prefix's present level.
pub(super) fn open_rule(prefix: &mut Prefix, whole: TypeId) -> Option<Rule> {
    let mut ty = whole;
    let mut rigid = Vec::new();
    while let Type::Forall(variables, body) = prefix.node(ty) {
        let (body, more) = prefix.skolemise(&variables, body);
        ty = body;
        rigid.extend(more);
    }
    let Some(function) = prefix
        .as_function(ty)
        .filter(|function| function.has_implicits())
    else {
        return (!rigid.is_empty()).then(|| Rule {
            rigid,
            ty,
            whole,
            assumed: Vec::new(),
            wanted: Wanted::Value(ty),
        });
    };
    let rest = prefix.types.function(
        function.explicits().cloned().collect(),
        function.effect,
        function.result,
    );
    let wanted = if function.has_only_implicits() {
        Wanted::Delayed(rest)
    } else {
        Wanted::Value(rest)
    };
    Some(Rule {
        rigid,
        ty,
        whole,
        assumed: function.implicits().cloned().collect(),
        wanted,
    })
}

impl Goal {
    pub fn new(prefix: &Prefix, name: Written, wanted: Wanted) -> Self {
        let parameter = name.text.clone();
        let level = prefix.level;
        Self {
            name,
            parameter,
            wanted,
            rule: None,
            assumptions: Rc::default(),
            offered: None,
            history: None,
            level,
        }
    }

    /// The goal of a name that is checked against a type.
    pub fn value(prefix: &mut Prefix, name: Written, ty: TypeId) -> Self {
        Self::new(prefix, name, Wanted::Value(ty)).opened(prefix)
    }

    /// INST-IMPLICIT: a parameter's unqualified name is looked up in the scope of the use.
    pub fn premise(
        &self,
        prefix: &mut Prefix,
        parameter: &ParameterType,
        history: &Rc<Link>,
    ) -> Self {
        debug_assert_eq!(parameter.role, Role::Implicit);
        let full = parameter.name.clone().unwrap_or_default();
        let name = Written::unqualified(&full);
        let wanted = Wanted::Value(parameter.ty);
        let history = Some(history.clone());
        Self {
            name,
            parameter: full,
            wanted,
            rule: None,
            offered: self
                .rule
                .as_ref()
                .map(|rule| self.assumptions.len() - rule.assumed.len()),
            history,
            ..self.clone()
        }
        .opened(prefix)
    }

    /// Makes the variables of a wanted rule rigid, and assumes its implicits as the nearest locals.
    fn opened(mut self, prefix: &mut Prefix) -> Self {
        let Wanted::Value(ty) = self.wanted else {
            return self;
        };
        let outer = std::mem::replace(&mut prefix.level, self.level + 1);
        if let Some(rule) = open_rule(prefix, ty) {
            let depth = self.assumptions.len();
            let assume = |each: &ParameterType| Assumption {
                name: each.name.clone().unwrap_or_default(),
                ty: each.ty,
                depth,
            };
            self.assumptions = self
                .assumptions
                .iter()
                .cloned()
                .chain(rule.assumed.iter().map(assume))
                .collect();
            self.wanted = rule.wanted.clone();
            self.level += 1;
            self.rule = Some(rule.into());
        }
        prefix.level = outer;
        self
    }

    /// Whether a candidate with these implicits takes all that the wanted rule assumes.
    pub(super) fn is_served_exactly(&self, implicits: &[ParameterType]) -> bool {
        let name = |parameter: &ParameterType| {
            base_name(parameter.name.as_deref().unwrap_or_default()).to_owned()
        };
        let mut assumed = self.rule.iter().flat_map(|rule| &rule.assumed);
        assumed.all(|wanted| implicits.iter().any(|own| name(own) == name(wanted)))
    }

    /// What is wanted, as one resolved type.
    pub fn ty(&self, prefix: &mut Prefix) -> TypeId {
        let ty = match &self.wanted {
            Wanted::Value(ty) | Wanted::Delayed(ty) => *ty,
            Wanted::Call(call) => {
                let parameter = |(label, argument): (&Label, &Argument)| {
                    let parameter = ParameterType::plain(argument.ty(prefix));
                    match label {
                        Label::Positional => parameter,
                        Label::Named(name) => ParameterType {
                            name: Some(name.clone()),
                            ..parameter
                        },
                        Label::Implicit(name) => ParameterType {
                            name: Some(name.clone()),
                            role: Role::Implicit,
                            ..parameter
                        },
                    }
                };
                let parameters = call
                    .labels
                    .iter()
                    .zip(&call.arguments)
                    .map(parameter)
                    .collect();
                prefix.types.function(parameters, prefix.total, call.result)
            }
        };
        prefix.resolve(ty)
    }
}

impl Argument {
    pub fn ty(&self, prefix: &mut Prefix) -> TypeId {
        match self {
            Argument::Typed(ty) => *ty,
            Argument::Unseen | Argument::Name(_) => prefix.fresh(),
            Argument::Lambda(annotations) => {
                let parameter = |annotation: &Option<TypeId>| {
                    ParameterType::plain(annotation.unwrap_or_else(|| prefix.fresh()))
                };
                let parameters = annotations.iter().map(parameter).collect();
                let effect = prefix.fresh_effect();
                let result = prefix.fresh();
                prefix.types.function(parameters, effect, result)
            }
        }
    }
}

impl Written {
    pub fn new(text: Name) -> Self {
        Self {
            text,
            lookup: Lookup::Anything,
        }
    }

    pub fn unqualified(name: &Name) -> Self {
        let base = base_name(name);
        Self::new(if base.len() == name.len() {
            name.clone()
        } else {
            base.into()
        })
    }
}

//! The parameters of a function, and which of them a call may leave out.

use std::rc::Rc;

use super::{Model, Passing, TypeScope};
use crate::base::parameter::Role;
use crate::front::crates::{ItemId, Tokens};

#[derive(Clone)]
pub struct Signature {
    pub item: ItemId,
    /// The `impl` or trait that it is a member of.
    pub owner: Option<ItemId>,
    pub name: String,
    /// A receiver is the first, with the name `self`.
    pub parameters: Vec<Parameter>,
    pub result: Option<Tokens>,
    pub scope: TypeScope,
    pub route: Route,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Route {
    Direct,
    /// This `implicit!` has yet to write the function, so only `implicit!(f(x))` learns its types.
    Program(ItemId),
}

#[derive(Clone)]
pub struct Parameter {
    /// As it is written. It is empty for a pattern.
    pub name: String,
    pub role: Role,
    pub ty: Option<Tokens>,
    pub default: Option<Tokens>,
    pub passing: Passing,
}

impl Signature {
    pub fn has_receiver(&self) -> bool {
        self.parameters
            .first()
            .is_some_and(|first| first.name == "self")
    }

    /// How many arguments a call gives at least, if it names none.
    pub fn required(&self) -> usize {
        let mut count = self.parameters.len();
        while count > 0 && !matches!(self.parameters[count - 1].role, Role::Required) {
            count -= 1;
        }
        count
    }
}

impl Parameter {
    pub fn new(name: String, role: Role) -> Self {
        Self {
            name,
            role,
            ty: None,
            default: None,
            passing: Passing::Moved,
        }
    }
}

impl Model<'_> {
    pub fn signature(&mut self, item: ItemId, owner: Option<ItemId>) -> Rc<Signature> {
        if let Some(known) = self.signatures.get(&item) {
            return known.clone();
        }
        let signature = Rc::new(self.read_signature(item, owner));
        self.signatures.insert(item, signature.clone());
        signature
    }

    pub(super) fn read_signature(&mut self, id: ItemId, owner: Option<ItemId>) -> Signature {
        let item = &self.crates.items[id];
        let name = item.name.clone();
        let mut rest = item.after_name.clone();
        let mut scope = self.scope_inside(item.module, owner);
        scope.declare(rest.clone());
        rest.generics();
        let mut parameters = Vec::new();
        if let Some(mut list) = rest.any_group() {
            while !list.is_empty() {
                parameters.extend(self.parameter(id, &scope, &mut list));
                list.skip();
            }
        }
        let result = rest.eat("->").then(|| rest.until(&["where"]));
        Signature {
            item: id,
            owner,
            name,
            parameters,
            result,
            scope,
            route: Route::Direct,
        }
    }

    /// None if its `cfg` is off.
    fn parameter(
        &mut self,
        function: ItemId,
        scope: &TypeScope,
        list: &mut Tokens,
    ) -> Option<Parameter> {
        let mut parameter = Parameter::new(String::new(), Role::Required);
        let mut is_enabled = true;
        while list.eat("#") {
            let mut attribute = list.any_group()?;
            if attribute.eat("implicit") {
                parameter.role = Role::Implicit;
                parameter.default = attribute.any_group().and_then(default_in);
            } else {
                let text = format!("#[{}]", attribute.text());
                is_enabled &= self.crates.is_enabled(self.crates.crate_of(function), text);
            }
        }
        list.eat("mut");
        let pattern = list.until(&[":", ","]);
        if pattern.count() == 1 {
            parameter.name = pattern.peek().to_owned();
        } else if pattern.mentions("self") {
            parameter.name = "self".to_owned();
        }
        if list.eat(":") {
            let ty = list.until_outside_angles(&[","]);
            if matches!(parameter.role, Role::Implicit) {
                parameter.passing = self.passing(scope, &ty);
            }
            parameter.ty = Some(ty);
        }
        is_enabled.then_some(parameter)
    }
}

/// The `e` of `default = e`.
fn default_in(mut options: Tokens) -> Option<Tokens> {
    let is_default = options.eat("default") && options.eat("=") && !options.is_empty();
    if !options.text().ends_with(',') {
        return is_default.then_some(options);
    }
    let comma = options.trees().last()?;
    let mut rest = options.clone();
    while rest.offsets().0 < comma.offsets().0 {
        rest.skip();
    }
    is_default.then(|| options.before(&rest))
}

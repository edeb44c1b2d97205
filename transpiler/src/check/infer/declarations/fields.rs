//! The fields of constructors, and constructors as functions of them.

use super::Declarations;
use crate::base::module::{ModuleId, Visibility};
use crate::base::parameter::{Mode, Role};
use crate::check::typed::{Constructor, ConstructorId, Field};
use crate::check::types::{ParameterType, Prefix, TypeId};
use crate::front::syntax::tree::{self, DeclarationKind};

impl Declarations {
    pub fn constructor_at(&self, constructor: ConstructorId) -> &Constructor {
        &self.data[constructor.data].constructors[constructor.index]
    }

    pub(super) fn field_syntax(
        &self,
        constructor: ConstructorId,
        position: usize,
    ) -> Option<&tree::Field> {
        let DeclarationKind::Data(data) = &self.data_syntax.get(&constructor.data)?.kind else {
            return None;
        };
        data.constructors[constructor.index].fields.get(position)
    }

    pub fn default_of(
        &self,
        constructor: ConstructorId,
        position: usize,
    ) -> Option<&tree::Expression> {
        self.field_syntax(constructor, position)?.default.as_ref()
    }

    /// The types of a constructor's fields, where its type has these arguments.
    pub fn field_types(
        &self,
        prefix: &mut Prefix,
        constructor: ConstructorId,
        arguments: &[TypeId],
    ) -> Vec<TypeId> {
        let parameters = &self.data[constructor.data].parameters;
        let fields = self.constructor_at(constructor).fields.iter();
        fields
            .map(|field| prefix.types.substitute(field.ty, parameters, arguments))
            .collect()
    }

    /// A constructor as a function of its fields, of which those with a default are optional.
    pub fn constructor_type(&self, prefix: &mut Prefix, constructor: ConstructorId) -> TypeId {
        let arguments = prefix.fresh_for(&self.data[constructor.data].parameters);
        let role = |position| match self.default_of(constructor, position) {
            Some(_) => Role::Optional,
            None => Role::Required,
        };
        self.function_of_fields(prefix, constructor, &arguments, role)
    }

    /// The one constructor of a type whose fields the module can all name, and the type's
    /// arguments.
    pub fn struct_of(
        &self,
        prefix: &mut Prefix,
        module: ModuleId,
        ty: TypeId,
    ) -> Option<(ConstructorId, Vec<TypeId>)> {
        let ty = prefix.shallow(ty);
        let (data, arguments) = prefix.types.as_data(ty)?;
        let known = &self.data[data];
        let [only] = &known.constructors[..] else {
            return None;
        };
        let has_selector = |field: &Field| {
            field
                .name
                .clone()
                .is_some_and(|name| self.selectors.contains_key(&(data, name)))
        };
        let is_open = known.visibility == Visibility::Public || known.module == module;
        (is_open && !only.fields.is_empty() && only.fields.iter().all(has_selector))
            .then(|| (ConstructorId { data, index: 0 }, arguments.to_vec()))
    }

    /// A struct as the function from the fields that change to its copy, as in `p(x = 1)`.
    pub fn copier_of(
        &self,
        prefix: &mut Prefix,
        module: ModuleId,
        ty: TypeId,
    ) -> Option<(ConstructorId, TypeId)> {
        let (constructor, arguments) = self.struct_of(prefix, module, ty)?;
        let copier = self.function_of_fields(prefix, constructor, &arguments, |_| Role::Optional);
        Some((constructor, copier))
    }

    fn function_of_fields(
        &self,
        prefix: &mut Prefix,
        constructor: ConstructorId,
        arguments: &[TypeId],
        role: impl Fn(usize) -> Role,
    ) -> TypeId {
        let types = self.field_types(prefix, constructor, arguments);
        let fields = &self.constructor_at(constructor).fields;
        let parameter = |(position, ty): (usize, TypeId)| ParameterType {
            name: fields[position].name.clone(),
            role: role(position),
            mode: Mode::Value,
            ty,
        };
        let parameters = types.into_iter().enumerate().map(parameter).collect();
        let result = prefix.types.named(constructor.data, arguments);
        prefix.types.function(parameters, prefix.total, result)
    }
}

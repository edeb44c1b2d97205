//! The types that Rust sees. There a function value has no `Result`, even if it throws.

use rustc_hash::FxHashSet;

use super::Lowering;
use crate::back::ir::{Function, FunctionForm, FunctionId, Type};
use crate::base::module::{Origin, Visibility};
use crate::base::source::Span;
use crate::check::typed::{Body, DataForm, Extern};
use crate::check::types::{self, DataId};

impl Lowering<'_> {
    /// Lowers the types of the declaration at `span` as Rust sees them.
    pub fn for_rust<R>(&mut self, span: Span, lower: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.seen_by_rust.replace(span);
        let result = lower(self);
        self.seen_by_rust = outer;
        result
    }

    /// The data types whose fields Rust can reach, from a `pub` item or in an extern.
    pub fn visible_data(&self) -> FxHashSet<DataId> {
        let source = self.source;
        let mut visible = FxHashSet::default();

        let mut types = Vec::new();
        for definition in source.definitions.values() {
            let is_seen = match definition.body {
                Body::Extern(Extern::Path(_) | Extern::Inline(_)) => {
                    source.modules[definition.module].origin == Origin::User
                }
                Body::Function(_) | Body::Value(_) => {
                    definition.module == source.root && definition.visibility == Visibility::Public
                }
                _ => false,
            };
            types.extend(is_seen.then_some(definition.ty));
        }
        let own = source.data.iter().filter(|(_, data)| {
            data.module == source.root && data.visibility != Visibility::Private
        });
        let mut pending: Vec<_> = own.map(|(id, _)| id).collect();
        let mut seen = FxHashSet::default();
        while !pending.is_empty() || !types.is_empty() {
            if let Some(ty) = types.pop().filter(|&ty| seen.insert(ty)) {
                match source.types[ty] {
                    types::Type::Named(data) => pending.push(data),
                    _ => types.extend(self.parts(ty)),
                }
            }
            if let Some(id) = pending.pop()
                && !self.has_private_fields(id)
                && visible.insert(id)
            {
                let fields = source.data[id]
                    .constructors
                    .iter()
                    .flat_map(|each| &each.fields);
                types.extend(fields.map(|field| field.ty));
            }
        }
        visible
    }

    fn has_private_fields(&self, id: DataId) -> bool {
        let data = &self.source.data[id];
        data.module == self.source.root
            && data.visibility == Visibility::Abstract
            && matches!(data.form, DataForm::Struct)
    }

    /// A function that has these types and calls `id`, or `id` itself if it has them.
    pub fn with_signature(&mut self, id: FunctionId, types: &[Type], result: &Type) -> FunctionId {
        let function = self.program.functions[id].clone();
        let own = function
            .parameters
            .iter()
            .map(|&parameter| &self.program.locals[parameter].ty);
        if own.eq(types) && function.result == *result {
            return id;
        }
        let span = function.span;
        let mut parameters = Vec::new();
        for (&original, ty) in function.parameters.iter().zip(types) {
            let parameter = self.program.copy_local(original);
            self.program.locals[parameter].ty = ty.clone();
            parameters.push(parameter);
        }
        let arguments = self.program.read_all(&parameters, span);
        let call = self.call_function(id, function.own_type_arguments(), arguments, span);
        let body = self.coerce(call, result);
        self.program.functions.push(Function {
            name: format!("{}-for-rust", function.name).into(),
            parameters,
            result: result.clone(),
            body,
            form: FunctionForm::Code,
            ..function
        })
    }
}

//! The functions that a type declares by itself: selectors such as `point/x`, and tests such as
//! `is-dot`.

use super::Lowering;
use super::coerce::unboxed;
use crate::back::ir::{Arm, Data, Expr, Foreign, Head, Test, Type};
use crate::base::source::Span;
use crate::check::typed::ConstructorId;
use crate::check::types::DataId;

impl Lowering<'_> {
    /// The value in a form that has the constructors of `data`.
    pub fn opened(&mut self, value: Expr, data: DataId) -> Expr {
        let value = unboxed(value);
        let fields = || {
            self.program
                .data_of(&value.ty)
                .into_iter()
                .flat_map(Data::field_types)
        };
        if self.program.has_open_holder(&value.ty)
            && self.program.holds_arguments(&value.ty)
            && fields().any(Type::is_generic)
        {
            self.report_misheld(data);
        }
        if matches!(
            value.ty.head,
            Head::Data(_) | Head::Tuple | Head::Foreign(Foreign::Result)
        ) {
            return value;
        }
        if self.effectful_data.contains(&self.data[data].head) {
            // Nothing here tells which instance the box holds.
            self.give_up_results(value.span);
        }
        let counterpart = &self.data[data];
        let open = if value.ty.is_foreign() {
            value.ty.native()
        } else {
            Type::new(
                counterpart.head.clone(),
                counterpart.kept.iter().map(|_| Type::BOXED),
            )
        };
        self.coerce(value, &open)
    }

    pub fn select(&mut self, record: Expr, data: DataId, name: &str, span: Span) -> Expr {
        let record = self.opened(record, data);
        let mut arms = Vec::new();
        let mut result = None;
        for (index, constructor) in self.source.data[data].constructors.iter().enumerate() {
            let position = constructor
                .fields
                .iter()
                .position(|field| field.name.as_deref() == Some(name));
            let position = position.expect("every constructor has a selector's field");
            let types = self.program.fields(&record.ty, index);
            if self.program.is_record(&record.ty) {
                return Expr {
                    span,
                    ..record.field(position, types[position].clone())
                };
            }
            let result = result.get_or_insert_with(|| types[position].native());
            let fields: Vec<_> = types
                .into_iter()
                .map(|ty| self.program.new_local(name, ty, span))
                .collect();
            let field = self.coerce(self.program.read(fields[position], span), result);
            arms.push(self.program.arm(&record.ty, index, fields, field));
        }
        Expr::switch(
            record,
            arms,
            result.expect("a type with a field has a constructor"),
        )
    }

    pub fn test(&mut self, value: Expr, constructor: ConstructorId, span: Span) -> Expr {
        let value = self.opened(value, constructor.data);
        let types = self.program.fields(&value.ty, constructor.index);
        let fields = types
            .into_iter()
            .map(|ty| self.program.new_local("field", ty, span))
            .collect();
        let yes = Expr::boolean(true, span);
        let mut arms = vec![self.program.arm(&value.ty, constructor.index, fields, yes)];
        if self.program.constructor_count(&value.ty) > 1 {
            arms.push(Arm::plain(Test::Otherwise, Expr::boolean(false, span)));
        }
        Expr::switch(value, arms, Type::bool())
    }
}

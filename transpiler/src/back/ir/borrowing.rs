//! Types whose values borrow, and places behind pointers.

use rustc_hash::FxHashSet;

use super::{DataId, Expr, Foreign, Function, Head, Layout, Op, Program, Type};
use crate::base::ids::VariableId;
use crate::base::name::Name;
use crate::base::rust::{Cloning, Markers, Nature, RustKind};

/// As the position of a field: what the record points to.
pub const TARGET: usize = usize::MAX;
/// As the position of a field: the record itself, as the object of a trait.
pub const OBJECT: usize = usize::MAX - 1;

impl Type {
    pub fn loan(self) -> Type {
        Type::new(Head::Loan, [self])
    }

    pub fn is_loan(&self) -> bool {
        self.head == Head::Loan
    }

    pub fn has_loan(&self) -> bool {
        self.any(&mut Type::is_loan)
    }

    /// The `dyn Trait` that a value of this type owns.
    pub fn object(self, markers: Markers) -> Type {
        Type::new(Head::Foreign(Foreign::Object(markers)), [self])
    }

    pub fn is_object(&self) -> bool {
        matches!(self.head, Head::Foreign(Foreign::Object(_)))
    }

    /// The type as the source has it.
    pub fn without_loans(&self) -> Type {
        match self.head {
            Head::Loan => self.item().native().without_loans(),
            _ => self.map(Type::without_loans),
        }
    }
}

impl Expr {
    /// Whether it takes a reference to its operand.
    pub fn is_borrow(&self) -> bool {
        matches!(self.op, Op::Adapt { .. }) && (self.ty.is_loan() || self.ty.is_reference())
    }

    /// Whether it is a field at [`TARGET`] or [`OBJECT`].
    pub fn is_indirection(&self) -> bool {
        matches!(
            self.op,
            Op::Field {
                position: OBJECT..,
                ..
            } | Op::Member {
                position: OBJECT..,
                ..
            }
        )
    }

    /// What it is a part of, if it is a field or a slot.
    pub fn whole(&self) -> Option<&Expr> {
        match &self.op {
            Op::Field { record: whole, .. }
            | Op::Member { record: whole, .. }
            | Op::Slot {
                container: whole, ..
            } => Some(whole),
            _ => None,
        }
    }

    /// It, and each that it is a part of, from the inside out.
    pub fn wholes(&self) -> impl Iterator<Item = &Expr> {
        std::iter::successors(Some(self), |part| part.whole())
    }

    /// The outermost of those.
    pub fn base(&self) -> &Expr {
        self.wholes().last().unwrap_or(self)
    }

    pub fn base_mut(&mut self) -> &mut Expr {
        if self.whole().is_none() {
            return self;
        }
        self.operands_mut()
            .next()
            .expect("it has a whole")
            .base_mut()
    }
}

impl Program {
    pub fn nature(&self, ty: &Type) -> Nature {
        self.data_of(ty)
            .map_or_else(Nature::default, |data| data.nature)
    }

    pub fn kind_of(&self, ty: &Type) -> Option<&RustKind> {
        Some(&self.data_of(ty)?.rust()?.kind)
    }

    /// How many lifetimes Rust's type for it has.
    pub fn lifetimes(&self, ty: &Type) -> usize {
        if !self.has_loans || ty.is_function() {
            return 0;
        }
        let own = self.nature(ty).lifetimes + usize::from(ty.is_loan());
        own + ty
            .arguments()
            .iter()
            .map(|part| self.lifetimes(part))
            .sum::<usize>()
    }

    pub fn borrows(&self, ty: &Type) -> bool {
        self.lifetimes(ty) > 0
    }

    /// A list or a vector of values that borrow is a `Vec`, since the runtime's own cannot hold
    /// them.
    pub fn is_borrowing_sequence(&self, ty: &Type) -> bool {
        ty.is_sequence() && self.borrows(ty)
    }

    /// The form in which Rust gets to own a value of the type.
    pub fn for_rust(&self, ty: &Type) -> Type {
        if self.is_borrowing_sequence(ty) {
            ty.clone()
        } else {
            ty.as_owned()
        }
    }

    /// What the source calls the type, or the part of it that borrows.
    pub fn name_of(&self, ty: &Type) -> Name {
        let inner = ty.arguments().iter().find(|part| self.borrows(part));
        match (&ty.head, inner) {
            (Head::Loan | Head::Foreign(Foreign::Object(_)), _) => self.name_of(ty.item()),
            (_, Some(inner)) if self.nature(ty).lifetimes == 0 => self.name_of(inner),
            (Head::Data(DataId::LIST), _) => "list".into(),
            (Head::Data(DataId::MAYBE), _) => "maybe".into(),
            (Head::Data(id), _) => self.data[*id].name.clone(),
            (Head::Foreign(_), _) => self.name_of(&ty.native()),
            (Head::Parameter(variable), _) => self.type_names[*variable].clone(),
            (Head::I64, _) => "int".into(),
            (Head::I32, _) => "int32".into(),
            (Head::F64, _) => "float64".into(),
            (Head::Str, _) => "string".into(),
            (Head::Function(..), _) => "function".into(),
            (other, _) => format!("{other:?}").to_lowercase().into(),
        }
    }

    /// Whether Rust counts the drop of a value as a use of what it borrows.
    pub fn has_destructor(&self, ty: &Type) -> bool {
        self.borrows(ty)
            && ty.any_held(&mut |part| self.nature(part).has_destructor && self.borrows(part))
    }

    /// Whether what a value borrows can be replaced through a `&`.
    pub fn has_cell(&self, ty: &Type) -> bool {
        ty.any(&mut |part| self.nature(part).has_cell && self.borrows(part))
    }

    /// Whether it has several lifetimes that cannot be shortened to one.
    pub fn has_fixed_lifetimes(&self, ty: &Type) -> bool {
        ty.any(&mut |part| {
            let nature = self.nature(part);
            ((nature.is_invariant || nature.is_writable_loan()) && self.lifetimes(part) > 1)
                || (part.is_loan() && self.is_invariant(part.item()))
        })
    }

    /// Whether Rust never shortens some lifetime in it.
    pub fn is_invariant(&self, ty: &Type) -> bool {
        ty.any(&mut |part| {
            let nature = self.nature(part);
            let fixes_arguments =
                nature.is_writable_loan() || matches!(self.kind_of(part), Some(RustKind::Iterator));
            (nature.is_invariant && self.borrows(part))
                || (fixes_arguments && part.arguments().iter().any(|each| self.borrows(each)))
        })
    }

    /// Whether some parameter is a function whose result borrows. Rust has no type for that.
    pub fn takes_lending_closure(&self, function: &Function) -> bool {
        let mut signatures = function
            .parameters
            .iter()
            .filter_map(|&local| self.locals[local].ty.signature());
        signatures.any(|signature| self.borrows(signature.result))
    }

    /// Whether it can only stand behind a pointer.
    pub fn has_no_size(&self, ty: &Type) -> bool {
        ty.is_object() || self.nature(ty).is_unsized
    }

    pub fn is_owned_object(&self, ty: &Type) -> bool {
        matches!(self.kind_of(ty), Some(RustKind::Object(_)))
    }

    pub fn can_move_field(&self, field: &Expr) -> bool {
        !field.is_indirection()
            && field
                .whole()
                .is_none_or(|record| self.can_move_out_of(&record.ty))
    }

    pub fn lacks_clone(&self, ty: &Type) -> bool {
        self.has_loans && self.require_clone(ty, &mut Vec::new()).is_err()
    }

    /// Adds the variables that must be `Clone` for `ty` to be, or gives the type that is not.
    pub fn require_clone(&self, ty: &Type, variables: &mut Vec<VariableId>) -> Result<(), DataId> {
        self.require_clone_of_parts(ty, variables, &mut FxHashSet::default())
    }

    fn require_clone_of_parts(
        &self,
        ty: &Type,
        variables: &mut Vec<VariableId>,
        seen: &mut FxHashSet<DataId>,
    ) -> Result<(), DataId> {
        match ty.head {
            Head::Parameter(variable) => variables.push(variable),
            _ if self.is_borrowing_sequence(ty) => {}
            // A copy of one of these is one more pointer to the same contents.
            Head::Data(DataId::LIST)
            | Head::Vector
            | Head::Ref
            | Head::Node
            | Head::Function(..)
            | Head::Loan
            | Head::Foreign(Foreign::Reference) => return Ok(()),
            Head::Data(id) => {
                let data = &self.data[id];
                match data.rust().map(|rust| rust.cloning) {
                    Some(Cloning::Never) => return Err(id),
                    Some(Cloning::Always) => return Ok(()),
                    _ => {}
                }
                if data.is_generated() && data.holds_foreign && seen.insert(id) {
                    let inline = data
                        .constructors
                        .iter()
                        .filter(|each| each.layout == Layout::Inline);
                    for field in inline.flat_map(|constructor| &constructor.fields) {
                        self.require_clone_of_parts(&field.ty, &mut Vec::new(), seen)?;
                    }
                }
            }
            _ => {}
        }
        let mut arguments = ty.arguments().iter();
        arguments.try_for_each(|argument| self.require_clone_of_parts(argument, variables, seen))
    }
}

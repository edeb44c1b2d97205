//! How an operation takes each of its operands.
//!
//! A *mode* is what the source declares, and is known from the start. A *demand* is how Rust gets
//! the operand, and is known once ownership has chosen the storage of parameters.

use super::{Expr, Foreign, Head, LocalId, OBJECT, Op, Program, Storage, Unpacking};
use crate::base::parameter::Mode;

impl Program {
    /// Each operand with its mode.
    pub fn with_modes<'a>(&self, expr: &'a Expr) -> impl Iterator<Item = (&'a Expr, Mode)> {
        let operands = expr.operands().enumerate();
        operands.map(move |(index, operand)| (operand, self.mode(expr, index)))
    }

    pub fn modes(&self, expr: &Expr) -> Vec<Mode> {
        self.with_modes(expr).map(|(_, mode)| mode).collect()
    }

    /// Each operand with its demand.
    pub fn with_demands<'a>(&self, expr: &'a Expr) -> impl Iterator<Item = (&'a Expr, Storage)> {
        let operands = expr.operands().enumerate();
        operands.map(move |(index, operand)| (operand, self.demand(expr, index)))
    }

    pub fn demands(&self, expr: &Expr) -> Vec<Storage> {
        self.with_demands(expr).map(|(_, demand)| demand).collect()
    }

    /// What the next round of a loop wants for a parameter. A stored function value fits where a
    /// loop's closure does, as it is.
    pub fn demand_of_round(&self, parameter: LocalId, argument: &Expr) -> Storage {
        let is_value = match argument.local() {
            Some(local) => {
                self.storage(local) == Storage::Owned || self.locals[local].declared.can_change()
            }
            None => !argument.is_lambda(),
        };
        match self.storage(parameter) {
            Storage::LoopClosure if is_value => Storage::Owned,
            Storage::Exclusive | Storage::Cell => Storage::Mutable,
            storage => storage,
        }
    }

    fn mode(&self, expr: &Expr, index: usize) -> Mode {
        match &expr.op {
            Op::Call { function, .. } | Op::Again { function, .. } => self.locals
                [self.functions[*function].parameters[index]]
                .declared
                .mode(),
            Op::Primitive { primitive, .. } => self.primitives[*primitive].parameters[index].mode,
            Op::Apply { function, .. } if index > 0 => {
                function.ty.function_signature().modes[index - 1]
            }
            Op::Concat { .. } if index > 0 => Mode::Shared,
            Op::Adapt { .. } if expr.is_borrow() => Mode::Shared,
            Op::Share { .. } | Op::Member { .. } => Mode::Mutable,
            Op::Slot { .. } if index == 0 => Mode::Mutable,
            Op::Store { .. } if index == 1 => Mode::Mutable,
            _ => Mode::Value,
        }
    }

    fn demand(&self, expr: &Expr, index: usize) -> Storage {
        match (&expr.op, index) {
            // A cell is made around it for the call.
            (Op::Call { arguments, .. }, _) if arguments[index].is_changing_part() => {
                Storage::Mutable
            }
            (Op::Apply { arguments, .. }, 1..) if arguments[index - 1].is_changing_part() => {
                Storage::Mutable
            }
            (Op::Call { function, .. }, _) => {
                self.passing(self.functions[*function].parameters[index])
            }
            (
                Op::Again {
                    function,
                    arguments,
                },
                _,
            ) => self.demand_of_round(
                self.functions[*function].parameters[index],
                &arguments[index],
            ),
            (Op::Share { .. }, _) => Storage::SharedCell,
            (Op::Member { .. } | Op::Slot { .. }, 0) | (Op::Store { .. }, 1) => Storage::Mutable,
            (Op::Slot { container, .. }, _) if container.ty.head != Head::Vector => {
                Storage::Borrowed
            }
            (Op::Primitive { primitive, .. }, _) => self.primitives[*primitive].demand(index),
            (Op::Apply { .. }, 0) => Storage::Closure,
            (Op::Apply { arguments, .. }, _) => {
                Storage::of_argument(self.mode(expr, index), &arguments[index - 1].ty)
            }
            (Op::Concat { .. }, 1..) => Storage::View,
            (
                Op::Let {
                    local: Some(local), ..
                },
                0,
            ) => self.locals[*local]
                .declared
                .stand_in()
                .unwrap_or(Storage::Owned),
            (Op::Each { items, .. }, 0) if items.ty.is_iterator() => Storage::Owned,
            (Op::Each { items: read, .. } | Op::Switch { subject: read, .. }, 0) => {
                Storage::reading(&read.ty)
            }
            (Op::Unpack { how, .. }, 0) if *how != Unpacking::Take => Storage::Borrowed,
            (Op::Adapt { .. }, _) if expr.is_borrow() && expr.ty.item().is_unsized() => {
                Storage::View
            }
            (Op::Adapt { .. }, _) if expr.is_borrow() => Storage::Borrowed,
            (Op::Adapt { value }, _)
                if value.ty.head == Head::Foreign(Foreign::String) || value.ty.is_unsized() =>
            {
                Storage::View
            }
            (
                Op::Field {
                    position: OBJECT.., ..
                },
                _,
            ) => Storage::Borrowed,
            _ => Storage::Owned,
        }
    }
}

impl Expr {
    /// What is really lent when this is passed to meet `demand`.
    pub fn lent(&self, demand: Storage) -> &Expr {
        if demand == Storage::View {
            self.viewed()
        } else {
            self
        }
    }

    pub fn lent_mut(&mut self, demand: Storage) -> &mut Expr {
        if demand == Storage::View {
            self.viewed_mut()
        } else {
            self
        }
    }
}

//! The lifetimes and the bounds in the signatures of the user's Rust.

use super::Lowering;
use crate::back::ir::{self, Type};
use crate::base::ids::VariableId;
use crate::base::name::Name;
use crate::base::regions::{ParameterRegions, Region, Regions};
use crate::base::traits::Requirement;

impl Lowering<'_> {
    /// The result of an `extern` may borrow from all that it is given.
    pub fn elided_regions(&self, parameters: &[ir::LocalId]) -> Regions {
        let all = Some(Region::Named(0));
        let parameter = |&local: &ir::LocalId| {
            let local = &self.program.locals[local];
            let is_lent = local.declared.is_borrow() || local.ty.has_view();
            ParameterRegions {
                reference: all.filter(|_| is_lent),
                contents: all.filter(|_| !is_lent),
            }
        };
        Regions {
            parameters: parameters.iter().map(parameter).collect(),
            result: Vec::from_iter(all),
        }
    }

    /// The bounds of an item that has these variables.
    pub fn requirements(
        &self,
        written: &[Requirement],
        variables: &[VariableId],
    ) -> Vec<ir::Requirement> {
        let variable = |name: &Name| {
            let found = variables
                .iter()
                .find(|each| self.source.types.variables[**each].name == *name)?;
            Some(if self.is_generic(*found) {
                Type::parameter(*found)
            } else {
                Type::BOXED
            })
        };
        let lower = |each: &Requirement| {
            let arguments: Vec<_> = each.variables.iter().filter_map(variable).collect();
            // rustc infers a parameter that the signature does not mention.
            let is_whole = arguments.len() == each.variables.len();
            ir::Requirement {
                text: each.text.clone().filter(|_| is_whole),
                arguments,
                of_trait: each.of_trait.clone(),
                is_on_first: each.is_on_variable && is_whole,
            }
        };
        written.iter().map(lower).collect()
    }
}

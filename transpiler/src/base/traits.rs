//! Rust's traits, as far as they can be known without rustc.

use std::rc::Rc;

use crate::base::name::Name;

/// Types and traits are matched by their last names, which errs on the side of yes.
#[derive(Debug)]
pub struct RustTrait {
    pub name: Name,
    /// None if the generated Rust cannot name it.
    pub path: Option<Name>,
    /// The types for which its own crate or the host has an `impl`.
    pub implementors: Vec<Name>,
    pub coverage: Coverage,
}

/// How much the list of implementors tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coverage {
    /// A type that has it is listed, or lists it.
    Complete,
    /// The same for a trait of `std`, whose own types are not listed.
    Standard,
    Partial,
    /// Some `impl` is for any type with a bound.
    Blanket,
}

/// The traits for which a type's own crate has a `derive` or an `impl`.
#[derive(Clone, Debug, Default)]
pub struct Implemented {
    pub derived: Vec<Name>,
    pub written: Vec<Name>,
    /// A procedural macro may add more.
    pub is_open: bool,
}

/// One bound of a Rust function or type.
#[derive(Clone, Debug)]
pub struct Requirement {
    /// Such as `#1: crate::Weigh`. None if the generated Rust cannot spell it.
    pub text: Option<Name>,
    /// The type variable that each hole stands for.
    pub variables: Vec<Name>,
    pub of_trait: Rc<RustTrait>,
    /// Whether what must have the trait is just the first hole.
    pub is_on_variable: bool,
}

/// The runtime's strings, lists and vectors have these, where their items do.
const STRUCTURAL: &str = "Clone Debug Default Eq Hash Ord PartialEq PartialOrd";
const MARKERS: &str = "Any Display Send Sized Sync Unpin 'static";

/// Whether a type has a trait.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Has {
    Not,
    /// Only rustc can tell.
    Perhaps,
    Surely,
}

impl RustTrait {
    /// For a type of this name in either language, with what its own crate says of it.
    pub fn is_had_by(&self, ty: &str, own: &Implemented) -> Has {
        match self.coverage {
            _ if self.lists(ty) || own.has(&self.name) => Has::Surely,
            Coverage::Complete if !own.is_open => Has::Not,
            _ => Has::Perhaps,
        }
    }

    pub fn lists(&self, ty: &str) -> bool {
        let ty = ty.replace('-', "");
        let is_it =
            |name: &Name| name.eq_ignore_ascii_case(&ty) || (**name == *"str" && ty == "String");
        self.implementors.iter().any(is_it)
    }

    /// Whether a value has it just if its parts do, as with a `derive`.
    pub fn is_structural(&self) -> bool {
        self.is_among(STRUCTURAL)
    }

    /// Whether a string or a vector is more likely to have it as a `String` or a `Vec`.
    pub fn wants_rust_forms(&self) -> bool {
        !self.is_structural()
            && !self.is_among(MARKERS)
            && !self
                .implementors
                .iter()
                .any(|name| matches!(&**name, "Str" | "Vector"))
    }

    pub fn is(&self, standard: &str) -> bool {
        self.coverage == Coverage::Standard && *self.name == *standard
    }

    fn is_among(&self, names: &str) -> bool {
        names.split(' ').any(|name| self.is(name))
    }
}

impl Implemented {
    pub fn has(&self, name: &str) -> bool {
        let mut all = self.derived.iter().chain(&self.written);
        all.any(|own| **own == *name)
    }
}

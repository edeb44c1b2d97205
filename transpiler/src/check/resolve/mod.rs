//! Chooses what a name means. The resolver only answers; it leaves the prefix as it found it.
//!
//! Numbered rules are the sections of `docs/resolution.md`. Names in capitals are the rules of
//! Leijen and Whiting.
//!
//! | File | Job | Rule |
//! |---|---|---|
//! | `goal` | What is asked, and the goal for each implicit | INST-IMPLICIT |
//! | `candidates` | What a name could mean | 1 |
//! | `fit`, `arguments` | Tries one candidate | 2, 4 |
//! | `choices`, `shortcuts` | Lists those that fit, nearest first | 2, 3 |
//! | `search` | Tries them all | 2, VAR-QUALIFY |
//! | `table` | Solves each goal without unknowns once | 2 |
//! | `derivation` | Compares solutions | 3, VAR-SCOPE |
//! | `rivals` | Who is left for a call, and why the others lost | 4 |
//! | `adapt` | Uses a value at a plainer type | 5, INST-MONO |
//! | `history` | Cuts a chain that might not end | 6, VAR-CUT |
//! | `phantom` | What the compiler supplies | 9 |
//! | `additions`, `sketch` | Tells when a call needs a name that yields | 10 |

mod adapt;
mod additions;
mod arguments;
mod candidates;
mod choices;
mod derivation;
mod fit;
mod goal;
mod history;
mod phantom;
mod rivals;
mod search;
mod shortcuts;
mod sketch;
mod table;

pub use self::adapt::{Adaptation, adapt};
pub use self::arguments::{ArgumentError, Label, assign};
pub use self::candidates::{Candidate, Candidates, Home, Overloads, Rank, Reach, Target};
pub use self::choices::Resolver;
pub use self::derivation::{Derivation, Premises, ResolutionError, Step};
pub use self::fit::Precision;
pub use self::goal::{Argument, CallShape, Goal, Lookup, Rule, Wanted, Written};
pub use self::history::Link;
pub use self::phantom::{Phantom, Site, Supply};
pub use self::rivals::{Loss, Rival};
pub use self::sketch::Sketch;
use crate::check::typed::DefinitionId;
use crate::check::types::{Prefix, TypeId};

/// The scope of one use.
pub trait Environment {
    fn prefix(&mut self) -> &mut Prefix;

    /// Rule 1.
    fn candidates(&mut self, name: &Written) -> Candidates;

    /// The type with its own variables still in it, for a first look.
    fn declared_type(&mut self, target: Target, precision: Precision) -> TypeId;

    /// The type at fresh unknowns. Where it is yet to be inferred, as much of it as is written.
    /// None if the target cannot be meant here.
    fn instance(&mut self, target: Target, precision: Precision) -> Option<TypeId>;

    /// Whether the type is yet to be inferred.
    fn is_waiting(&self, definition: DefinitionId) -> bool;

    /// Whether the type has unknowns that it shares with the code around the use.
    fn is_unsettled(&mut self, target: Target) -> bool;

    /// Whether some value of Rust's can serve at another type than its own.
    fn has_conversions(&self) -> bool;

    /// Whether a value can serve as the wanted type through what it points to, or as an object.
    fn converts(&mut self, have: TypeId, wanted: TypeId) -> bool;

    /// The type of the function that copies a value of this type, if it is a struct.
    fn copier(&mut self, ty: TypeId) -> Option<TypeId>;
}

/// Why the resolver stopped without an answer.
#[derive(Debug)]
pub enum Interrupt {
    /// Ask again once these have been inferred.
    Needs(Vec<DefinitionId>),
    TooManySteps,
    TooDeep,
}

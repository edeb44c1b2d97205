//! What every layer may use: utilities, limits, source texts, and the small types that stages
//! share.

pub mod effect;
pub mod format;
pub mod graph;
pub mod ids;
pub mod kind;
pub mod limits;
pub mod literal;
pub mod loops;
pub mod module;
pub mod name;
pub mod parameter;
pub mod regions;
pub mod rust;
pub mod source;
pub mod stack;
pub mod toolchain;
pub mod traits;
pub mod use_tree;

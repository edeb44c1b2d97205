//! From declarations to the typed core: inference, resolution, effects and coverage.

mod coverage;
pub mod infer;
pub mod resolve;
pub mod typed;
pub mod types;

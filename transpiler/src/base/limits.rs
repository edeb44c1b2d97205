//! The stated limits. Past one, the answer is a `limit` error. `docs/limits.md` lists them for
//! users.

/// The stack on which every stage may recurse as deep as these limits allow. Only the pages in use
/// cost memory.
pub const STACK_BYTES: usize = 512 << 20;

/// Bytes in one source file.
pub const FILE_BYTES: usize = 32 << 20;

/// Brackets and blocks inside one another.
pub const NESTING: usize = 256;

/// Operators or dot calls in a row, with those of the expressions around them. It bounds the depth
/// of the tree.
pub const CHAIN: usize = 4096;

/// Conditions of one `if`.
pub const CONDITIONS: usize = 2048;

/// Functions inside one another. rustc stops at 128 instances of a generic function inside itself.
pub const FUNCTION_NESTING: usize = 100;

/// Blocks inside one another in the Rust, where each constructor of a pattern is one.
pub const RUST_NESTING: usize = 200;

/// Items in one list pattern, each of which nests inside the one before.
pub const LIST_PATTERN: usize = 64;

/// Tokens in the Rust text of one extern.
pub const RUST_TOKENS: usize = 4096;

/// Syntax errors reported for one file.
pub const SYNTAX_ERRORS: usize = 50;

/// Patterns visited to decide whether one `match` can fail.
pub const COVERAGE_STEPS: usize = 20_000_000;

/// Parts of the types of one imported Rust function or field, with aliases expanded.
pub const RUST_TYPE_PARTS: usize = 1000;

/// Constructors in one type, when it is written out.
pub const TYPE_SIZE: u32 = 5_000;

/// Types inside one another.
pub const TYPE_DEPTH: u32 = 48;

/// Parts of a tuple.
pub const TUPLE_SIZE: usize = 12;

/// Implicits that each need the next.
pub const IMPLICIT_DEPTH: usize = 200;

/// Candidates tried for one use of a name.
pub const SEARCH_STEPS: usize = 200_000;

/// Errors after which names that fail to resolve and forbidden effects are no longer reported.
pub const EXPLAINED_ERRORS: usize = 500;

/// Default fields that one default field needs, each of which is written out.
pub const NESTED_DEFAULTS: usize = 200;

/// Bytes of source that are checked again, in all, to try the fixes of a refused program.
pub const TRIAL_BYTES: usize = 1 << 20;

/// Bytes that are parsed again to find the slip behind one error.
pub const SLIP_BYTES: usize = 200 << 10;

/// Calls of Rust macros inside one another, as in rustc.
pub const RUST_MACRO_DEPTH: usize = 128;

/// Tokens that are matched and written for all the Rust macros that one program's imports expand.
pub const RUST_MACRO_STEPS: usize = 4_000_000;

/// Modules of all the Rust crates that one program reads.
pub const RUST_MODULES: usize = 50_000;

/// `use` lines followed for one Rust path.
pub const RUST_PATH_STEPS: usize = 20_000;

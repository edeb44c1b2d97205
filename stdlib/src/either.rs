//! The type `either<a,b>`.

/// A value of one of two types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Either<A, B> {
    /// By custom, a failure.
    Left(A),
    /// By custom, a success.
    Right(B),
}

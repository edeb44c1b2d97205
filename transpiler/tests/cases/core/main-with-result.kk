// The result of `main` is printed, and its implicits are supplied.
pub fun main( ?kk-line : int )
  [kk-line]

// The result of `main` is printed.
type t { A }
pub fun main() A  // error: unresolved main derive

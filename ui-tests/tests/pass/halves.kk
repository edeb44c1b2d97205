// Modules are found beside the Rust file, and may hold any text: café.
pub fun half( n : int ) : int
  n / 2

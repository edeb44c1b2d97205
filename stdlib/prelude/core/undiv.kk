// Promises that recursion ends, so that it needs no `div`. Unlike the rest of `std/core`, this needs an `import`.

// Its argument. A recursive call takes it for smaller than the parameter in whose place it is.
pub fun pretend-decreasing( x : a ) : a
  x

// Runs the action, which is taken to end.
pub extern pretend-no-div( action : () -> <div|e> a ) : e a
  rust inline "control::run(#1)"

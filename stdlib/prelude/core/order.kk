// `order` is `Lt`, `Eq` or `Gt`, in that order.

// Whether they are equal.
pub extern (==)( x : order, y : order ) : bool
  rust inline "#1 == #2"

// Whether they differ.
pub extern (!=)( x : order, y : order ) : bool
  rust inline "#1 != #2"

// Whether `x` comes before `y`.
pub extern (<)( x : order, y : order ) : bool
  rust inline "#1 < #2"

// Whether `x` comes before `y` or equals it.
pub extern (<=)( x : order, y : order ) : bool
  rust inline "#1 <= #2"

// Whether `x` comes after `y`.
pub extern (>)( x : order, y : order ) : bool
  rust inline "#1 > #2"

// Whether `x` comes after `y` or equals it.
pub extern (>=)( x : order, y : order ) : bool
  rust inline "#1 >= #2"

// Their order.
pub extern cmp( x : order, y : order ) : order
  rust inline "Ord::cmp(&#1, &#2)"

// -1, 0 or 1.
pub fun int( x : order ) : int
  match x
    Lt -> -1
    Eq -> 0
    Gt -> 1

// `Lt`, `Eq` or `Gt`.
pub fun show( x : order ) : string
  match x
    Lt -> "Lt"
    Eq -> "Eq"
    Gt -> "Gt"

// What follows yields.

// `x.then(y)`: the first that is not `Eq`. Both are evaluated.
pub extern order/then( x : order, y : order ) : order
  rust inline "#1.then(#2)"

// `then`, which calls `next` only after an `Eq`.
pub fun then-with( x : order, next : () -> e order ) : e order
  if is-eq(x) then next() else x

// Swaps `Lt` and `Gt`.
pub extern reverse( x : order ) : order
  rust inline "#1.reverse()"

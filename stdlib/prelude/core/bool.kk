// Booleans. `False` comes before `True`.

// Whether they are equal.
pub extern (==)( x : bool, y : bool ) : bool
  rust inline "#1 == #2"

// Whether they differ.
pub extern (!=)( x : bool, y : bool ) : bool
  rust inline "#1 != #2"

// Whether `x` comes before `y`.
pub extern (<)( x : bool, y : bool ) : bool
  rust inline "Ord::cmp(&#1, &#2).is_lt()"

// Whether `x` does not come after `y`.
pub extern (<=)( x : bool, y : bool ) : bool
  rust inline "#1 <= #2"

// Whether `x` comes after `y`.
pub extern (>)( x : bool, y : bool ) : bool
  rust inline "Ord::cmp(&#1, &#2).is_gt()"

// Whether `x` does not come before `y`.
pub extern (>=)( x : bool, y : bool ) : bool
  rust inline "#1 >= #2"

// Their order.
pub extern cmp( x : bool, y : bool ) : order
  rust inline "Ord::cmp(&#1, &#2)"

// Whether exactly one holds.
pub extern xor( x : bool, y : bool ) : bool
  rust inline "#1 != #2"

// `True` or `False`.
pub fun show( b : bool ) : string
  if b then "True" else "False"

// 1 for `True` and 0 for `False`.
pub extern int( b : bool ) : int
  rust inline "i64::from(#1)"

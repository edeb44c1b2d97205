// Logic, identity, joining strings, and refs.

// Logical negation.
pub extern bool/(!)( b : bool ) : bool
  rust inline "!#1"

// Logical negation.
pub extern not( b : bool ) : bool
  rust inline "!#1"

// Logical and. A direct call evaluates `y` only if `x` holds.
pub fun (&&)( x : bool, y : bool ) : bool
  if x then y else False

// Logical or. A direct call evaluates `y` only if `x` fails.
pub fun (||)( x : bool, y : bool ) : bool
  if x then True else y

// Joins two strings, in place if nothing else holds `x`.
pub extern (++)( x : string, y : string ) : string
  rust "intrinsic::concat"

// Its argument.
pub fun id( x : a ) : a
  x

// A new mutable cell.
pub extern ref( value : a ) : alloc<h> ref<h,a>
  rust inline "cell::allocate(#1)"

// Replaces a cell's value; `ref := assigned` says the same.
pub extern set( ref : ref<h,a>, assigned : a ) : write<h> ()
  rust "intrinsic::store"

// A cell's value.
pub extern ref/(!)( ref : ref<h,a>, ?hdiv : hdiv<h,a,e> ) : <read<h>|e> a
  rust inline "cell::load(&#1)"

// Integers of 32 bits that wrap around. Shifts and rotations count modulo 32.

// 0.
pub val zero : int32 = int32(0)

// 1.
pub val one : int32 = int32(1)

// The least value.
pub val min-int32 : int32 = rust-min-int32()

extern rust-min-int32() : int32
  rust inline "i32::MIN"

// The greatest value.
pub val max-int32 : int32 = rust-max-int32()

extern rust-max-int32() : int32
  rust inline "i32::MAX"

// The nearest value in range.
pub extern int32( i : int ) : int32
  rust inline "int::clamp32(#1)"

// The same number.
pub extern int( i : int32 ) : int
  rust inline "i64::from(#1)"

// In decimal.
pub extern show( i : int32 ) : string
  rust inline "int::show(i64::from(#1))"

// Whether they are equal.
pub extern (==)( x : int32, y : int32 ) : bool
  rust inline "#1 == #2"

// Whether they differ.
pub extern (!=)( x : int32, y : int32 ) : bool
  rust inline "#1 != #2"

// Whether `x` comes before `y`.
pub extern (<)( x : int32, y : int32 ) : bool
  rust inline "#1 < #2"

// Whether `x` comes before `y` or equals it.
pub extern (<=)( x : int32, y : int32 ) : bool
  rust inline "#1 <= #2"

// Whether `x` comes after `y`.
pub extern (>)( x : int32, y : int32 ) : bool
  rust inline "#1 > #2"

// Whether `x` comes after `y` or equals it.
pub extern (>=)( x : int32, y : int32 ) : bool
  rust inline "#1 >= #2"

// Their order.
pub extern cmp( x : int32, y : int32 ) : order
  rust inline "i32::cmp(&#1, &#2)"

// The sum.
pub extern (+)( x : int32, y : int32 ) : int32
  rust inline "#1.wrapping_add(#2)"

// The difference.
pub extern (-)( x : int32, y : int32 ) : int32
  rust inline "#1.wrapping_sub(#2)"

// The product.
pub extern (*)( x : int32, y : int32 ) : int32
  rust inline "#1.wrapping_mul(#2)"

// The Euclidean quotient, or 0 if `y` is 0.
pub extern (/)( x : int32, y : int32 ) : int32
  rust inline "int::div32(#1, #2)"

// The Euclidean remainder, or `x` if `y` is 0.
pub extern (%)( x : int32, y : int32 ) : int32
  rust inline "int::rem32(#1, #2)"

// The negation.
pub extern (~)( i : int32 ) : int32
  rust inline "#1.wrapping_neg()"

// The negation.
pub extern negate( i : int32 ) : int32
  rust inline "#1.wrapping_neg()"

// One more.
pub extern inc( i : int32 ) : int32
  rust inline "#1.wrapping_add(1)"

// One less.
pub extern dec( i : int32 ) : int32
  rust inline "#1.wrapping_sub(1)"

// Whether it is 0.
pub extern is-zero( i : int32 ) : bool
  rust inline "#1 == 0"

// Whether it is above 0.
pub extern is-pos( i : int32 ) : bool
  rust inline "#1 > 0"

// Whether it is below 0.
pub extern is-neg( i : int32 ) : bool
  rust inline "#1 < 0"

// Whether it is odd.
pub extern is-odd( i : int32 ) : bool
  rust inline "#1 % 2 != 0"

// Whether it is even.
pub extern is-even( i : int32 ) : bool
  rust inline "#1 % 2 == 0"

// The lesser.
pub extern min( i : int32, j : int32 ) : int32
  rust inline "i32::min(#1, #2)"

// The greater.
pub extern max( i : int32, j : int32 ) : int32
  rust inline "i32::max(#1, #2)"

// The bits that both have.
pub extern and( x : int32, y : int32 ) : int32
  rust inline "#1 & #2"

// The bits that either has.
pub extern or( x : int32, y : int32 ) : int32
  rust inline "#1 | #2"

// The bits that exactly one has.
pub extern xor( x : int32, y : int32 ) : int32
  rust inline "#1 ^ #2"

// Flips every bit.
pub extern not( i : int32 ) : int32
  rust inline "!#1"

// Shifts left.
pub extern shl( i : int32, shift : int ) : int32
  rust inline "#1.wrapping_shl(int::distance(#2))"

// Shifts right, and fills with zeros.
pub extern shr( i : int32, shift : int ) : int32
  rust inline "#1.cast_unsigned().wrapping_shr(int::distance(#2)).cast_signed()"

// Shifts right, and keeps the sign.
pub extern sar( i : int32, shift : int ) : int32
  rust inline "#1.wrapping_shr(int::distance(#2))"

// Rotates left.
pub extern rotl( i : int32, shift : int ) : int32
  rust inline "#1.rotate_left(int::distance(#2))"

// Rotates right.
pub extern rotr( i : int32, shift : int ) : int32
  rust inline "#1.rotate_right(int::distance(#2))"

// The number of bits that are set.
pub extern popcount( i : int32 ) : int
  rust inline "i64::from(#1.count_ones())"

// What follows yields.

// The number itself.
pub fun hash( i : int32 ) : int
  int32/int(i)

// Folds over 0 to `upto - 1`.
pub fun fold-int32( upto : int32, init : a, f : (int32,a) -> e a ) : e a
  std/core/fold(int32/int(upto), init, fn(i, total) f(int32(i), total))

// Folds over `start` to `end`, both included.
pub fun range/fold-int32( start : int32, end : int32, init : a, f : (int32,a) -> e a ) : e a
  range/fold(int32/int(start), int32/int(end), init, fn(i, total) f(int32(i), total))

// Integers of 64 bits that wrap around. Shifts and rotations count modulo 64.

// 0.
pub val zero : int64 = int64(0)

// 1.
pub val one : int64 = int64(1)

// The least value.
pub val min-int64 : int64 = rust-min-int64()

extern rust-min-int64() : int64
  rust inline "i64::MIN"

// The greatest value.
pub val max-int64 : int64 = rust-max-int64()

extern rust-max-int64() : int64
  rust inline "i64::MAX"

// The same number.
pub extern int64( i : int ) : int64
  rust inline "#1"

// The same number.
pub extern int( i : int64 ) : int
  rust inline "#1"

// In decimal.
pub extern show( i : int64 ) : string
  rust inline "int::show(#1)"

// Whether they are equal.
pub extern (==)( x : int64, y : int64 ) : bool
  rust inline "#1 == #2"

// Whether they differ.
pub extern (!=)( x : int64, y : int64 ) : bool
  rust inline "#1 != #2"

// Whether `x` comes before `y`.
pub extern (<)( x : int64, y : int64 ) : bool
  rust inline "#1 < #2"

// Whether `x` comes before `y` or equals it.
pub extern (<=)( x : int64, y : int64 ) : bool
  rust inline "#1 <= #2"

// Whether `x` comes after `y`.
pub extern (>)( x : int64, y : int64 ) : bool
  rust inline "#1 > #2"

// Whether `x` comes after `y` or equals it.
pub extern (>=)( x : int64, y : int64 ) : bool
  rust inline "#1 >= #2"

// Their order.
pub extern cmp( x : int64, y : int64 ) : order
  rust inline "i64::cmp(&#1, &#2)"

// The sum.
pub extern (+)( x : int64, y : int64 ) : int64
  rust inline "#1.wrapping_add(#2)"

// The difference.
pub extern (-)( x : int64, y : int64 ) : int64
  rust inline "#1.wrapping_sub(#2)"

// The product.
pub extern (*)( x : int64, y : int64 ) : int64
  rust inline "#1.wrapping_mul(#2)"

// The Euclidean quotient, or 0 if `y` is 0.
pub extern (/)( x : int64, y : int64 ) : int64
  rust inline "int::wrapping_div(#1, #2)"

// The Euclidean remainder, or `x` if `y` is 0.
pub extern (%)( x : int64, y : int64 ) : int64
  rust inline "int::rem(#1, #2)"

// The negation.
pub extern (~)( i : int64 ) : int64
  rust inline "#1.wrapping_neg()"

// The negation.
pub extern negate( i : int64 ) : int64
  rust inline "#1.wrapping_neg()"

// One more.
pub extern inc( i : int64 ) : int64
  rust inline "#1.wrapping_add(1)"

// One less.
pub extern dec( i : int64 ) : int64
  rust inline "#1.wrapping_sub(1)"

// Whether it is 0.
pub extern is-zero( i : int64 ) : bool
  rust inline "#1 == 0"

// Whether it is above 0.
pub extern is-pos( i : int64 ) : bool
  rust inline "#1 > 0"

// Whether it is below 0.
pub extern is-neg( i : int64 ) : bool
  rust inline "#1 < 0"

// Whether it is odd.
pub extern is-odd( i : int64 ) : bool
  rust inline "#1 % 2 != 0"

// Whether it is even.
pub extern is-even( i : int64 ) : bool
  rust inline "#1 % 2 == 0"

// The lesser.
pub extern min( i : int64, j : int64 ) : int64
  rust inline "i64::min(#1, #2)"

// The greater.
pub extern max( i : int64, j : int64 ) : int64
  rust inline "i64::max(#1, #2)"

// The bits that both have.
pub extern and( x : int64, y : int64 ) : int64
  rust inline "#1 & #2"

// The bits that either has.
pub extern or( x : int64, y : int64 ) : int64
  rust inline "#1 | #2"

// The bits that exactly one has.
pub extern xor( x : int64, y : int64 ) : int64
  rust inline "#1 ^ #2"

// Flips every bit.
pub extern not( i : int64 ) : int64
  rust inline "!#1"

// Shifts left.
pub extern shl( i : int64, shift : int ) : int64
  rust inline "#1.wrapping_shl(int::distance(#2))"

// Shifts right, and fills with zeros.
pub extern shr( i : int64, shift : int ) : int64
  rust inline "#1.cast_unsigned().wrapping_shr(int::distance(#2)).cast_signed()"

// Shifts right, and keeps the sign.
pub extern sar( i : int64, shift : int ) : int64
  rust inline "#1.wrapping_shr(int::distance(#2))"

// Rotates left.
pub extern rotl( i : int64, shift : int ) : int64
  rust inline "#1.rotate_left(int::distance(#2))"

// Rotates right.
pub extern rotr( i : int64, shift : int ) : int64
  rust inline "#1.rotate_right(int::distance(#2))"

// The number of bits that are set.
pub extern popcount( i : int64 ) : int
  rust inline "i64::from(#1.count_ones())"

// What follows yields.

// The number itself.
pub fun hash( i : int64 ) : int
  int64/int(i)

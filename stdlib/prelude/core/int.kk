// Integers of 64 bits. Overflow stops the program.

// Whether they are equal.
pub extern (==)( x : int, y : int ) : bool
  rust inline "#1 == #2"

// Whether they differ.
pub extern (!=)( x : int, y : int ) : bool
  rust inline "#1 != #2"

// Whether `x` comes before `y`.
pub extern (<)( x : int, y : int ) : bool
  rust inline "#1 < #2"

// Whether `x` comes before `y` or equals it.
pub extern (<=)( x : int, y : int ) : bool
  rust inline "#1 <= #2"

// Whether `x` comes after `y`.
pub extern (>)( x : int, y : int ) : bool
  rust inline "#1 > #2"

// Whether `x` comes after `y` or equals it.
pub extern (>=)( x : int, y : int ) : bool
  rust inline "#1 >= #2"

// Their order.
pub extern cmp( x : int, y : int ) : order
  rust inline "i64::cmp(&#1, &#2)"

// The sum.
pub extern (+)( x : int, y : int ) : int
  rust "intrinsic::add"

// The difference.
pub extern (-)( x : int, y : int ) : int
  rust "intrinsic::sub"

// The product.
pub extern (*)( x : int, y : int ) : int
  rust "intrinsic::mul"

// The Euclidean quotient, or 0 if `y` is 0.
pub extern (/)( x : int, y : int ) : int
  rust "intrinsic::div"

// The Euclidean remainder, which is never negative, or `x` if `y` is 0.
pub extern (%)( x : int, y : int ) : int
  rust inline "int::rem(#1, #2)"

// The quotient and the remainder.
pub fun divmod( x : int, y : int ) : (int,int)
  (x / y, x % y)

// The negation.
pub extern negate( i : int ) : int
  rust "intrinsic::neg"

// The negation.
pub extern (~)( i : int ) : int
  rust "intrinsic::neg"

// The magnitude.
pub extern abs( i : int ) : int
  rust "intrinsic::abs"

// One more.
pub extern inc( i : int ) : int
  rust "intrinsic::inc"

// One less.
pub extern dec( i : int ) : int
  rust "intrinsic::dec"

// The power, rounded towards 0 if `exp` is negative.
pub extern pow( i : int, exp : int ) : int
  rust "intrinsic::pow"

// The same as `pow`.
pub extern (^)( i : int, exp : int ) : int
  rust "intrinsic::pow"

// 2 to this power.
pub extern exp2( exp : int ) : int
  rust "intrinsic::exp2"

// 10 to this power.
pub extern exp10( exp : int ) : int
  rust "intrinsic::exp10"

// Whether it is 0.
pub extern is-zero( x : int ) : bool
  rust inline "#1 == 0"

// Whether it is above 0.
pub extern is-pos( i : int ) : bool
  rust inline "#1 > 0"

// Whether it is below 0.
pub extern is-neg( i : int ) : bool
  rust inline "#1 < 0"

// Whether it is odd.
pub extern is-odd( i : int ) : bool
  rust inline "#1 % 2 != 0"

// Whether it is even.
pub extern is-even( i : int ) : bool
  rust inline "#1 % 2 == 0"

// The lesser.
pub extern min( i : int, j : int ) : int
  rust inline "i64::min(#1, #2)"

// The greater.
pub extern max( i : int, j : int ) : int
  rust inline "i64::max(#1, #2)"

// The number of decimal digits.
pub extern count-digits( i : int ) : int
  rust inline "int::count_digits(#1)"

// Its order against 0.
pub extern sign( i : int ) : order
  rust inline "i64::cmp(&#1, &0)"

// Its order against 0.
pub extern order( i : int ) : order
  rust inline "i64::cmp(&#1, &0)"

// Whether it is not 0.
pub extern bool( i : int ) : bool
  rust inline "#1 != 0"

// In decimal.
pub extern show( i : int ) : string
  rust inline "int::show(#1)"

// Reads a decimal number, or a hexadecimal one after `0x` or if `hex`. One out of range gives `Nothing`.
pub extern parse-int( s : string, hex : ? bool ) : maybe<int>
  rust inline "int::parse(&#1, #2)"

// What follows yields.

// The greatest `int`.
pub val max-int : int = 9223372036854775807

// The least `int`.
pub val min-int : int = -9223372036854775808

// The nearest number from `lo` to `hi`. It is `lo` if `hi` is less.
pub fun clamp( i : int, lo : int, hi : int ) : int
  int/max(lo, int/min(i, hi))

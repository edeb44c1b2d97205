// Floating-point numbers of 64 bits. Angles are in radians.

// The ratio of a circle's circumference to its diameter.
pub val pi : float64 = rust-pi()

extern rust-pi() : float64
  rust inline "std::f64::consts::PI"

// Not a number.
pub val nan : float64 = rust-nan()

extern rust-nan() : float64
  rust inline "f64::NAN"

// Positive infinity.
pub val posinf : float64 = rust-posinf()

extern rust-posinf() : float64
  rust inline "f64::INFINITY"

// Negative infinity.
pub val neginf : float64 = rust-neginf()

extern rust-neginf() : float64
  rust inline "f64::NEG_INFINITY"

// The distance from 1 to the next number.
pub val flt-epsilon : float64 = rust-flt-epsilon()

extern rust-flt-epsilon() : float64
  rust inline "f64::EPSILON"

// The greatest finite number.
pub val flt-max : float64 = rust-flt-max()

extern rust-flt-max() : float64
  rust inline "f64::MAX"

// Whether they are equal.
pub extern (==)( x : float64, y : float64 ) : bool
  rust inline "#1 == #2"

// Whether they differ.
pub extern (!=)( x : float64, y : float64 ) : bool
  rust inline "#1 != #2"

// Whether `x` comes before `y`.
pub extern (<)( x : float64, y : float64 ) : bool
  rust inline "#1 < #2"

// Whether `x` comes before `y` or equals it.
pub extern (<=)( x : float64, y : float64 ) : bool
  rust inline "#1 <= #2"

// Whether `x` comes after `y`.
pub extern (>)( x : float64, y : float64 ) : bool
  rust inline "#1 > #2"

// Whether `x` comes after `y` or equals it.
pub extern (>=)( x : float64, y : float64 ) : bool
  rust inline "#1 >= #2"

// Their order, which is `Eq` if either is not a number.
pub extern cmp( x : float64, y : float64 ) : order
  rust inline "float::compare(#1, #2)"

// The sum.
pub extern (+)( x : float64, y : float64 ) : float64
  rust inline "#1 + #2"

// The difference.
pub extern (-)( x : float64, y : float64 ) : float64
  rust inline "#1 - #2"

// The product.
pub extern (*)( x : float64, y : float64 ) : float64
  rust inline "#1 * #2"

// The quotient.
pub extern (/)( x : float64, y : float64 ) : float64
  rust inline "#1 / #2"

// The remainder, with the sign of `x`.
pub extern (%)( x : float64, y : float64 ) : float64
  rust inline "#1 % #2"

// The negation.
pub extern (~)( f : float64 ) : float64
  rust inline "-#1"

// The same as `pow`.
pub extern (^)( f : float64, p : float64 ) : float64
  rust inline "#1.powf(#2)"

// Whether it is below 0.
pub extern is-neg( d : float64 ) : bool
  rust inline "#1 < 0.0"

// Whether it is above 0.
pub extern is-pos( d : float64 ) : bool
  rust inline "#1 > 0.0"

// Whether it is 0.
pub extern is-zero( d : float64 ) : bool
  rust inline "#1 == 0.0"

// Whether it is not a number.
pub extern is-nan( d : float64 ) : bool
  rust inline "#1.is_nan()"

// Whether it is an infinity.
pub extern is-inf( d : float64 ) : bool
  rust inline "#1.is_infinite()"

// Whether it is a number and not an infinity.
pub extern is-finite( d : float64 ) : bool
  rust inline "#1.is_finite()"

// Rounds as `round` does. It is 0 unless finite, and stops the program if out of range.
pub extern int( f : float64 ) : int
  rust "intrinsic::float_to_int"

// The nearest float.
pub extern float64( i : int ) : float64
  rust inline "float::from_int(#1)"

// The magnitude.
pub extern abs( f : float64 ) : float64
  rust inline "#1.abs()"

// The lesser.
pub extern min( x : float64, y : float64 ) : float64
  rust inline "float::min(#1, #2)"

// The greater.
pub extern max( x : float64, y : float64 ) : float64
  rust inline "float::max(#1, #2)"

// The least item, or 0.
pub extern minimum( xs : list<float64> ) : float64
  rust inline "float::minimum(&#1)"

// The greatest item, or 0.
pub extern maximum( xs : list<float64> ) : float64
  rust inline "float::maximum(&#1)"

// The sum, compensated for rounding errors.
pub extern sum( xs : list<float64> ) : float64
  rust inline "float::sum(&#1)"

// The nearest whole number; halves go to the even one.
pub extern round( d : float64 ) : float64
  rust inline "#1.round_ties_even()"

// Rounds down.
pub extern floor( d : float64 ) : float64
  rust inline "#1.floor()"

// Rounds up.
pub extern ceiling( d : float64 ) : float64
  rust inline "#1.ceil()"

// Rounds towards 0.
pub extern truncate( d : float64 ) : float64
  rust inline "#1.trunc()"

// The square root.
pub extern sqrt( d : float64 ) : float64
  rust inline "#1.sqrt()"

// The square.
pub fun sqr( x : float64 ) : float64
  x * x

// `d` to the power `p`.
pub extern pow( d : float64, p : float64 ) : float64
  rust inline "#1.powf(#2)"

// e to this power.
pub extern exp( p : float64 ) : float64
  rust inline "#1.exp()"

// The natural logarithm.
pub extern ln( f : float64 ) : float64
  rust inline "#1.ln()"

// The logarithm to base 2.
pub extern log2( f : float64 ) : float64
  rust inline "#1.log2()"

// The logarithm to base 10.
pub extern log10( f : float64 ) : float64
  rust inline "#1.log10()"

// The sine.
pub extern sin( d : float64 ) : float64
  rust inline "#1.sin()"

// The cosine.
pub extern cos( d : float64 ) : float64
  rust inline "#1.cos()"

// The tangent.
pub extern tan( d : float64 ) : float64
  rust inline "#1.tan()"

// The inverse sine.
pub extern asin( d : float64 ) : float64
  rust inline "#1.asin()"

// The inverse cosine.
pub extern acos( d : float64 ) : float64
  rust inline "#1.acos()"

// The inverse tangent.
pub extern atan( d : float64 ) : float64
  rust inline "#1.atan()"

// The inverse tangent of `x / y`, in the quadrant of their signs.
pub extern atan2( x : float64, y : float64 ) : float64
  rust inline "#1.atan2(#2)"

// The length of the vector `(x,y)`.
pub extern hypot( x : float64, y : float64 ) : float64
  rust inline "#1.hypot(#2)"

// Up to 48 decimals, or significant digits if `precision` is negative. -17, the default, gives the fewest that read back the same.
pub extern show( d : float64, precision : ? int ) : string
  rust inline "float::show(#1, #2)"

// `show` with the default precision -2. Decimals get an exponent only between 0 and 1e-15, and above 1e21.
pub extern show-fixed( d : float64, precision : ? int ) : string
  rust inline "float::show_fixed(#1, #2)"

// Reads a decimal or hexadecimal number, `nan` or `inf`, with white space around it.
pub extern parse-float64( s : string ) : maybe<float64>
  rust inline "float::parse(&#1)"

// What follows yields.

// The sum, compensated for rounding errors.
pub extern floats/sum( v : vector<float64> ) : float64
  rust inline "float::sum_of(&#1)"

// The least item, or 0.
pub fun floats/minimum( v : vector<float64> ) : float64
  vector/foldl(v, vector/ordefault/head(v, 0.0), float64/min)

// The greatest item, or 0.
pub fun floats/maximum( v : vector<float64> ) : float64
  vector/foldl(v, vector/ordefault/head(v, 0.0), float64/max)

// The nearest number from `lo` to `hi`. It is `lo` if `hi` is less.
pub fun clamp( x : float64, lo : float64, hi : float64 ) : float64
  float64/max(lo, float64/min(x, hi))

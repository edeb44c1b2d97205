// Unicode characters, ordered by code. The classes know ASCII only.

// Whether they are equal.
pub extern (==)( x : char, y : char ) : bool
  rust inline "#1 == #2"

// Whether they differ.
pub extern (!=)( x : char, y : char ) : bool
  rust inline "#1 != #2"

// Whether `x` comes before `y`.
pub extern (<)( x : char, y : char ) : bool
  rust inline "#1 < #2"

// Whether `x` comes before `y` or equals it.
pub extern (<=)( x : char, y : char ) : bool
  rust inline "#1 <= #2"

// Whether `x` comes after `y`.
pub extern (>)( x : char, y : char ) : bool
  rust inline "#1 > #2"

// Whether `x` comes after `y` or equals it.
pub extern (>=)( x : char, y : char ) : bool
  rust inline "#1 >= #2"

// Their order.
pub extern cmp( x : char, y : char ) : order
  rust inline "char::cmp(&#1, &#2)"

// Its code.
pub extern int( x : char ) : int
  rust inline "character::code(#1)"

// The character with this code, or U+FFFD for a surrogate or a code past the last.
pub extern int/char( i : int ) : char
  rust inline "character::from_code(#1)"

// Adds the codes, wrapping around.
pub extern (+)( c : char, d : char ) : char
  rust inline "character::add(#1, #2)"

// Subtracts the codes, wrapping around.
pub extern (-)( c : char, d : char ) : char
  rust inline "character::subtract(#1, #2)"

// Whether it is in `a` to `z`.
pub extern is-lower( c : char ) : bool
  rust inline "#1.is_ascii_lowercase()"

// Whether it is in `A` to `Z`.
pub extern is-upper( c : char ) : bool
  rust inline "#1.is_ascii_uppercase()"

// Whether it is in `0` to `9`.
pub extern is-digit( c : char ) : bool
  rust inline "#1.is_ascii_digit()"

// Whether it is a hexadecimal digit, in either case.
pub extern is-hex-digit( c : char ) : bool
  rust inline "#1.is_ascii_hexdigit()"

// Whether it is a letter.
pub extern is-alpha( c : char ) : bool
  rust inline "#1.is_ascii_alphabetic()"

// Whether it is a letter or a digit.
pub extern is-alpha-num( c : char ) : bool
  rust inline "#1.is_ascii_alphanumeric()"

// Whether its code is below 128.
pub extern is-ascii( c : char ) : bool
  rust inline "#1.is_ascii()"

// Whether its code is below 32.
pub extern is-control( c : char ) : bool
  rust inline "#1 < ' '"

// Whether it is a space, tab, line feed or carriage return.
pub extern is-white( c : char ) : bool
  rust inline "character::is_white(#1)"

// What follows yields.

// Its capital, if that is one character, and otherwise itself.
pub extern to-upper( c : char ) : char
  rust inline "character::to_upper(#1)"

// Its small letter, if that is one character, and otherwise itself.
pub extern to-lower( c : char ) : char
  rust inline "character::to_lower(#1)"

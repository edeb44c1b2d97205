// Text as it would be written in a program.

// In double quotes, with each character as `show-char` gives it.
pub extern string/show( s : string ) : string
  rust inline "text::show(&#1)"

// In single quotes, as `show-char` gives it.
pub extern char/show( c : char ) : string
  rust inline "character::show(#1)"

// The character, or its escape if it is a quote, a backslash or not printable ASCII.
pub extern show-char( c : char ) : string
  rust inline "character::escape(#1)"

// In hexadecimal, with at least `width` digits. By default they are capitals, after `0x`.
pub extern show-hex( i : int, width : ? int, use-capitals : ? bool, pre : ? string ) : string
  rust inline "int::show_hex(#1, #2, #3, #4)"

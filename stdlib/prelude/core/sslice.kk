// Slices of strings. Taking one copies no text.

// A stretch of a string that knows what lies around it.
pub extern type sslice
  rust "slice::Slice"

// The whole string.
pub extern slice( s : string ) : sslice
  rust inline "slice::of(#1)"

// The first `n` characters, by default one.
pub extern first( s : string, n : ? int ) : sslice
  rust inline "slice::first(#1, #2)"

// The last `n` characters, by default one.
pub extern last( s : string, n : ? int ) : sslice
  rust inline "slice::last(#1, #2)"

// All of the string before the slice.
pub extern before( slice : sslice ) : sslice
  rust inline "slice::before(#1)"

// All of the string after the slice.
pub extern after( slice : sslice ) : sslice
  rust inline "slice::after(#1)"

// The first `n` characters of the slice.
pub extern take( slice : sslice, n : int ) : sslice
  rust inline "slice::take(#1, #2)"

// What follows the first `n` characters of the slice.
pub extern drop( slice : sslice, n : int ) : sslice
  rust inline "slice::skip(#1, #2)"

// The first character and the rest.
pub extern next( slice : sslice ) : maybe<(char,sslice)>
  rust inline "slice::next(#1)"

// Its text.
pub extern string( slice : sslice ) : string
  rust inline "slice::string(&#1)"

// The number of characters.
pub extern count( slice : sslice ) : int
  rust inline "slice::count(&#1)"

// Whether there is no character.
pub extern is-empty( slice : sslice ) : bool
  rust inline "slice::is_empty(&#1)"

// Whether their texts are equal.
pub extern (==)( x : sslice, y : sslice ) : bool
  rust inline "slice::compare(&#1, &#2).is_eq()"

// The order of their texts.
pub extern cmp( x : sslice, y : sslice ) : order
  rust inline "slice::compare(&#1, &#2)"

// Its text, in double quotes.
pub fun show( slice : sslice ) : string
  string/show(sslice/string(slice))

// The first place where `sub` occurs.
pub extern find( s : string, sub : string ) : maybe<sslice>
  rust inline "slice::find(#1, &#2)"

// The last place where `sub` occurs.
pub extern find-last( s : string, sub : string ) : maybe<sslice>
  rust inline "slice::find_last(#1, &#2)"

// What follows `pre`, if the string starts with it.
pub extern starts-with( s : string, pre : string ) : maybe<sslice>
  rust inline "slice::after_prefix(#1, &#2)"

// What comes before `post`, if the string ends with it.
pub extern ends-with( s : string, post : string ) : maybe<sslice>
  rust inline "slice::before_suffix(#1, &#2)"

// The first character as a string, which is empty if there is none.
pub extern head( s : string ) : string
  rust inline "text::head(&#1)"

// The first character.
pub extern head-char( s : string ) : maybe<char>
  rust inline "text::head_char(&#1)"

// A copy of all but the first character.
pub extern tail( s : string ) : string
  rust inline "text::tail(&#1)"

// Puts the first character in upper case.
pub extern capitalize( s : string ) : string
  rust inline "text::capitalize(&#1)"

// Drops `sub` from the start, as often as it is there.
pub extern trim-left( s : string, sub : string ) : string
  rust inline "text::trim_prefixes(&#1, &#2)"

// Drops `sub` from the end, as often as it is there.
pub extern trim-right( s : string, sub : string ) : string
  rust inline "text::trim_suffixes(&#1, &#2)"

// The number of characters that pass.
pub extern pred/count( s : string, pred : char -> e bool ) : e int
  rust inline "text::count_where(&#1, #2)"

// Runs the action on each character.
pub extern string/foreach( s : string, action : (c : char) -> e () ) : e ()
  rust inline "text::foreach(&#1, #2)"

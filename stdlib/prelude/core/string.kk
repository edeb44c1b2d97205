// UTF-8 strings, ordered by their characters' codes. White space is what `is-white` accepts.

// Whether they are equal.
pub extern (==)( x : string, y : string ) : bool
  rust inline "#1 == #2"

// Whether they differ.
pub extern (!=)( x : string, y : string ) : bool
  rust inline "#1 != #2"

// Whether `x` comes before `y`.
pub extern (<)( x : string, y : string ) : bool
  rust inline "#1 < #2"

// Whether `x` comes before `y` or equals it.
pub extern (<=)( x : string, y : string ) : bool
  rust inline "#1 <= #2"

// Whether `x` comes after `y`.
pub extern (>)( x : string, y : string ) : bool
  rust inline "#1 > #2"

// Whether `x` comes after `y` or equals it.
pub extern (>=)( x : string, y : string ) : bool
  rust inline "#1 >= #2"

// Their order.
pub extern cmp( x : string, y : string ) : order
  rust inline "text::order(&#1, &#2)"

// The string of one character.
pub extern char/string( c : char ) : string
  rust inline "Str::from(#1)"

// The string of these characters.
pub extern listchar/string( cs : list<char> ) : string
  rust inline "text::from_list(&#1)"

// The string of these characters.
pub extern vector/string( x : vector<char> ) : string
  rust inline "text::from_vector(&#1)"

// Its characters.
pub extern list( s : string ) : list<char>
  rust inline "text::to_list(&#1)"

// Its characters.
pub extern vector( s : string ) : vector<char>
  rust inline "text::to_vector(&#1)"

// The number of characters, in linear time.
pub extern count( s : string ) : int
  rust inline "text::count(&#1)"

// How often the pattern occurs, without overlap.
pub extern stringpat/count( s : string, pattern : string ) : int
  rust inline "text::count_matches(&#1, &#2)"

// Whether `sub` occurs.
pub extern contains( s : string, sub : string ) : bool
  rust inline "text::contains(&#1, &#2)"

// Whether there is no character.
pub extern is-empty( s : string ) : bool
  rust inline "str::is_empty(&#1)"

// Whether there is a character.
pub extern is-notempty( s : string ) : bool
  rust inline "!str::is_empty(&#1)"

// `x`, or `y` if `x` is empty. Both are evaluated.
pub fun (||)( x : string, y : string ) : string
  if string/is-empty(x) then y else x

// The string `n` times over.
pub extern repeat( s : string, n : int ) : string
  rust inline "text::repeat(&#1, #2)"

// Replaces each occurrence of the pattern, from the left.
pub extern replace-all( s : string, pattern : string, repl : string ) : string
  rust inline "text::replace_all(&#1, &#2, &#3)"

// In upper case, by Unicode's rules.
pub extern to-upper( s : string ) : string
  rust inline "text::to_upper(&#1)"

// In lower case, by Unicode's rules.
pub extern to-lower( s : string ) : string
  rust inline "text::to_lower(&#1)"

// Fills the start up to `width` characters, by default with spaces.
pub extern pad-left( s : string, width : int, fill : ? char ) : string
  rust inline "text::pad_left(&#1, #2, #3)"

// Fills the end up to `width` characters, by default with spaces.
pub extern pad-right( s : string, width : int, fill : ? char ) : string
  rust inline "text::pad_right(&#1, #2, #3)"

// Drops white space from both ends.
pub extern trim( s : string ) : string
  rust inline "text::trim(&#1)"

// Drops white space from the start.
pub extern trim-left( s : string ) : string
  rust inline "text::trim_left(&#1)"

// Drops white space from the end.
pub extern trim-right( s : string ) : string
  rust inline "text::trim_right(&#1)"

// The parts between the separators, or each character if `sep` is empty.
pub extern split( s : string, sep : string ) : list<string>
  rust inline "text::split(&#1, &#2)"

// `split` into at most `n` parts, the last of which holds the rest.
pub extern splitn/split( s : string, sep : string, n : int ) : list<string>
  rust inline "text::split_at_most(&#1, &#2, #3)"

// What follows yields.

// The parts between white space, none of which is empty.
pub extern words( s : string ) : list<string>
  rust inline "text::words(&#1)"

// The characters in the opposite order.
pub extern reverse( s : string ) : string
  rust inline "text::reverse(&#1)"

// Adds a character at the end.
pub extern push( s : &mut string, c : char ) : ()
  rust inline "in_place::push_char(&mut #1, #2)"

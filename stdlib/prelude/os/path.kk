// The names of files.

// The name of a file or folder.
abstract type path
  Path( string )

// Reads a path. Empty parts and `.` are dropped, and so is each `..` with the part before it.
pub fun path( s : string ) : path
  Path(normalise(s))

extern normalise( s : string ) : string
  rust inline "system::normalise(&#1)"

// Its text, with `/` between the parts.
pub fun string( p : path ) : string
  match p
    Path(text) -> text

// Whether their texts are equal.
pub fun (==)( x : path, y : path ) : bool
  path/string(x) == path/string(y)

// The order of their texts.
pub fun cmp( x : path, y : path ) : order
  string/cmp(path/string(x), path/string(y))

// Its text, in double quotes.
pub fun show( p : path ) : string
  string/show(path/string(p))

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

// What follows yields.

// The second path, taken from inside the first.
pub fun (/)( p : path, inner : path ) : path
  pathstring/(/)(p, path/string(inner))

// The second path, taken from inside the first.
pub fun pathstring/(/)( p : path, inner : string ) : path
  path(path/string(p) ++ "/" ++ inner)

// The second path, taken from inside the first.
pub fun stringpath/(/)( p : string, inner : path ) : path
  pathstring/(/)(path(p), path/string(inner))

// The second path, taken from inside the first.
pub fun string/(/)( p : string, inner : string ) : path
  pathstring/(/)(path(p), inner)

// The folder that holds it.
pub fun parent( p : path ) : path
  if path/string(p) == "/" then p else pathstring/(/)(p, "..")

// Its last part, as `b.txt` of `a/b.txt`.
pub fun basename( p : path ) : string
  maybe/default(list/last(string/split(path/string(p), "/")), "")

// Its last part without the extension, as `b` of `a/b.txt`.
pub fun stemname( p : path ) : string
  tuple2/fst(at-extension(basename(p)))

// Its extension, as `txt` of `a/b.txt`.
pub fun extname( p : path ) : string
  tuple2/snd(at-extension(basename(p)))

fun at-extension( name : string ) : (string,string)
  match find-last(name, ".")
    Just(dot) | name != ".." && not(sslice/is-empty(before(dot))) ->
      (sslice/string(before(dot)), sslice/string(after(dot)))
    _ -> (name, "")

// That of its text.
pub fun hash( p : path ) : int
  string/hash(path/string(p))

// Text files. Importing this module imports `std/os/path` too.

pub import std/os/path

// A file's text, with U+FFFD for what is not UTF-8.
pub fun read-text-file( path : path ) : <exn,fsys> string
  read-text(path/string(path))

// Replaces a file's text, and by default makes the folders above it.
pub fun write-text-file( path : path, content : string, create-dir : bool = True ) : <exn,fsys> ()
  write-text(path/string(path), content, create-dir)

extern read-text( path : string ) : <exn,fsys> string
  rust inline "system::read_file(&#1)"

extern write-text( path : string, content : string, create-dir : bool ) : <exn,fsys> ()
  rust inline "system::write_file(&#1, &#2, #3)"

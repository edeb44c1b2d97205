// Folders. Importing this module imports `std/os/path` too.

pub import std/os/path

// The paths of what a folder holds, sorted. Empty if it cannot be read.
pub fun list-directory( dir : path ) : fsys list<path>
  list/map(names-in(path/string(dir)), fn(name) pathstring/(/)(dir, name))

// `list-directory`, and then that of each folder in it, down to this many more levels.
pub fun list-directory-recursive( dir : path, max-depth : int = 1000 ) : fsys list<path>
  if max-depth < 0 then return Nil
  val own = list-directory(dir)
  val folders = list/filter(own, fn(p) is-real-folder(path/string(p)))
  own ++ list/flatmap(folders, fn(p) list-directory-recursive(p, max-depth - 1))

// Whether it is a folder.
pub fun is-directory( dir : path ) : fsys bool
  is-folder(path/string(dir))

// Whether it is a file.
pub fun is-file( file : path ) : fsys bool
  is-plain-file(path/string(file))

// Makes a folder and those above it, unless they are there.
pub fun ensure-dir( dir : path ) : <exn,fsys> ()
  make-folder(path/string(dir))

// Copies a file, in place of any other.
pub fun copy-file( from : path, to : path ) : <exn,fsys> ()
  copy(path/string(from), path/string(to))

extern names-in( dir : string ) : fsys list<string>
  rust inline "folder::names(&#1)"

extern is-folder( dir : string ) : fsys bool
  rust inline "folder::is_folder(&#1)"

// A link could lead back up.
extern is-real-folder( dir : string ) : fsys bool
  rust inline "folder::is_folder_and_no_link(&#1)"

extern is-plain-file( file : string ) : fsys bool
  rust inline "folder::is_file(&#1)"

extern make-folder( dir : string ) : <exn,fsys> ()
  rust inline "folder::make(&#1)"

extern copy( from : string, to : string ) : <exn,fsys> ()
  rust inline "folder::copy_file(&#1, &#2)"

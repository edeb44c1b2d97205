// Arguments, the environment, files, standard input, and an exception that nothing catches.
// status: 1 traced uncaught exception: unable to read a line: end of input
import std/os/env
import std/os/file
import std/os/readline

pub fun main()
  println(get-args())
  println([get-env-value("RELEASED_GREETING"), get-env-value("RELEASED_UNSET")])
  println(["a/./b//../c", "", "../a/.."].map(path))
  write-text-file(path("made/note.txt"), "é\nsecond")
  println(read-text-file(path("made/note.txt")).show)
  println((try { read-text-file(path("missing.txt")) }).is-error)
  println((try { write-text-file(path("absent/note.txt"), "", create-dir = False) }).is-error)
  println([readline(), readline()])
  trace("traced")
  println(readline())

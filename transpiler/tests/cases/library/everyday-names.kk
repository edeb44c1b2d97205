// Small functions that a Rust programmer expects.
// status: 3
import std/num/int32
import std/os/path

pub fun main()
  println((" to\tbe \n".words, "añb".reverse, max-int, min-int, 12.clamp(0, 9)))
  println((cmp(1, 1).then(cmp("b", "a")), Lt.then-with({ Gt }), Lt.reverse))
  println((Just(1).ok-or("none"), Just(1).filter(is-even).ok-or("odd")))
  println((fold-int32(4.int32, 0, fn(i, n) n + i.int), fold-int32(2.int32, 4.int32, 0, fn(i, n) n + i.int)))
  val file = "a".path / "b" / "../c.tar.gz".path
  println((file, file.parent, file.basename, file.stemname, file.extname))
  println((["x"].map(fn(m) Exception(m, ExnRange)), 7 / 2))
  print("unfinished line")
  exit(3)

// A closure over a `var` does not escape in a result that merely has functions of its own.
import std/data/map

fun number( names : list<string>, next : () -> int ) : map<string,int>
  names.foldl(empty-map(), fn(m, s) m.insert(s, next()))

fun renumber( names : list<string>, next : () -> int ) : map<string,int>
  match names
    Cons("", rest) -> renumber(rest, next)
    _ -> number(names, next)

fun table() : map<string,int>
  var n := 0
  renumber(["", "a", "b"], fn() { n := n + 1; n })

fun adder() : (int -> int)
  var n := 0
  fun made( sources : list<() -> int> ) : (int -> int)
    val step = sources.map(fn(f) f()).sum
    fn(x) x + step
  made([fn() { n := n + 2; n }])

pub fun main()
  println(table().list)
  println(adder()(1))

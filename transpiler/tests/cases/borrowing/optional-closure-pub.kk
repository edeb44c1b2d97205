// A `pub` function may pass its closure on to an optional parameter.
fun opt(n : int, f : int -> int = fn(x) x) : int
  f(n)
pub fun p1(g : int -> int) : int
  opt(1, g)
pub fun main()
  println(p1(inc))

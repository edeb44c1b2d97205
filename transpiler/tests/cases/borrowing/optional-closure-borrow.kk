// A closure for an optional parameter is only passed on, so it may use a borrow.
fun opt(n : int, f : int -> int = fn(x) x) : int
  f(n)
fun use(x : &list<int>) : int
  opt(1, fn(y) y + x.length)
pub fun main()
  println(use([1]))

// What is thrown stands for the closure of the next round.
pub fun go(n : int, f : int -> int) : <div,exn> int
  if n <= 0 then f(0) else go(n - 1, throw("todo"))
pub fun main()
  println(go(0, inc))

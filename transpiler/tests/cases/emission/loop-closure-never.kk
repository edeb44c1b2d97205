// The closure for the next round of a loop never comes.
fun go(n : int, f : int -> int) : <div,exn> int
  if n <= 0 then f(0) else go(n - 1, if n > 5 then throw("todo") else return 7)
pub fun main()
  println(go(1, inc))

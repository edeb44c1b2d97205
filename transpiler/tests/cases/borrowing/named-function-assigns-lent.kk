// A call sees the value that a `var` had, also when a function that it was given assigns the `var`.
fun watch( xs : &list<int>, action : () -> e () ) : e int
  action()
  xs.length

pub fun main()
  var xs := [1]
  fun grow() { xs := Cons(0, xs) }
  val double = fn() { xs := xs ++ xs }
  println(watch(xs, grow))
  println(watch(xs, double))
  println(xs.length)

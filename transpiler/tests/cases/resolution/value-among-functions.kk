// A top-level value may share its name with functions, even without a signature.
pub fun main()
  println(count)
  println(count + "four".count)
  println(last.length)

val count = 3
val last = [1, 2]

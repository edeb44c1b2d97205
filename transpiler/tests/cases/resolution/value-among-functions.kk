// A top-level value may share its name with functions, even without a signature.
pub fun main()
  println(count)
  println(count + "four".count)
  println(last.length)
  first := !first + 1
  println(!first)

val first = ref(4)
val count = 3
val last = [1, 2]

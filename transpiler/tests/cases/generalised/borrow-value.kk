// A generalised `val` holds a copy of a borrow, as any other does.
fun keep(x : &int) : (() -> int)
  val c = (x, [])
  fn() c.fst
pub fun main()
  println(keep(3)())

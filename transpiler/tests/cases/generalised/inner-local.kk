// The locals inside a generalised `val` are its own.
fun both(x : b) : (b, int)
  val p = (1 + 1, fn(y) y)
  ((p.snd)(x), (p.snd)(2))
pub fun main()
  println(both("s"))

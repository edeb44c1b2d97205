// What is computed from a borrow can be kept, also if its type is generic.
fun size(x : &list<a>) : (int, c -> c)
  (x.length, id)
fun third(x : &list<a>, z : a) : (() -> int)
  val p = size(x)
  val a = (p.snd)(z)
  fn() (p.snd)(p.fst)
pub fun main()
  println(third([1], 2)())

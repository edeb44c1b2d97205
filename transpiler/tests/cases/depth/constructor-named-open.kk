// A constructor `Open` does not meet the associated type of `Uniform`.
type status
  Open
  Closed
fun size(f : forall<a> a -> list<a>) : int
  f(Open).length
pub fun main()
  println(size(fn(x) [x, x]))

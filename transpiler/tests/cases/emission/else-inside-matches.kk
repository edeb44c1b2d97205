// Long code stays out of `matches!`, where the printer would not format it.
fun less(up : bool, xxxxxxxxxxxxxxxxxxxxxxxxxxxxx : list<int>, ys : list<int>) : bool
  (if up then xxxxxxxxxxxxxxxxxxxxxxxxxxxxx.reverse else ys) < ys
pub fun main()
  println(less(True, [1], [2]))

// A generalised `val` that holds a deep tree is used at two types.
type tree<a>
  Tip
  Item(x : a)
  Fork(left : tree<a>, right : tree<a>)
pub fun main()
  val t = fold(200000, Tip, fn(_, s) Fork(s, Tip))
  println((t : tree<int>).is-fork)
  println((t : tree<string>).is-fork)

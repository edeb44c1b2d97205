// A use at a second type keeps the sharing in a tree.
type tree<a>
  Tip
  Item(x : a)
  Fork(left : tree<a>, right : tree<a>)
pub fun main()
  val t = fold(40, Tip, fn(_, s) Fork(s, s))
  println((t : tree<int>).is-fork)
  println((t : tree<string>).is-fork)

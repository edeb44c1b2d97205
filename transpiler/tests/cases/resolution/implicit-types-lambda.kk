// An implicit with one candidate types a lambda, an inner implicit outlasts a plain local, and a lambda can settle a tie.
fun string/items(s : string) : list<char> { s.list }
fun list/items(xs : list<a>) : list<a> { xs }
fun each(c : k, f : a -> e (), ?items : k -> list<a>) : e () { items(c).foreach(f) }
fun inner-shadow() : int
  val radix = 10
  fun go(?radix : int) radix
  go(?radix = 2)
fun zero(?start : a) : a { start }
fun map(xs : list<int>, f : int -> int) : list<int> { [] }
pub fun main()
  each("hi", fn(x) println(x.show))
  each([1], println)
  println(inner-shadow())
  val start = 4
  val z : int = zero
  println(z)
  println([1].map(fn(x) x + 1))
  println([1].map(fn(x) x.show))

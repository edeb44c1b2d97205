// A long list of the program's own passes through a polymorphic parameter.
type seq<a>
  End
  More(head : a, tail : seq<a>)
fun upto(n : int) : div seq<int>
  if n == 0 then End else More(n, upto(n - 1))
fun test(s : seq<int>, check : forall<a> seq<a> -> bool) : bool
  check(s)
pub fun main()
  println(test(upto(30000), fn(s) s.is-more))

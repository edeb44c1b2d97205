// A push through a higher-kinded interface does not copy the list.
struct stack<f>(push : forall<a> (f<a>, a) -> f<a>)
val list/stack : stack<list> = Stack(fn(xs, x) Cons(x, xs))
fun add(xs : f<int>, x : int, .?stack : stack<f>) : f<int>
  push(xs, x)
pub fun main()
  var xs := []
  for(1, 20000) fn(i)
    xs := add(xs, i)
  println(xs.length)

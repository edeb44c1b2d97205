// A variable of a signature is rigid, and one of a local annotation may be the enclosing one.
fun a(x : a) : int { x }  // error: mismatch
fun b(x : a, y : b) : a { y }  // error: mismatch
fun c(f : forall<a> a -> a) : int { f(1) }
fun d() : int { c(fn(x) x + 1) }  // error: unresolved
fun e() : int { c(id) + c(fn(x) x) }
fun f(y) c(fn(x) y)  // error: mismatch
fun g(x) x(x)  // error: mismatch
fun h() : int
  val y : a = 1  // error: mismatch
  2
fun i(x : a) : (a, int)
  fun same(y : a) : a { y }
  (same(x), same(1))
fun j(x : a) : list<a>
  fun mixed(y : a) [x, y]
  mixed(1)  // error: mismatch
fun k(x)
  fun inner(y : a) : list<a> { [x, y] }
  inner(x)
fun l(xs : list<a>, ?show : a -> string) : string
  fun go(ys : list<a>) : string
    match ys
      Nil -> ""
      Cons(y, r) -> y.show ++ go(r)
  var acc : list<a> := []
  xs.foreach fn(x : a) acc := Cons(x, acc)
  go(xs) ++ acc.show
fun m() : int
  val id2 : forall<a> a -> a = fn(x) x
  id2(1) + id2("a").count

// Handing an implicit to oneself is no use of it; a default, a field or another function is.
fun a(n : int, ?base : int) : int { if n == 0 then 0 else a(n - 1) }  // warning: unused-implicit
fun b(n : int, ?base : int) : int { a(n) }
struct num<a>(zero : a)
fun c(.?num : num<a>) : int { 1 }  // warning: unused-implicit
fun d(.?num : num<a>) : a { zero }
fun e(x : int = base, ?base : int) : int { x }
fun f() : int
  fun g(?k : int) 1  // warning: unused-implicit
  g(1)
fun h(n : int, ?l/base : int, ?r/base : int) : int { if n == 0 then l/base else h(n - 1, r/base, l/base) }
pub fun main() println(f())

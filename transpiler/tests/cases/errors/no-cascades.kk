// One mistake gives one error, whatever is built on it.
fun a(x : strng) x.count + 1  // error: unresolved
fun b() { val y = nope(1); y.show ++ y.count }  // error: unresolved
fun c() { val y = b(); y + y }
fun d() println(c())
fun e() nope2([1].map(fn(x) x.show), fn(z) z.show)  // error: unresolved
fun f(x) match x { Foo(a) -> a.show; _ -> "" }  // error: unresolved
fun g() : int { 1 + }  // error: syntax
fun h() g() + 1
fun j() [a(1), 2].show
fun k() { val z : int = "a"; z + 1 }  // error: mismatch

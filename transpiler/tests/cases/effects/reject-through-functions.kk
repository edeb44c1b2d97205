// Effects flow through parameters, lists, branches and local functions, and each error names its call.
fun logged( f : () -> e a ) : <console|e> a
  println("x")
  f()
fun safe(f) catch({ f() }, fn(_) 0)
fun both(f)
  f()
  catch({ f() }, fn(_) ())
fun twice(f, g)
  f(); g()
fun tot() : int
  safe { throw("x") }
fun a() : console ()
  twice({ () }, { println("a") })
  both { println("b") }
fun b() : ()
  twice({ () }, { () })
fun c() : exn ()
  both { throw("a") }
fun d() : ()
  both { throw("a") }  // error: effect
fun loud(n : int) : console int { println(n); n }
fun halve(n : int) : exn int { if n.is-odd then throw("") else n }
fun e() : <console,exn> int
  [halve, loud, inc].foldl(1, fn(n, f) f(n))
fun f() : console int
  [halve, loud, inc].foldl(1, fn(n, f) f(n))  // error: effect
fun g(b : bool) : <console,exn> int
  val h = if b then halve else loud
  h(1)
fun outer(f)
  fun go(x) f(x)
  go(1)
fun h() : int { outer(inc) }
fun i() : int { outer(loud) }  // error: effect
fun j(f : () -> e int) : int { f() }  // error: effect
fun k(f : () -> e int) : e int
  fun inner() f() + 1
  fun inner2() : e int { f() + 1 }
  inner() + inner2()
fun l(f : () -> e int) : int
  fun inner() f() + 1
  inner()  // error: effect
fun m(xs : list<int>) : ()
  xs.foreach fn(x)
    println(x)  // error: effect
fun n() : ()
  while { True } { () }  // error: effect

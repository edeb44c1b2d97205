// An unannotated function passes on, catches or forbids the effects of the functions that it takes.
fun a(f, g, h)
  catch({ f() }, fn(_) g())
  h()
fun ta() : () { a({ throw("x") }, { () }, { () }) }
fun tb() : () { a({ () }, { throw("x") }, { () }) }  // error: effect
fun b(f) : io () { f() }
fun tc() : io () { b { println("a") } }
fun c(f) : () { f() }
fun td() : console () { c { println("a") } }  // error: effect
fun d(xs : list<() -> e ()>) : e () { xs.foreach(fn(f) f()) }
fun te() : console () { d([{ () }, { println("") }]) }
fun retry(n, action)
  if n == 0 then action() else catch(action, fn(_) retry(n - 1, action))
fun tf() : pure int { retry(2, { throw("") }) }
fun mk(f) fn(x) f(x)
fun tg() : int { val g = mk(fn(x : int) { println(x); x }); 1 }
fun th() : int { val g = mk(fn(x : int) { println(x); x }); g(1) }  // error: effect
fun loop(f) { while { True } { f() } }
fun ti() : div () { loop { () } }
fun tj() : () { loop { () } }  // error: effect
fun tk(f : () -> e ()) : <div|e> () { while { True } { f() } }
fun tl(f : () -> e (), g : () -> e1 ()) : e () { f(); g() }  // error: effect
fun tm(f : () -> e (), g : () -> e1 ()) { f(); g() }  // error: effect
struct parser<a>(run : string -> div maybe<(a,string)>)
fun pure-p(x) Parser(fn(s) Just((x, s)))
fun many(p : parser<a>) : parser<list<a>>
  Parser fn(s)
    match (p.run)(s)
      Just((x, r)) -> (many(p).run)(r).map(fn((xs, r2)) (Cons(x, xs), r2))
      Nothing -> Just(([], s))
fun tn() : int
  var f := fn() 1
  f := fn() { println(""); 2 }
  f()  // error: effect
fun to(f : () -> <exn|e> a) : e maybe<a> { try(f).maybe }
fun tp(f : () -> e a) : e maybe<a> { try(f).maybe }
fun tq(r : ref<h,list<int>>) : <read<h>,write<h>> () { r := Cons(1, !r) }
fun tr() : st<global> int { !ref(1) }
alias app = <console,exn>
fun ts() : app () { println(""); throw("") }
alias with-log<e> = <console|e>
fun tt(f : () -> e ()) : with-log<e> () { println(""); f() }
fun tu() : _ int { println(""); 1 }
fun tv() : int { tu() }  // error: effect
fun tw(f : () -> e ()) : e ()
  fun go(n : int) : e () { if n > 0 then { f(); go(n - 1) } }
  go(3)

// A top-level value has no effect and is in no cycle, though a lambda may recur.
val a = b + 1  // error: endless
val b : int = a
val c = println("x")  // error: effect
val d : int = f()  // error: endless
fun f() : int { d }
val fact = fn(n : int) if n == 0 then 1 else n * fact(n - 1)
val e = throw("x")  // error: effect

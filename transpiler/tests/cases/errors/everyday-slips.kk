// Each slip gets one error, with its remedy.
struct p(x : int, y : int = x + 1)
fun f(a : int, b : int = 2) : int { a + b }
fun t1() f()  // error: mismatch missing `a`
fun t2() f(1, 2, 3)  // error: mismatch
fun t3() f(1, a = 2)  // error: mismatch
fun t4() f(1, c = 2)  // error: mismatch `c`
fun t5() P(1)(z = 2)  // error: mismatch
fun t6() P("a")  // error: mismatch
fun t7() 1 + "a"  // error: mismatch
fun t8() 1.5 * 2  // error: mismatch 2.0
fun t9() "abc".length  // error: unresolved
fun t10() : string { 1 + 2 }  // error: mismatch
fun t11() [1].map(fn(a, b) a)  // error: mismatch
fun t12(n : int) { n := 1 }  // error: mismatch
fun t13() { val k = 1; k := 2 }  // error: mismatch var
fun t15() Some(1)  // error: unresolved Just
fun t16() 1.int32  // error: unresolved std/num/int32
fun t17() : int { if True then 1 }  // error: mismatch
fun t18() "a" ++ 1  // error: mismatch
fun t19() P(1) == P(2)  // error: unresolved derive
fun t20(xs : list<a>) xs.sort  // error: unresolved ?cmp
fun t21() match 1 { "a" -> 1; _ -> 2 }  // error: mismatch
fun t22() match Just(1) { Just(a, b) -> a; Nothing -> 1 }  // error: mismatch
struct cmd(run : int -> int)
fun t23(c : cmd) c.run(1)  // error: mismatch (c.run)(1)
fun t24() [1, "a"]  // error: mismatch
fun t25(x, y) x + y  // error: ambiguous
type sh { Circle(r : int); Sq(s : int) }
fun t26(s : sh) s.r  // error: unresolved Circle
fun t27() { val g = f; g(1, b = 3) + [1].map(g).sum }
fun t28() : int { val x = 1 }  // error: mismatch

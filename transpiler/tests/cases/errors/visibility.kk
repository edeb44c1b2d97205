// What a module keeps private stays so, and a name that two imports declare needs a qualifier or a type.
import lib/first
import lib/second
fun t1() println(Point(1, 2))  // error: unresolved private
fun t2() secret()  // error: unresolved
fun t3() Token(1)  // error: unresolved
fun t4() mk().n  // error: unresolved
fun t5(v) Ok(v)  // error: ambiguous
fun t6() : first/result { Ok(1) }
fun t7(r : result) 1  // error: ambiguous
fun t8() same()  // error: ambiguous
fun t9() first/same() + lib/second/same() + (5 <+> 2 <+> 1)
fun t10() match try({ 1 }) { Ok(n) -> n; Error(_) -> 0 }
fun t11() { val t = mk(); t(n = 2) }  // error: mismatch
fun t12() Config().name

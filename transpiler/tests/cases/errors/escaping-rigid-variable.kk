// The rule's variable cannot become the type that the caller is left with.
fun need( ?f : forall<b> (b) -> a ) : a { f(1) }
fun any/f( x : b ) : b { x }

fun escape() { need() }  // error: unresolved ?f

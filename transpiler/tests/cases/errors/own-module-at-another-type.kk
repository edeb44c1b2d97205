// The module's own `weigh` beats the imported one at `point` only, so the nearer solution at `bool` does not beat both.
import lib/first

fun any/weigh( x : a ) : int { 1 }
val default/sample = Point(1, 2)

fun total( ?sample : a, ?weigh : a -> int ) : int
  weigh(sample)

fun tie() : int
  val near/sample = True
  total()  // error: ambiguous point/weigh

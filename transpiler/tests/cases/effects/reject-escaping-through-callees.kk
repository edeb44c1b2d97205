// The callee's body keeps the closure, itself or through another function.
fun later() : (() -> int)
  var n := 0
  relay(2, fn() n)  // error: effect outlive

fun relay( depth : int, f : () -> int ) : (() -> int)
  if depth > 0 then relay(depth - 1, f) else wrap(f)

fun wrap( f : () -> int ) : (() -> int)
  fn() f() + 1

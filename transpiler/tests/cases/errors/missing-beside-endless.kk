// An implicit without a candidate ends the search, however large the search for its neighbour would be.
fun any/step( x : a, ?l/step : int -> int, ?r/step : b -> int, ?c/step : c -> int ) : int
  l/step(0) + [].map(?r/step).sum + [].map(?c/step).sum

fun pair/step( x : (a,b), ?l/step : a -> int, ?r/step : b -> int ) : int
  l/step(x.fst) + r/step(x.snd)

fun both( ?step : int -> int, ?width : int ) : int
  step(width)

val answer = both()  // error: unresolved width

// A `val` that holds a generic function is computed once, at any number of types.
extern next() : int
  rust inline "{ static N: std::sync::atomic::AtomicI64 = std::sync::atomic::AtomicI64::new(0); N.fetch_add(1, std::sync::atomic::Ordering::Relaxed) }"
fun tag() : (int, c -> c)
  (next(), id)
fun both(x : b) : (b, int, int)
  val p = tag()
  ((p.snd)(x), p.fst, p.fst)
pub fun main()
  println(both("s"))

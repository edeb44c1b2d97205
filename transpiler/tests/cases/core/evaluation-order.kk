// Named arguments, copies and defaults run as written, and a `val` sees a `var` as it was.
fun noisy(n : int) { print(n); n }
fun sub(a : int, b : int) a - b
struct place(x : int, y : int = x * 2, z : int = y + 1)
fun mk() { print("mk"); Place(1) }
pub fun main()
  println(sub(b = noisy(1), a = noisy(2)))
  val q = Place(y = noisy(3), x = noisy(4))
  println((q.x, q.y, q.z))
  val r = mk()(z = noisy(5), x = noisy(6))
  println((r.x, r.y, r.z))
  println([7].map(Place).map(z))
  var n := 1
  val pair = (n, [])
  n := 2
  println(pair.fst + pair.snd.length)
  val v = [1,2].vector
  val index = 1
  println(v[index])

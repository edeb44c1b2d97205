// `x.f` reads the field beside the library's `id` and beside a local that is no function.
struct sale( id : int, units : int )
struct box<a>( id : a, count : int )

fun weigh( b : box<a>, count : a ) : (int, a)
  (b.count, count)

pub fun main()
  val s = Sale(7, 3)
  val units = s.units
  println((s.id, units + s.units, [s].map(fn(x) x.id)))
  println((Box("b", 2).id, weigh(Box(1, 2), 5)))
  // Where the function was the only meaning, it still is.
  val same : sale = s.id
  println((same.units, 4.id))

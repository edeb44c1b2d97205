// A bare name as an argument can be given any type.
struct point( x : int )
fun point/size( p : point ) : int { p.x }
fun list/size( xs : list<a> ) : int { xs.length }
val point/origin = Point(4)
val pair/origin = (1, 2)

fun flipped( f : (a, a) -> order, x : a, y : a ) : order
  f(y, x)

fun again( x : a ) : a
  id(x : a)

pub fun main()
  println(flipped(cmp : (int, int) -> order, 1, 2).is-gt)
  println((size(origin : point), fst(origin : (int, int)), again(3)))
  println(map([Point(5)], size : point -> int))

// Derivations that are needed twice, or are deep, are given names.
fun twin( x : a ) : (a,a)
  (x, x)

fun int/size( n : int ) : int
  1

fun pair/size( p : (a,b), ?l/size : a -> int, ?r/size : b -> int ) : int
  l/size(p.fst) + r/size(p.snd)

fun maybe/size( m : maybe<a>, ?size : a -> int ) : int
  m.maybe(0, ?size)

fun wide( x : a, ?size : a -> int ) : int
  x.twin.twin.twin.twin.twin.twin.size

fun through( x : f<int>, ?size : forall<b> (f<b>, ?size : b -> int) -> int ) : int
  size(x)

type tower<a>
  Tower( floors : (((a,a),(a,a)),((a,a),(a,a))) )

fun tower/size( t : tower<a>, ?size : a -> int ) : int
  t.floors.size

pub fun main()
  println(wide(Just(1)))
  println(through(Tower(1.twin.twin.twin)))
  println(1.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.Just.size)

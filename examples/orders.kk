// Two orders for one type, with no newtype. `sort`, `maximum` and `<` all follow the `cmp` in scope.
struct release( name : string, version : (int,int) )

fun release/show( r : release ) : string
  r.name ++ " " ++ r.version.fst.show ++ "." ++ r.version.snd.show

// The usual order.
fun release/cmp( a : release, b : release ) : order
  cmp(a.version, b.version)

fun by-name( a : release, b : release ) : order
  cmp(a.name, b.name)

pub fun main()
  val releases = [Release("oak", (1,10)), Release("ash", (2,0)), Release("elm", (1,2))]
  println(releases.sort)

  // Another order for one call.
  println(releases.sort(?cmp = by-name))

  // And for the rest of a scope, also inside other types.
  val named/cmp = by-name
  println(releases.maximum)
  println([Release("ash", (2,0))] < [Release("oak", (1,10))])

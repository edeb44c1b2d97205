// No rewrite makes a valid program invalid, and a value that is never built keeps nothing.
struct order-of<a>( compare : (a, a) -> order )

fun default/order-of( ?cmp : (a, a) -> order ) : order-of<a>
  Order-of(?cmp)

fun least( x : a, y : a, .?order-of : order-of<a> ) : a
  if compare(x, y).is-gt then y else x

pub fun smaller( x : a, y : a, ?cmp : (a, a) -> order ) : a
  least(x, y)

fun copied( x : &maybe<a> ) : (() -> bool)
  val copy = x
  fn() copy.is-just

fun wrapped( x : &a ) : maybe<a>
  val copy = x
  Just(copy)

fun either-one( x : &int, first : bool ) : int
  val f = if first then fn() x else fn() 0 - x
  f()

val twice = [fn(f : int -> int) f(f(0))]

pub fun passes-on( f : int -> int ) : list<int>
  twice.map(fn(run) run(f))

fun counted( calls : &mut int, m : &maybe<a> ) : list<int>
  twice.map(fn(run) run(fn(x) { calls := calls + 1; if m.is-just then x + 2 else x }))

pub fun main()
  println(smaller(2, 1))
  println((copied(Just(1))(), wrapped("a"), either-one(3, False)))
  println(passes-on(inc))
  var calls := 0
  println((counted(calls, Just("a")), calls))

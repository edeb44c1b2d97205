// `f.(x)`, a group without a type, a top-level implicit, and prefix minus.
struct monoid<a>( zero : a, plus : (a, a) -> a )
struct button( press : int -> int, move : (int, int) -> int, rest : () -> int )

val ?depth = 2
val int/monoid = Monoid(0, fn(a : int, b : int) a + b)

fun combined( xs : list<a>, .?monoid ) : a
  xs.foldl(zero, plus)

fun opposite( x : int ) : exn int
  -x

fun twice( n : int ) : int
  2 * n

pub fun main()
  val b = Button(fn(n) n + 1, fn(x, y) x * y, fn() 9)
  val n = 4
  println((b.press.(1), b.press.(n), b.move.(2, 3), b.rest.(), n.(twice)))
  println((combined([1, 2]), ?depth, opposite(3), 2 - -n, -n.abs))

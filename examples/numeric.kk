// Numeric code over a group of operations. One matrix power counts paths, and finds the shortest ones.
struct semiring<a>
  zero  : a
  one   : a
  plus  : (a,a) -> a
  times : (a,a) -> a

struct square<a>( nw : a, ne : a, sw : a, se : a )

derive square : show

val int/semiring : semiring<int> = Semiring(0, 1, (+), (*))

// Matrices over any semiring are one too. `.?` also brings the fields into scope.
fun square/semiring( .?semiring : semiring<a> ) : semiring<square<a>>
  fun dot( a, b, c, d )
    plus(times(a, b), times(c, d))
  fun add( x : square<a>, y : square<a> )
    Square(plus(x.nw, y.nw), plus(x.ne, y.ne), plus(x.sw, y.sw), plus(x.se, y.se))
  fun multiply( x : square<a>, y : square<a> )
    Square(dot(x.nw, y.nw, x.ne, y.sw), dot(x.nw, y.ne, x.ne, y.se),
           dot(x.sw, y.nw, x.se, y.sw), dot(x.sw, y.ne, x.se, y.se))
  Semiring(Square(zero, zero, zero, zero), Square(one, zero, zero, one), add, multiply)

fun power( x : a, n : int, .?semiring : semiring<a> ) : div a
  if n == 0 then one
  elif n.is-odd then times(x, power(x, n - 1))
  else power(times(x, x), n / 2)

pub fun main()
  println(power(3, 13))

  // The 80th Fibonacci number.
  println(power(Square(1, 1, 1, 0), 80).ne)

  // With `min` and `+` on the same integers: the cheapest routes of four steps between two towns.
  val cheapest/semiring : semiring<int> = Semiring(1_000_000, 0, min, (+))
  println(power(Square(5, 2, 4, 1), 4))

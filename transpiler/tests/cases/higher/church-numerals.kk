// A number is its own fold, which is used at `int`, at `string`, at pairs, and at numbers themselves.
struct numeral
  times : forall<a> (a -> a, a) -> a

val zero = Numeral(fn(_, x) x)

fun next( n : numeral ) : numeral
  Numeral(fn(f, x) f((n.times)(f, x)))

fun numeral/(+)( m : numeral, n : numeral ) : numeral
  (m.times)(next, n)

fun numeral/(*)( m : numeral, n : numeral ) : numeral
  Numeral(fn(f, x) (m.times)(fn(y) (n.times)(f, y), x))

fun numeral/(^)( m : numeral, n : numeral ) : numeral
  (n.times)(fn(product) product * m, next(zero))

fun previous( n : numeral ) : numeral
  (n.times)(fn((_, now)) (now, next(now)), (zero, zero)).fst

fun numeral/show( n : numeral ) : string
  (n.times)(inc, 0).show

pub fun main()
  val two = next(next(zero))
  val three = next(two)
  println([zero, two + three, two * three, two ^ three, previous(three * three)])
  println((three.times)(fn(s) s ++ "!", "hey"))

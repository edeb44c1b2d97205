// The functions on float64.
import std/num/float64

fun comparisons( a : float64, b : float64 ) : list<bool>
  [a == b, a != b, a < b, a <= b, a > b, a >= b]

fun tests( x : float64 ) : list<bool>
  [x.is-neg, x.is-pos, x.is-zero, x.is-nan, x.is-inf, x.is-finite]

fun rough( xs : list<float64> ) : string
  xs.map(fn(x : float64) x.show-fixed(6)).join(" ")

fun arithmetic()
  println(comparisons(1.0, 2.0))
  println(comparisons(0.0, -0.0))
  println(comparisons(nan, nan))
  println(comparisons(posinf, flt-max))
  println([cmp(1.0, 2.0).int, cmp(2.0, 2.0).int, cmp(2.0, neginf).int])
  [-1.5, 0.0, 2.0, nan, neginf].foreach fn(x : float64)
    println(tests(x))
  val x = 7.5
  println([x + 0.25, x - 10.0, x * 2.0, x / 2.0, x % 2.0, ~x, x ^ 2.0, abs(~x), sqr(x)])
  println([-7.5 % 2.0, 7.5 % -2.0])
  println([x / 0.0, ~x / 0.0, posinf + neginf, flt-max * 2.0])
  println([1.0 + flt-epsilon > 1.0, 1.0 + flt-epsilon / 4.0 > 1.0])
  println([min(1.0, 2.0), max(1.0, 2.0), min(neginf, 0.0)])
  val xs = [2.5, -1.0, 8.0]
  val none : list<float64> = []
  println([xs.minimum, xs.maximum, xs.sum, none.minimum, none.maximum, none.sum])
  [-2.5, -1.25, 0.5, 1.5, 2.5, 2.75].foreach fn(y : float64)
    println([y.round, y.floor, y.ceiling, y.truncate].show ++ " " ++ y.int.show)
  println([3.float64, (-4).float64, 9_007_199_254_740_992.float64])
  println([1.0e15.int, nan.int])
  println([sqrt(16.0), sqrt(-1.0), pow(2.0, -2.0), pow(0.0, 0.0), hypot(3.0, 4.0), ln(1.0), ln(0.0), log2(8.0), exp(0.0)])
  println(rough([pi, sqrt(2.0), ln(10.0), log10(2000.0), log2(10.0), exp(1.0)]))
  println(rough([sin(1.0), cos(1.0), tan(1.0), asin(0.5), acos(0.5), atan(1.0), atan2(1.0, 2.0), atan2(-1.0, -2.0)]))

fun as-text()
  val values = [0.0, -0.0, 1.0, -1.5, 100.0, 0.1, 0.1 + 0.2, 1.0 / 3.0, 123456.789, 0.001, 1.0e-5, 1.0e-7,
                1.0e15, 1.0e17, 1.0e20, 1.0e21, 1.5e300, pi, flt-epsilon, flt-max, nan, posinf, neginf]
  values.foreach fn(x : float64)
    println(x.show)
  println([pi.show(2), pi.show(-3), 2.0.show(3), 2.0.show(-3), 1.0e21.show(2), 1.0e-7.show(2)])
  println([pi.show-fixed, 2.0.show-fixed, 1234.5678.show-fixed, 0.00001234.show-fixed])
  println([pi.show-fixed(0), pi.show-fixed(2), pi.show-fixed(-4), 2.0.show-fixed(3), (-1.996).show-fixed(2)])
  println([0.125.show-fixed(2), 2.5.show-fixed(0), 1.0e22.show-fixed(1), 1.0e-20.show-fixed(1)])
  println([nan.show-fixed(2), posinf.show-fixed(2)])
  ["1.5", "-0.25", "+2", "3", "1e3", "25E-2", "1.", ".5", " 1.5 ", "abc", "1.5x", "nan", "inf", "-inf", "0x1.8p1"].foreach fn(s : string)
    println(s.show ++ " " ++ parse-float64(s).show)

pub fun main()
  arithmetic()
  as-text()

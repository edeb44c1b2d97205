// The functions on int64.
import std/num/int64

fun comparisons( a : int64, b : int64 ) : list<bool>
  [a == b, a != b, a < b, a <= b, a > b, a >= b]

fun tests( a : int64 ) : list<bool>
  [a.is-zero, a.is-neg, a.is-pos, a.is-odd, a.is-even]

fun arithmetic( a : int64, b : int64 ) : list<int64>
  [a + b, a - b, a * b, a / b, a % b, min(a, b), max(a, b)]

fun bitwise( a : int64, b : int64 ) : list<int64>
  [and(a, b), or(a, b), xor(a, b), not(a)]

fun shifts( a : int64, n : int ) : list<int64>
  [a.shl(n), a.shr(n), a.sar(n), a.rotl(n), a.rotr(n)]

pub fun main()
  println([min-int64, zero, one, max-int64])
  println([min-int64.int, max-int64.int])
  println(int64(-12).show)
  println([int64(5_000_000_000), int64(-5_000_000_000)])
  [(7, 3), (-7, 3), (7, -3), (-7, -3), (5, 5), (7, 0)].foreach fn((x, y))
    val a = int64(x)
    val b = int64(y)
    println(comparisons(a, b).show ++ " " ++ cmp(a, b).int.show)
    println((arithmetic(a, b), bitwise(a, b)))
  println(arithmetic(max-int64, int64(2)))
  println(arithmetic(min-int64, int64(2)))
  [min-int64, int64(-3), zero, int64(6), max-int64].foreach fn(a : int64)
    println(tests(a).show ++ " " ++ a.popcount.show)
    println([~a, negate(a), inc(a), dec(a)])
  [0, 1, 4, 63, 64, 65].foreach fn(n : int)
    println((shifts(int64(0x53), n), shifts(int64(-8), n)))

// The functions on int32.
import std/num/int32

fun comparisons( a : int32, b : int32 ) : list<bool>
  [a == b, a != b, a < b, a <= b, a > b, a >= b]

fun tests( a : int32 ) : list<bool>
  [a.is-zero, a.is-neg, a.is-pos, a.is-odd, a.is-even]

fun arithmetic( a : int32, b : int32 ) : list<int32>
  [a + b, a - b, a * b, a / b, a % b, min(a, b), max(a, b)]

fun bitwise( a : int32, b : int32 ) : list<int32>
  [and(a, b), or(a, b), xor(a, b), not(a)]

fun shifts( a : int32, n : int ) : list<int32>
  [a.shl(n), a.shr(n), a.sar(n), a.rotl(n), a.rotr(n)]

pub fun main()
  println([min-int32, zero, one, max-int32])
  println([min-int32.int, max-int32.int])
  println(int32(-12).show)
  println([int32(5_000_000_000), int32(-5_000_000_000), int32(0x8000_0000)])
  [(7, 3), (-7, 3), (7, -3), (-7, -3), (5, 5), (7, 0)].foreach fn((x, y))
    val a = int32(x)
    val b = int32(y)
    println(comparisons(a, b).show ++ " " ++ cmp(a, b).int.show)
    println((arithmetic(a, b), bitwise(a, b)))
  println(arithmetic(max-int32, int32(2)))
  println(arithmetic(min-int32, int32(2)))
  [min-int32, int32(-3), zero, int32(6), max-int32].foreach fn(a : int32)
    println(tests(a).show ++ " " ++ a.popcount.show)
    println([~a, negate(a), inc(a), dec(a)])
  [0, 1, 4, 31, 32, 33].foreach fn(n : int)
    println((shifts(int32(0x53), n), shifts(int32(-8), n)))

// The functions on int.
fun comparisons( a : int, b : int ) : list<bool>
  [a == b, a != b, a < b, a <= b, a > b, a >= b]

fun tests( n : int ) : list<bool>
  [n.is-odd, n.is-even, n.is-zero, n.is-pos, n.is-neg, n.bool]

pub fun main()
  val samples = [-7, -2, 0, 1, 10]
  [(1, 2), (2, 2), (2, -1)].foreach fn((a, b))
    println(comparisons(a, b).show ++ " " ++ int/cmp(a, b).int.show)
    println([a + b, a - b, a * b, a / b, a % b, min(a, b), max(a, b)])
  samples.foreach fn(n : int)
    println(tests(n))
    println([negate(n), ~n, abs(n), inc(n), dec(n), n.sign.int, n.order.int])
  println([divmod(7, 2), divmod(-7, 2), divmod(7, -2), divmod(-7, -2), divmod(7, 0)])
  println([pow(2, 10), pow(-3, 3), pow(0, 0), pow(5, 0), pow(0, 5), 10 ^ 18, 2 ^ 62])
  println([pow(2, -1), pow(1, -1), pow(-1, -3), pow(0, -1)])
  println([exp2(0), exp2(10), exp2(62), exp10(0), exp10(3), exp10(18)])
  println([exp2(-1), exp10(-1)])
  println([0, 9, 10, -10, 999, 1_000_000_000_000].map(count-digits))
  println(int/show(-0) ++ " " ++ int/show(-9_223_372_036_854_775_807))
  ["42", "-42", "+42", "007", "", "-", "4x", "x4", " 42 ", "4 2", "0x1F", "-0X1f", "ff", "1_000", "1e3", "1.5", "٤٢"].foreach fn(s : string)
    println(s.show ++ " " ++ parse-int(s).show)
  println([parse-int("ff", hex = True), parse-int("10", True), parse-int("0x10", True), parse-int("g", True)])
  println([show-hex(255), show-hex(0), show-hex(-255), show-hex(255, 4), show-hex(0xABCDE, 2)])
  println([show-hex(255, use-capitals = False), show-hex(255, pre = "#"), show-hex(10, 3, False, "")])
  println(count-digits(12345))

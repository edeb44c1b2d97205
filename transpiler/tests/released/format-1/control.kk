// Loops, booleans and orders.
// status: 101 control.kk assertion failed: the last word
// A loop whose body is no literal function stays a call of the runtime.
fun loops( more : () -> <console,div> bool, act : () -> <console,div> (), visit : int -> <console,div> () ) : <console,div> ()
  while(more, act)
  repeat(2, act)
  for(3, visit)
  range/for(4, 6, visit)
  list/foreach([7, 8], visit)
  vector/foreach([9, 10].vector, visit)

struct version
  major : int
  minor : int

fun version/cmp( a : version, b : version ) : order
  cmp((a.major, a.minor), (b.major, b.minor))

fun bools( a : bool, b : bool ) : list<bool>
  [a == b, a != b, a < b, a <= b, a > b, a >= b, xor(a, b), a && b, a || b]

fun orders( a : order, b : order ) : list<bool>
  [a == b, a != b, a < b, a <= b, a > b, a >= b]

fun versions( a : version, b : version ) : list<bool>
  [a == b, a != b, a < b, a <= b, a > b, a >= b]

fun bits( bs : list<bool> ) : string
  bs.map(fn(b : bool) b.int.show).join

pub fun main()
  println(range/fold(2, 5, "", fn(i, s) s ++ i.show))
  println(range/fold(5, 2, "empty", fn(i, s) s ++ i.show))
  println(fold(4, "", fn(i : int, s : string) s ++ i.show))
  println(fold(-1, "empty", fn(i : int, s : string) s ++ i.show))
  println(range/fold-while(1, 100, 0, fn(i, n) if i > 4 then Nothing else Just(n + i)))
  println(range/fold-while(1, 3, 0, fn(i, n) Just(n + i)))
  println(fold-while(4, 100, fn(i : int, n : int) Just(n + i)))
  println(fold-while(4, 100, fn(i : int, n : int) Nothing))
  range/for(-1, 1, fn(i) print(i.show ++ " "))
  range/for(1, 0, fn(i) print("never"))
  for(3, fn(i : int) print(i))
  for(-3, fn(i : int) print("never"))
  repeat(2) { print("r") }
  repeat(-2) { print("never") }
  println("")
  println(range/for-while(5, 9, fn(i) if i % 4 == 0 then Just(i) else Nothing))
  println(range/for-while(5, 7, fn(i) if i % 4 == 0 then Just(i) else Nothing))
  println(for-while(3, fn(i : int) if i == 2 then Just("two") else Nothing))
  println(for-while(2, fn(i : int) if i == 2 then Just("two") else Nothing))
  var n := 1
  while { n < 100 } { n := n * 3 }
  println(n)
  println(apply(int/inc, 1))
  println(const("k")(1))
  println(o(int/show, int/negate)(5))
  println(id("same"))
  println(ignore(5))
  [False, True].foreach fn(a)
    [False, True].foreach fn(b)
      println(bools(a, b).bits ++ " " ++ cmp(a, b).int.show)
  val yes = True
  println([!yes, not(yes), not(False)])
  println(yes.show ++ False.show)
  println([orders(Lt, Eq), orders(Eq, Eq), orders(Gt, Lt)].map(bits))
  [Lt, Eq, Gt].foreach fn(x : order)
    println(x.int.show ++ " " ++ [x.is-lt, x.is-eq, x.is-gt].bits)
  val v = Version(1, 9)
  println([versions(v, Version(2, 0)), versions(v, Version(1, 8))].map(bits))
  println([v == v, v != v, v < v, v > v])
  print("a string, ")
  print(["a", "list"])
  print(' ')
  println(1)
  assert("arithmetic works", 1 + 1 == 2)
  println(if n > 0 then n else impossible("n is positive"))
  println(if n > 0 then "fine" else impossible())
  var rounds := 0
  loops({ rounds < 3 }, { rounds := rounds + 1; print("r") }, fn(i) print(" " ++ i.show))
  println("")
  println([cmp(Lt, Gt).int, cmp(Eq, Eq).int, cmp(Gt, Eq).int])
  assert("the last word", rounds == 0)

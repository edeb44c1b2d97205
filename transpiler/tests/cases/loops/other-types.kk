// Tail calls at other type arguments, and between a function and its local one.
fun run( n : int ) : div int
  if n == 0 then 0 else step(n, "x")

fun step( n : int, tag : a ) : div int
  if n % 5 == 0 then again(n - 1, [tag].length, tag) else run(n - 1)

fun again( n : int, size : int, tag : a ) : div int
  step(n + size - 1, tag)

fun turn( n : int, x : a, y : b, ?a/show : a -> string, ?b/show : b -> string ) : div string
  if n == 0 then x.show ++ y.show else turn(n - 1, y, x)

fun outer( n : int ) : div int
  var steps := 0
  val bump = [fn() steps := steps + 10]
  fun inner( k : int, hooks : list<() -> ()> ) : div int
    steps := steps + 1
    hooks.foreach(fn(hook) hook())
    if k == 0 then steps else outer(k - 1)
  inner(n, bump)

pub fun main()
  val n = 1_000_000
  println(run(n))
  println(turn(n + 1, 1, "a"))
  println(outer(n))

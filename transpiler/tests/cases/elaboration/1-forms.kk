// Forms that are hard to print. The file's name is no qualifier.
import std/num/int32

infixl 60 (+++)
fun (+++)( a : int, b : int ) : int { a * 10 + b }; fun show( u : unit-box ) : string { "box" }

struct unit-box
struct config
  label : string = [1, 2].show
  line : int = here()

type task
  Task( run : (int, ?base : int) -> int )

fun here( ?kk-line : int ) : int
  kk-line

fun scaled( n : int, ?base : int ) : int
  n * base

fun adder( n : int ) : (int -> int)
  fn(m) n + m

fun greet( greeting : string = "hi" ++ 1.show, who : string = "you", ?mark : string ) : string
  greeting ++ " " ++ who ++ mark

fun to-ann( f : (who : string) -> string ) : string
  f("ann")

fun grade( m : maybe<int> ) : string
  match m
    Just(n)
      | n > 9 && n.is-even -> "high"
      | (if n < 0 then True else False) -> "below"
      | otherwise ->
          val half = n / 2
          if half > 1 then (if half > 3 then "a" else "b") elif half == 1 then "c" else "d"
    all as Nothing -> all.show

fun dangling( a : bool, b : bool ) : console ()
  if a then { if b then print("1") } else print("2")
  if a then repeat(1) { if b then print("3") } else print("4")
  if a then return (if b then print("5") else print("6"))
  print("7")

val text = r#"a "raw"
	string"# ++ "\x00\u202E'é"

pub fun main()
  val base = 3
  val mark = "!"
  val x = 2
  val x1 = [[x]]
  println(1 +++ 2 +++ -3)
  println((Unit-box, Config().label, Config(line = 1)(label = "l").label, here()))
  println([(1.adder)(2), adder(1)(2), (-4).abs, ~4, (fn(n : int) n + 1)(1), (val y = x in y * y) + 1])
  val task = Task(scaled)
  println([(task.run)(2), (task.run)(2, ?base = 5)] ++ [1, 2].map(task.run))
  println([to-ann(greet), greet(), ["yo"].map(greet).join])
  println([Just(10), Just(-1), Just(8), Just(4), Just(2), Just(0), Nothing].map(grade))
  [(True, True), (True, False), (False, True)].foreach(fn((a, b)) dangling(a, b))
  println((x1, text, '\'', [1.0e21, 1.0e-7, -0.5], 0xFF.int32))
  println(False && throw("not reached") || True || throw("nor this"))
  val cell = ref([1].vector)
  cell := [(!cell)[0] + 1].vector
  var total :=
    val first = (!cell)[0]
    first + 1
  total := match total
    3 -> 30
    _ -> 0
  with n <- fn(action : int -> <console,exn> ()) action(total)
  println(n)

// A closure over a `var` may not leave by a result, a field, a `return` or an outer `var`.
struct box<e>(run : () -> e int)
fun a() : (() -> int)
  var n := 0
  fn() n  // error: effect
fun b()
  var n := 0
  fun g() { n := n + 1; n }
  Box(g)  // error: effect
fun c()
  var n := 0
  val fs = [1,2].map fn(i)
    n := n + 1
    val k = n
    fn() k
  fs
fun d()
  var n := 0
  [1,2].map(fn(i) fn() n)  // error: effect
fun e()
  var f := fn() 0
  [1].foreach fn(i)
    var m := i
    f := fn() m  // error: effect
  f()
fun f()
  var g := fn(x : int) x
  g := fn(x : int) x + 1
  g
fun g()
  var n := 0
  if n > 0 then return Just(fn() n)  // error: effect
  Nothing
val kept = ref(fn() 0)
fun h( cell : ref<h,() -> int> )
  var n := 0
  cell := fn() n  // error: effect outlive
  kept.set(fn() n)  // error: effect outlive
fun i()
  var n := 0
  val cell = ref(fn() 0)
  cell := fn() n
  !cell  // error: effect outlive

// Ordinary parameters and fields take rules, which names, lambdas and other values can supply.
struct box(run : forall<a> (a, ?show : a -> string) -> string)
fun twice(f : forall<a> (a, ?show : a -> string) -> string) : string { f(1) ++ f([True]) }
fun quote(x : a, ?show : a -> string) : string { "'" ++ x.show ++ "'" }
fun with-base(f : (int, ?base : int) -> string) : string
  val base = 16
  f(255) ++ f(255, ?base = 2)
fun digits(n : int, ?base : int) : string { (n % base).show }
fun greet(who : string = "w", mark : string = "!") : string { who ++ mark }
fun call-mark(f : (mark : string) -> string) : string { f("?") }
fun call-none(f : () -> string) : string { f() }
fun const-rule(?measure : (?seed : int) -> int) : int { ?measure(?seed = 1) }
pub fun main()
  println(twice(quote))
  println(twice(fn(x) show(x)))
  println(twice(fn(x, ?show) "<" ++ ?show(x)))
  val b = Box(quote)
  println((b.run)(3))
  println(twice(b.run))
  match b { Box(f) -> println(f("s") ++ twice(f)) }
  println(with-base(digits))
  println(with-base(fn(n) digits(n)))
  println(with-base(int/show))
  println(call-mark(greet) ++ call-none(greet))
  val measure = 5
  println(const-rule())
  val q = fn(x : int, ?base : int) x + base
  val base = 3
  println(q(1))
  println([1].map(q))
  println(seeded(seed))

// Written out, the rule's `?seed` must not capture the function of that name.
fun seeded( rule : (?seed : int) -> int ) rule(?seed = 1)
fun seed() 7

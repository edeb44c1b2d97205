// What is generic in its effect is used both with and without `exn`.
struct parser<e,a>( run : int -> e a )

type stream<e>
  End
  Next( item : int, rest : () -> e stream<e> )

fun check( n : int ) : exn int
  if n > 5 then throw("big " ++ n.show) else n

fun twice( f : int -> e int, n : int ) : e int
  f(f(n))

fun compose( f : b -> e c, g : a -> e b ) : (a -> e c)
  fn(x) f(g(x))

fun chain( p : parser<e,int>, q : parser<e,a> ) : parser<e,a>
  Parser(fn(n) (q.run)((p.run)(n)))

fun counting( n : int, step : int -> e int ) : stream<e>
  Next(n, fn() counting(step(n), step))

fun first( s : stream<e>, n : int ) : e list<int>
  match s
    Next(x, rest) | n > 0 -> Cons(x, first(rest(), n - 1))
    _ -> []

fun two( f : () -> e1 int, g : () -> e2 int ) : (() -> e1 int, () -> e2 int)
  (g, f).swapped

fun swapped( p : (a,b) ) : (b,a)
  (p.snd, p.fst)

val thrice = fn(f, n : int) f(twice(f, n))

fun report( action : () -> <exn,console,div> a, ?show : a -> string ) : <console,div> ()
  println(try({ action().show }, fn(e) "caught " ++ e.message))

pub fun main()
  println(twice(inc, 1))
  report { twice(fn(n) check(n * 3), 1) }
  println(compose(inc, inc)(1))
  report { compose(check, inc)(5) }
  println((Parser(inc).chain(Parser(int/show)).run)(1))
  report { (Parser(fn(n : int) n * 9).chain(Parser(check)).run)(1) }
  println(counting(1, inc).first(3))
  report { counting(4, fn(n) check(n + 1)).first(4) }
  val (plain, throwing) = two({ 1 }, { check(7) })
  println(plain())
  report(throwing)
  println(thrice(inc, 0))
  report { thrice(fn(n) check(n + 2), 0) }
  var calls := 0
  fun counted( f, x : int )
    calls := calls + 1
    f(x) + 0
  println(counted(int/inc, 1))
  report { counted(check, 8) }
  println(calls)
  val again = compose(id, id)
  println(again(4) + 0)
  report { check(again(6)) }

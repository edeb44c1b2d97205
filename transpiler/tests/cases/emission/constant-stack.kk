// Calls under constructors of awkward types, generic cycles of tail calls, and chains of thunks, a million long.
type some<a>
  One( item : a )
  Many( item : a, rest : some<a> )

type snoc
  Lin
  Snoc( before : snoc, item : int )

struct cell( n : int, next : maybe<cell> )

type stream
  Done
  More( item : int, rest : () -> stream )

fun count-up( i : int, n : int, f : int -> a ) : div some<a>
  if i == n then One(f(i)) else Many(f(i), count-up(i + 1, n, f))

fun size( s : some<a>, acc : int = 0 ) : int
  match s { One -> acc + 1; Many(_,rest) -> size(rest, acc + 1) }

fun noisy( n : int, f : int -> <div|e> int ) : <div|e> snoc
  if n == 0 then Lin else Snoc(noisy(n - 1, f), f(n))

fun cells( n : int ) : div cell
  if n == 0 then Cell(0, Nothing) else Cell(n, Just(cells(n - 1)))

fun twice( xs : list<a> ) : list<a>
  match xs { Nil -> Nil; Cons(x,rest) -> Cons(x, Cons(x, twice(rest))) }

fun evens( xs : list<a>, acc : b, f : (b,a) -> b ) : div b
  match xs { Nil -> acc; Cons(x,rest) -> odds(f, rest, f(acc,x)) }

fun odds( g : (d,c) -> d, ys : list<c>, acc : d ) : div d
  match ys { Nil -> acc; Cons(_,rest) -> evens(rest, acc, g) }

fun ping( n : int, ?total : &mut int ) : div ()
  if n > 0 then { total := total + 1; pong(n - 1) }

fun pong( n : int, ?total : &mut int ) : div ()
  if n > 0 then { total := total + 2; ping(n - 1) }

pub fun main()
  val n = 1_000_000
  println(count-up(1, n, fn(i) i.show).size)
  var order := []
  val s = noisy(n) fn(i) { if i <= 3 then order := Cons(i, order); i }
  println((s.is-snoc, order))
  println(cells(n).cell/n)
  println(list(1, n).twice.length)
  println(evens(list(1, n), 0, fn(acc, x) acc + x))
  var total := 0
  ping(n)
  println(total)
  println(fold(n, Done, fn(i, rest) More(i, { rest })).is-more)

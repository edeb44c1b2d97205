// A generalised `val` is evaluated once, where it stands, at however many types it is used.
type rose<a>
  Rose( size : int, mark : maybe<a>, children : vector<rose<a>> )

struct source<a>( next : () -> (int, list<a>) )

fun tick( hooks : list<() -> int> ) : int
  hooks.map(fn(f) f()).sum

fun rose( n : int ) : rose<a>
  Rose(n, Nothing, [Rose(n + 1, Nothing, vector())].vector)

fun sizes( r : rose<a>, fallback : a ) : div (int, a)
  (r.size + r.children.list.map(fn(c) sizes(c, fallback).fst).sum, r.mark.default(fallback))

fun same( n : int ) : (a -> a)
  id

pub fun depth( xs : list<int> ) : either<e,int>
  match xs
    Nil -> Right(0)
    Cons(_, rest) ->
      val r = depth(rest)
      if r.is-left then r else r.map(inc)

fun twice( xs : list<int> ) : (a -> a)
  match xs
    Nil -> id
    Cons(n, rest) ->
      val f = twice(rest)
      if f(n) > 0 && f("a") == "a" then id else id

fun generic( x : b, hooks : list<() -> int> ) : (b, int)
  val f = same(tick(hooks))
  (f(x), f(1))

val table = (fold(3_000_000, 0, fn(i, sum) sum + i % 2), [])

pub fun main()
  var n := 0
  val hooks = [fn() { n := n + 1; n }]
  val unused = (tick(hooks), [])
  println(n)
  val row = (tick(hooks), [Nothing, Nothing])
  println((row.fst, Cons(Just(1), row.snd), Cons(Just("a"), row.snd), n))
  val tree = rose(tick(hooks))
  fun inner( x : c ) : div (int, c) { sizes(tree, x) }
  println((sizes(tree, "s"), inner(1.5), inner('c'), n))
  val later = (tick(hooks), Source(fn() (7, [])))
  println(((later.snd.next)().snd ++ [1], (later.snd.next)().snd ++ ["a"], n))
  val f = same(tick(hooks))
  println((f(1), f("a"), n))
  println((generic("b", hooks), n))
  val copy = (n, [])
  n := 0
  println(copy.fst)
  println((depth(list(1, 100)).maybe, twice(list(1, 100))(5)))
  println(fold(100_000, 0, fn(_, sum) sum + table.fst + Cons(1, table.snd).length))

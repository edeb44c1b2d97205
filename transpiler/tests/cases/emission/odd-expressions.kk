// Expressions that are plain in the source, and that Rust's grammar, inference or lints would trip over.
import std/num/float64

type void

struct point( x : int, y : int )

fun early( n : int ) : int
  val k = 1 + (if n > 0 then return 10 else 2)
  val l = [k, return k * 100]
  l.sum

fun cut( n : int ) : div list<int>
  Cons(n, cut(if n == 2 then return [0] else n + 1))

fun never( n : int ) : div a
  never(n)

fun absurd( v : either<void,int> ) : int
  match v { Right(n) -> n }

fun same( xs : list<int> ) : list<int>
  match xs { Cons(x,rest) -> Cons(x,rest); Nil -> Nil }

fun big( p : (maybe<int>, maybe<int>, list<int>) ) : console (int -> int)
  val f = match p
    (Just(1), _, [a]) -> fn(x) x + a
    (_, Just(2), [a, b]) -> fn(x) x + a + b
    (Just(3), Just(_), _) -> id
    _ ->
      val s = p.show
      println(s); println(s.count); println(s.list.length); println(s.to-upper)
      println(s); println(s.count); println(s.list.length); println(s.to-upper)
      fn(x) x + s.count
  f

pub fun main()
  println([early(1), early(0)])
  if Point(1,2).x == 1 then println(match Point(3,4) { Point(a,_) -> a })
  println(cut(1))
  val z = 1.5
  println(~(~z) - -2.0)
  println(!(!(1 < 2)) == (2 < 1))
  println(3_000_000_000 + 1 > 2)
  println(min(0, max(100, 5)))
  println(if False then never(1) else "fine")
  println(absurd(Right(1)))
  println(same([1,2]))
  var v := 1
  val w = v
  val w = w
  v := v
  println(w)
  while { False } { () }
  for(3, 1) fn(i) println(i)
  println((while({ False }, { () }), for(0, fn(i : int) ())))
  println(big((Nothing, Just(2), [1,2]))(1))
  println(big((Nothing, Nothing, []))(1))
  println(Just(5).maybe(0, id) + (match Just(1) { Just(n) -> n; Nothing -> 0 }))
  println("{} \" */ \\ \u202e".count)
  println((w <= 9223372036854775807, match try({ w }) { Ok(n) -> n; Error(_) -> 0 }))
  println([InTwoWords.is-in-two-words, InTwoWords.is-inTwoWords])

type spelled
  InTwoWords

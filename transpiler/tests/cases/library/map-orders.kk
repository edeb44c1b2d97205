// Every way to give a collection its order, and what a map keeps whatever its functions do.
import std/data/map
import std/data/set

struct world( flipped : bool, counts : map<int,int> )

struct functor<f>( fmap : forall<a,b> (f<a>, a -> b) -> f<b> )

struct keyed<v>( entries : map<string,v> )

fun tally( xs : list<k>, ?cmp : (k,k) -> order ) : map<k,int>
  xs.foldl(empty-map()) fn(m, x) m.update(x, 0, inc)

fun by( key : a -> int ) : ((a,a) -> order)
  trace("by")
  fn(x, y) cmp(key(x), key(y))

fun words() : list<string>
  trace("words")
  ["bb", "a", "cc", "ddd"]

fun twice( x : f<int>, how : functor<f> ) : f<int>
  (how.fmap)(x, fn(n) 2 * n)

fun run-all( actions : map<int,() -> exn int> ) : exn list<int>
  actions.values.map(fn(action) action())

pub fun main()
  println(tally(["b", "a", "b"]))
  println(set(words(), ?cmp = by(count)))
  val orders = [int/cmp, fn(x, y) int/cmp(y, x)]
  println(orders.map(fn(ordering) set([2, 3, 1], ?cmp = ordering)))
  val make = fn(xs : list<int>) set(xs)
  println(make([2, 1]))
  val offset = 5
  println(set(list(1, 9), ?cmp = fn(x, y) cmp(x % offset, y % offset)))

  var m := map(list(1, 100).map(fn(n) (n, n)))
  val before = m
  val failed = try { m := m.update(7, 0, fn(_) throw("no")) }
  m := m.update(8, 0, fn(n) n + m[8] + m.count)
  m[9] += 1
  println((failed.is-error, m[7], m[8], m[9], before[9]))
  println(try({ m[0] += 1; "added" }, fn(e) e.message))

  var w := World(False, empty-map())
  w.counts := empty-map(?cmp = fn(x, y) if w.flipped then cmp(y, x) else cmp(x, y))
  w.counts[1] := 1
  w.counts[2] := 2
  w.counts[2] += 5
  println(w.counts)
  w.counts := empty-map()

  var seen := []
  val doubled = before.map fn(n)
    seen := Cons(n, seen)
    2 * n
  println((seen.reverse == list(1, 100), doubled.values.sum))
  val mapping = Functor(fn(k : keyed<_>, f) Keyed(k.entries.map(f)))
  println(twice(Keyed(map(list(1, 100).map(fn(n) (n.show, n)))), mapping).entries.lookup("50"))

  val harmless : map<int,() -> int> = map([(1, fn() 1)])
  println(harmless.values.map(fn(action) action()))
  println(try({ run-all(map([(1, fn() 1), (2, fn() throw("late"))])).show }, fn(e) e.message))
  val none = empty-map(?cmp = int/cmp)
  println(none.count)

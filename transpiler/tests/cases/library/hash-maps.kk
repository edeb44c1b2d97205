// Hash maps and hash sets agree with the sorted ones, and list in the order of insertion.
import std/data/hash-map
import std/data/hash-set
import std/data/map

type tree<a>
  Leaf
  Fork( left : tree<a>, item : a, right : tree<a> )
derive tree : show, (==), hash

struct pos( row : int, name : string )
derive pos : show, (==), hash

fun churn( ?hash : int -> int ) : console ()
  var hashed : hash-map<int,int> := empty-hash-map()
  var sorted : map<int,int> := empty-map()
  for(1, 3100) fn(i)
    val key = i * i % 211
    if (i / 500).is-odd || i % 5 == 0 then
      hashed := hashed.remove(key)
      sorted := sorted.remove(key)
    else
      hashed := hashed.update(key, i, inc)
      sorted := sorted.update(key, i, inc)
    assert-eq((hashed.count, hashed.lookup(i % 211)), (sorted.count, sorted.lookup(i % 211)))
    if i % 100 == 0 then assert-eq(hashed.list.sort, sorted.items)
  println(hashed.count)

fun positive( n : int ) : exn int
  if n > 0 then n else throw("not positive")

pub fun main()
  churn()
  churn(?hash = fn(n) n % 3)
  var m := [("b", 1), ("a", 2), ("b", 3)].hash-map
  val before = m
  m.set-index("c", 0)
  m := m.remove("b").insert("b", 4).insert("a", 5)
  println((before, m, m["a"], try { m["z"] }))
  println((m.keys, m.values, m.minimum, m.contains("c"), m.is-empty))
  println((m.map(show), m.filter(fn(_, n) n > 0), before.union(m)))
  println((try { m.map(positive) }, try { m.update("c", 1, positive) }, try { m.update("d", 1, positive) }))
  println((try { m.filter(fn(_, n) positive(n) > 1) }, try { before.foldl(0, fn(t, _, n) t + positive(n)) }))
  println((m == m.list.reverse.hash-map, m == before, m < before))
  var ordered := [(1, "x")].map
  ordered.set-index(2, "y")
  println((ordered[2], try { ordered[3] }))
  val one = Fork(Leaf, Pos(1, "a"), Leaf)
  val s = [one, Leaf, one].hash-set
  println((s, s.contains(Fork(Leaf, Pos(1, "a"), Leaf)), s.contains(Fork(Leaf, Pos(1, "b"), Leaf))))
  val t = [3, 1, 2].hash-set
  val u = [2, 4].hash-set
  println((t.union(u), t.intersect(u), t.difference(u), u.is-subset(t), t.maximum))
  var seen := t
  println((seen.add(1), seen.add(5), seen.delete(3), seen.delete(3)))
  println((seen.remove(2), t))
  println((m.delete("a"), m.delete("a"), m))
  println([(0.0, 'a', Just(True)), (-0.0, 'a', Just(True))].hash-set.count)
  fun folded/hash( word : string ) : int { string/hash(word.to-lower) }
  fun folded/(==)( a : string, b : string ) : bool { string/(==)(a.to-lower, b.to-lower) }
  println("To be to BE".words.hash-set)

// Heaps and hash maps pass through code that Rust cannot monomorphise.
import std/data/hash-map
import std/data/hash-set
import std/data/heap

fun both( f : forall<a> (heap<a>, hash-map<a,a>) -> list<a> ) : (list<int>,list<string>)
  (f([2, 1].heap, [(1, 5)].hash-map), f(["b"].heap, [("b", "c")].hash-map))

fun sizes( f : forall<a> hash-set<a> -> hash-set<a> ) : (int,int)
  (f([1, 1].hash-set).count, f(["a", "b"].hash-set).insert("c").count)

pub fun main()
  println(sizes(fn(s) s.union(s)))
  println(both(fn(h, m) h.list.filter-map(fn(key) m.lookup(key))))

// A heap gives its least item first, under the order that it was made with.
import std/data/heap

fun drain( h : &mut heap<a> ) : div list<a>
  match h.pop
    Just(x) -> Cons(x, drain(h))
    Nothing -> Nil

fun largest-first() : heap<int>
  fun reversed/cmp( a : int, b : int ) : order { int/cmp(b, a) }
  empty-heap()

pub fun main()
  val numbers = list(1, 300).map(fn(i) i * i % 101)
  var h := numbers.heap
  val before = h
  assert-eq(h.drain, numbers.sort)
  println((h.is-empty, h.peek, before.count, before.peek))
  var other := largest-first()
  [2, 9, 4].foreach fn(n) other.push(n)
  var log := [0].vector
  log.push(other.pop.default(0))
  println((other, log))

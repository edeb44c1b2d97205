// A heap in a field is ordered by another field of the same `var`.
import std/data/heap

struct search( cost : vector<int>, queue : heap<int> )

pub fun main()
  var s := Search([5, 1, 3].vector, empty-heap())
  s.queue := empty-heap(?cmp = fn(a : int, b : int) cmp(s.cost.at(a), s.cost.at(b)))
  for node in 0..3
    s.queue.push(node)
  println((s.queue.pop, s.queue.pop))

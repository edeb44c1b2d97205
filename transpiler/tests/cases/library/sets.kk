// Every function of std/data/set.
import std/data/set

pub fun main()
  val odd = set([5, 1, 3, 1])
  val low = set([1, 2, 3])
  val none : set<int> = empty-set()
  println([odd, none, odd.insert(2), odd.remove(3), odd.remove(4)])
  println((odd.count, odd.is-empty, none.is-empty, odd.contains(3), odd.contains(2)))
  println([odd.union(low), odd.intersect(low), odd.difference(low), odd.filter(fn(n) n > 1)])
  println([none.is-subset(odd), odd.is-subset(low), odd.remove(5).is-subset(low)])
  odd.foreach(fn(n) print(n))
  println((odd.foldl(0, fn(total, n) total * 10 + n), odd.list, odd.minimum, odd.maximum, none.maximum))
  println([odd == set([1, 3, 5]), odd == low, low < odd])
  println(set([odd, low, set([3, 2, 1])]))
  val cell = ref(odd)
  cell.set((!cell).insert(7))
  println(!cell)

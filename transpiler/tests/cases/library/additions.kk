// What the prelude has beyond Koka's: sorting and its kin, and `show`, `(==)` and `cmp` for every type.
import std/os/path

fun orders( x : a, y : a, ?(==) : (a,a) -> bool, ?cmp : (a,a) -> order ) : (bool,bool,order,order)
  (x == x, x == y, cmp(x, y), cmp(y, y))

pub fun main()
  val words = ["pear", "fig", "plum", "fig", "apple"]
  println((words.sort, words.distinct, words.contains("fig"), words.contains("figs")))
  println(words.sort-by(fn(word) { print("."); word.count }))
  println((words.minimum, words.maximum, words.drop(9).minimum, [3, 1].minimum))
  fun by-count( a : string, b : string ) = cmp(a.count, b.count)
  println((words.take(4).maximum(?cmp = by-count), [2.5, nan, -1.0].sort.length))
  val left : either<int,string> = Left(1)
  val bad : error<int> = try { throw("no") }
  println((left, [1, 2].vector, bad, bad.default(1).Ok, (Lt, (), "slice".first(2), path("a/./b"))))
  println([orders(left, Right("a")), orders(left, Left(0)), orders(bad, Ok(1)), orders(Ok(2), Ok(1))])
  println([orders([1, 2].vector, [1].vector), orders(Lt, Gt), orders((), ())])
  println([orders((1, 2, 3, 4), (1, 2, 3, 5)), orders((1, 2, 3, 4, 'b'), (1, 2, 3, 4, 'a'))])
  println([orders("ab".first, "ba".last), orders(path("a"), path("b"))])

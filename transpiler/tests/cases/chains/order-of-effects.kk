// A loop never lets steps interleave or be skipped where anyone could tell.
fun noisy( tag : string, n : int ) : console int
  print(tag ++ n.show ++ " ")
  n

fun through( xs : list<int>, ?first : int -> int, ?second : int -> int ) : int
  xs.map(?first).map(?second).sum

fun checked( n : int ) : exn int
  if n > 100 then throw("too large") else n

pub fun main()
  println(list(1, 2).map(fn(n) noisy("a", n)).foldl(noisy("z", 0), fn(s, n) s + noisy("b", n)))
  println(list(1, 3).map(fn(n) noisy("a", n)).take(noisy("n", 1)))
  println(list(1, 3).map(fn(n) noisy("a", n)).take-while(fn(n) n != 2))
  println(list(1, 2).map(fn(n) noisy("l", n)).zip(list(1, 3).map(fn(n) noisy("r", n))))
  println(list(1, 1).zip(list(1, 3).map(fn(n) noisy("r", n))))
  println((list(1, 2).map(fn(n) noisy("l", n)) ++ [noisy("r", 3)]).any(is-odd))
  for n in list(1, 3).map(fn(n) noisy("a", n))
    if n == 2 then break
  println("")

  var seen := 0
  fun first( n : int )
    seen += 1
    n
  fun second( n : int )
    n * seen
  println(through(list(1, 3)))

  var limit := 2
  val small = list(1, 5).filter(fn(n) n <= limit)
  limit := 4
  println(small.length)
  val loud = list(1, 2).map(fn(n) noisy("v", n))
  print("between ")
  println(if limit > 9 then loud.sum else 0)

  var xs := [1, 2]
  println(xs.map(fn(n) n + 1).foldl({ xs := [10]; 0 }(), (+)))
  for x in xs.filter(is-pos)
    xs := Cons(x, xs)
  println(xs)

  // The second step would overflow on an item that comes before the one that throws.
  println(try({ [2, 200].map(checked).map(fn(n) n * max-int).length.show }, fn(e) e.message))
  val stored = [fn(n : int) { seen += 1; n }].head.unjust
  println(list(1, 3).map(stored).map(fn(n) n * seen))

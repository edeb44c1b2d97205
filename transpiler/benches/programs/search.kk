// Backtracking: counts the ways to place queens, with a chain at each level.
fun is-safe( placed : list<int>, column : int ) : bool
  placed.zip(list(1, placed.length)).all(fn((other, distance))
    other != column && abs(other - column) != distance
  )

fun ways( placed : list<int>, left : int, ?size : int ) : div int
  if left == 0 then 1 else
    list(1, size).filter(fn(c) is-safe(placed, c)).map(fn(c) ways(Cons(c, placed), left - 1)).sum

pub fun main()
  val size = 11
  println(ways([], size))

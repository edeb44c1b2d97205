import std/data/map

pub fun appended( rounds : int ) : int
  var text := ""
  repeat(rounds)
    text := text ++ "ab"
  text.count

pub fun short-text( n : int ) : int
  ("a literal that is too long to be held inline".count.show ++ n.show).count

pub fun squares( n : int ) : int
  var total := 0
  for(1, n) fn(i)
    total := total + i * i
  total

fun twice( f : int -> int, x : int ) : int
  f(f(x))

pub fun only-called( step : int ) : int
  var calls := 0
  val moved = twice(fn(x) { calls := calls + 1; x + step }, 0)
  moved + calls

fun adder( step : int ) : (int -> int)
  fn(x) x + step

pub fun returned( step : int ) : int
  twice(adder(step), 0)

pub fun tallied( n : int ) : int
  val empty : map<int,int> = empty-map()
  val tally = list(1, n).foldl(empty) fn(m, i)
    m.insert(i % 4, m.lookup(i % 4).default(0) + 1)
  tally.lookup(0).default(0)

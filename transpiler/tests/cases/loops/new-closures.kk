// Tail calls that pass new closures, also where the first one is only lent.
pub fun count-down( n : int, f : int -> int ) : div int
  if n == 0 then f(0) else count-down(n - 1, fn(x) x + n)

// Each closure holds the one before, and none but the last is called.
pub fun pile( n : int, f : int -> int ) : div int
  if n == 0 then f(1) else pile(n - 1, fn(x) if x < 0 then f(x) else x + n)

fun sum-then( xs : list<int>, k : int -> int ) : int
  match xs
    Nil -> k(0)
    Cons(x, rest) -> sum-then(rest, fn(s) k(s + x))

fun noted( xs : list<int>, calls : &mut int, text : &string ) : int
  sum-then(xs, fn(s) { calls := calls + 1; s + text.count })

pub fun alternate( n : int, f : int -> int, g : int -> int ) : div int
  if n == 0 then f(10) else alternate(n - 1, g, f)

pub fun ping( n : int, f : int -> int ) : div int
  if n == 0 then f(0) else pong(fn(s) s.count + n, n - 1)

fun pong( g : string -> int, n : int ) : div int
  var seen := n
  if n == 0 then g("abc") else ping(n - 1, fn(x) { seen := seen + 1; x + seen })

fun pick( f : int -> int ) : (int -> int)
  f

fun chosen( n : int, f : int -> int ) : div int
  if n == 0 then f(0) elif n.is-even then chosen(n - 1, pick(inc)) else chosen(n - 1, fn(x) x - n)

pub fun main()
  val n = 1_000_000
  println(count-down(n, id))
  println(pile(n, id))
  var calls := 0
  println((noted([1, 2, 3], calls, "ab"), calls))
  println(alternate(n + 1, inc, dec))
  println((ping(n, id), ping(n + 1, id)))
  println(chosen(n, id))

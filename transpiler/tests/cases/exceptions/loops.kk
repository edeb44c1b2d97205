// Exceptions leave tail loops, holes under a constructor, and handlers that try again.
type chain
  Last( item : int )
  More( before : chain, item : int )

fun check( n : int ) : exn int
  if n == 999999 then throw("at " ++ n.show) else n

fun total( n : int, limit : int, sum : int ) : <exn,div> int
  if n == limit then sum else total(n + 1, limit, sum + check(n))

fun upto( n : int, limit : int ) : <exn,div> list<int>
  if n == limit then [] else Cons(check(n), upto(n + 1, limit))

fun links( n : int ) : <exn,div> chain
  if n == 0 then Last(0) else More(links(n - 1), check(n))

fun even( n : int ) : <exn,div> bool
  if n == 0 then True else odd(check(n) - 1)

fun odd( n : int ) : <exn,div> bool
  if n == 0 then False else even(check(n) - 1)

fun count-down( n : int ) : <exn,div> ()
  if n == 0 then return ()
  check(n).ignore
  count-down(n - 1)

fun retry( n : int ) : div int
  try({ if n < 1000000 then throw("again") else n }, fn(_) retry(n + 1))

fun doubled( xs : list<int> ) : exn list<int>
  match xs
    Cons(x, rest) -> Cons(check(x) * 2, doubled(rest))
    Nil -> Nil

fun first-big( xs : list<int> ) : exn int
  if xs.is-empty then return check(999999)
  val Cons(x, _) = xs.filter(fn(n) n > 1)
  if x > 5 then return check(x)
  0

fun report( action : () -> <exn,div> a, ?show : a -> string ) : <console,div> ()
  println(try({ action().show }, fn(e) "caught " ++ e.message))

pub fun main()
  report { total(0, 999999, 0) }
  report { total(0, 2000000, 0) }
  report { upto(0, 999999).length }
  report { upto(0, 2000000).length }
  report { links(999998).item }
  report { links(1000000).item }
  report { even(999998) }
  report { even(1000000) }
  report { count-down(999998) }
  report { count-down(1000000) }
  println(retry(0))
  val xs = [1, 999999]
  report { doubled(xs) }
  report { doubled([1, 2]) }
  println(xs)
  report { first-big([]) }
  report { first-big([1]) }
  report { first-big([7]) }

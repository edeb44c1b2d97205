// Differentiates x to the power of x again and again, with constructors that simplify.
type formula
  Number( n : int )
  Symbol( name : string )
  Plus( l : formula, r : formula )
  Times( l : formula, r : formula )
  Power( base : formula, exponent : formula )
  Log( argument : formula )

fun plus( a : formula, b : formula ) : div formula
  match (a,b)
    (Number(m), Number(n)) -> Number(m + n)
    (Number(0), _) -> b
    (_, Number(_)) -> plus(b, a)
    (Number(m), Plus(Number(n), rest)) -> plus(Number(m + n), rest)
    (_, Plus(Number(n), rest)) -> plus(Number(n), plus(a, rest))
    (Plus(l,r), _) -> plus(l, plus(r, b))
    _ -> Plus(a, b)

fun times( a : formula, b : formula ) : div formula
  match (a,b)
    (Number(m), Number(n)) -> Number(m * n)
    (Number(0), _) -> Number(0)
    (Number(1), _) -> b
    (_, Number(_)) -> times(b, a)
    (Number(m), Times(Number(n), rest)) -> times(Number(m * n), rest)
    (_, Times(Number(n), rest)) -> times(Number(n), times(a, rest))
    (Times(l,r), _) -> times(l, times(r, b))
    _ -> Times(a, b)

fun power( a : formula, b : formula ) : formula
  match b
    Number(0) -> Number(1)
    Number(1) -> a
    _ -> Power(a, b)

fun slope( f : formula, by : string ) : div formula
  match f
    Number(_) -> Number(0)
    Symbol(name) -> Number(if name == by then 1 else 0)
    Plus(l,r) -> plus(slope(l,by), slope(r,by))
    Times(l,r) -> plus(times(l, slope(r,by)), times(r, slope(l,by)))
    Power(b,e) ->
      val inner = times(times(e, slope(b,by)), power(b, Number(-1)))
      times(power(b,e), plus(inner, times(Log(b), slope(e,by))))
    Log(a) -> times(slope(a,by), power(a, Number(-1)))

fun leaves( f : formula ) : int
  match f
    Plus(l,r) -> leaves(l) + leaves(r)
    Times(l,r) -> leaves(l) + leaves(r)
    Power(b,e) -> leaves(b) + leaves(e)
    Log(a) -> leaves(a)
    _ -> 1

pub fun main()
  var f := Power(Symbol("x"), Symbol("x"))
  var total := 0
  for _ in 0..9
    f := slope(f, "x")
    total += leaves(f)
  println(total)

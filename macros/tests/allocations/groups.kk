struct semigroup<a>
  combine : (a,a) -> a

struct monoid<a>
  base  : semigroup<a>
  empty : a

val int/monoid = Monoid(Semigroup(fn(x : int, y : int) x + y), 0)

val int/semigroup = Semigroup(fn(x : int, y : int) x * y)

fun twin/semigroup( .?semigroup : semigroup<a> ) : semigroup<(a,a)>
  Semigroup(fn(p, q) (combine(p.fst, q.fst), combine(p.snd, q.snd)))

fun squared( x : a, .?semigroup : semigroup<a> ) : a
  combine(x, x)

fun tripled( x : a, .?monoid : monoid<a> ) : a
  combine(combine(x, empty), combine(x, x))

pub fun number( n : int ) : int
  tripled(n)

pub fun pair( n : int ) : (int,int)
  squared((n, 3))

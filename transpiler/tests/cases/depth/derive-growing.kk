// Derived functions still work where their arguments grow, or are fixed, as the type recurses.
type nest<a>
  Flat
  Nest( rest : nest<(a,a)>, item : a )
type mixed<a,b>
  Done( b )
  Mixed( rest : mixed<int,list<int>>, item : a )

derive nest : show, (==)
derive mixed : show, cmp

pub fun main()
  val n = Nest(Nest(Flat, (1, 2)), 3)
  println((n, n == n))
  val m : mixed<string,char> = Mixed(fold(5000, Done([1]), fn(i, rest) Mixed(rest, i % 10)), "a")
  val start : mixed<string,char> = Done('c')
  println(([start, m].show.count, cmp(start, m)))

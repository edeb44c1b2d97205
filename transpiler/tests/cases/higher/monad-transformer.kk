// Monads whose `bind` allows effects, over an alias and over a transformer.
struct monad<m>
  pure : forall<a> a -> m<a>
  bind : forall<a,b,e> (m<a>, a -> e m<b>) -> e m<b>
val maybe/monad = Monad(Just, fn(m, f) match m { Just(x) -> f(x); Nothing -> Nothing })
val list/monad : monad<list> = Monad(single, flatmap)
alias res = either<string>
val either/monad : monad<res> = Monad(Right, fn(m, f) match m { Right(x) -> f(x); Left(e) -> Left(e) })
fun lift2(f, a : m<a>, b : m<b>, .?monad : monad<m>)
  with x <- bind(a)
  with y <- bind(b)
  println("in")
  pure(f(x, y))
struct maybe-t<m,a>(run : m<maybe<a>>)
fun trans/monad(.?monad : monad<m>) : monad<maybe-t<m>>
  Monad(fn(x) Maybe-t(pure(Just(x))), fn(t, f) Maybe-t(bind(t.run, fn(o) match o { Just(x) -> f(x).run; Nothing -> pure(Nothing) })))
pub fun main()
  println(lift2((+), Just(1), Just(2)))
  println(lift2((*), [1,2], [3]))
  println(lift2((++), Right("a"), (Left("no") : res<string>)))
  println(lift2((+), Maybe-t([Just(1), Nothing]), Maybe-t([Just(2)])).run)

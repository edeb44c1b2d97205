// One `traverse` serves a state monad, whose constructor is partly applied, and a parser monad.
struct monad<m>
  unit  : forall<a> a -> m<a>
  chain : forall<a,b> (m<a>, a -> m<b>) -> m<b>

struct state<s,a>( step : s -> (a,s) )
struct parser<a>( parse : list<char> -> maybe<(a,list<char>)> )

fun state/then-do( m : state<s,a>, f : a -> state<s,b> ) : state<s,b>
  State fn(before)
    val (x, between) = (m.step)(before)
    (f(x).step)(between)

fun parser/then-do( p : parser<a>, f : a -> parser<b> ) : parser<b>
  Parser fn(input)
    match (p.parse)(input)
      Just((x, rest)) -> (f(x).parse)(rest)
      Nothing -> Nothing

val state/monad = Monad(fn(x) State(fn(s) (x, s)), state/then-do)
val parser/monad = Monad(fn(x) Parser(fn(input) Just((x, input))), parser/then-do)

fun traverse( xs : list<a>, f : a -> m<b>, .?monad : monad<m> ) : m<list<b>>
  match xs
    Nil -> unit([])
    Cons(x, rest) ->
      with y <- chain(f(x))
      with ys <- chain(traverse(rest, f))
      unit(Cons(y, ys))

fun numbered( name : string ) : state<int,string>
  State(fn(n) (n.show ++ name, n + 1))

fun digits( count : int ) : parser<int>
  Parser fn(input)
    val (own, rest) = input.split(count)
    if own.length < count then Nothing else own.string.parse-int.map(fn(n) (n, rest))

fun date( text : string ) : maybe<list<int>>
  (traverse([4, 2, 2], digits).parse)(text.list).map(fst)

pub fun main()
  println((traverse(["a", "b", "c"], numbered).step)(1))
  println((traverse([1, 2, 3], fn(n) State(fn(log : string) (n * n, log ++ n.show))).step)(">"))
  println(date("20260131"))
  println(date("2026x131"))

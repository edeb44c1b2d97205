// Every kind of value crosses into and out of code that rustc cannot monomorphise.
import std/num/int32

struct functor<f>
  fmap : forall<a,b> (f<a>, a -> b) -> f<b>

type tree<a> { Tip; Fork( l : tree<a>, item : a, r : tree<a> ) }
struct reader<r,a>( run : r -> a )
type fix<f> { In( out : f<fix<f>> ) }
type exprf<a> { Lit( n : int ); Add( l : a, r : a ) }
type free<f,a> { Pure( x : a ); Free( step : f<free<f,a>> ) }
struct compose<f,g,a>( both : f<g<a>> )
struct poly( apply : forall<a> (a, a -> a) -> a )

fun tree/map( t : tree<a>, f : a -> b ) : tree<b>
  match t { Tip -> Tip; Fork(l,x,r) -> Fork(l.map(f), f(x), r.map(f)) }

derive tree : show

val list/functor = Functor(fn(xs : list<_>, f) xs.map(f))
val maybe/functor = Functor(fn(m : maybe<_>, f) m.map(f))
val tree/functor : functor<tree> = Functor(tree/map)
val either/functor : functor<either<e>> = Functor(fn(e, f) either/map(e, f))
val reader/functor : functor<reader<r>> = Functor(fn(m, f) Reader(fn(env) f((m.run)(env))))
val exprf/functor : functor<exprf> = Functor(fn(e, f) match e { Lit(n) -> Lit(n); Add(l,r) -> Add(f(l), f(r)) })

fun paired( x : f<a>, tag : t, .?functor : functor<f> ) : f<(t,a)>
  fmap(x, fn(a) (tag, a))

fun cata( t : fix<f>, algebra : f<a> -> a, .?functor : functor<f> ) : a
  algebra(fmap(t.out, fn(sub) cata(sub, algebra)))

fun then-do( m : free<f,a>, k : a -> free<f,b>, .?functor : functor<f> ) : free<f,b>
  match m { Pure(x) -> k(x); Free(step) -> Free(fmap(step, fn(next) then-do(next, k))) }

fun leaves( m : free<list,a> ) : div list<a>
  match m { Pure(x) -> [x]; Free([]) -> []; Free(Cons(first,rest)) -> leaves(first) ++ leaves(Free(rest)) }

fun inner( c : compose<f,g,a>, h : a -> b, ?outer/functor : functor<f>, ?inner/functor : functor<g> ) : compose<f,g,b>
  Compose((outer/functor.fmap)(c.both, fn(x) (inner/functor.fmap)(x, h)))

fun depth( n : int, x : a, ?show : a -> string ) : div string
  if n == 0 then show(x) else depth(n - 1, [Just(x)])

fun through( f : forall<a> a -> a ) : st<global> int
  val r = ref(1)
  f(r) := 5
  val (g, s) = f((fn(n : int) n + !r, "four"))
  g(s.count)

struct identity( same : forall<a> a -> a )

fun scalars( i : identity ) : io ()
  println(((i.same)(()), (i.same)(True), (i.same)('c'), (i.same)(7.int32)))
  println(((i.same)(1.5), (i.same)(Lt).int, (i.same)("slice".first(2)).string, (i.same)([1, 2].vector)))
  println([(i.same)(try { 1 }), (i.same)(try { throw("inside") })])
  println(catch({ throw("itself") }, fn(e) (i.same)(e).message))

fun tuples( i : identity ) : console ()
  match (i.same)((1, 2)) { (first, last) -> println([first, last]) }
  match (i.same)((1, 2, 3)) { (first, _, last) -> println([first, last]) }
  match (i.same)((1, 2, 3, 4)) { (first, _, _, last) -> println([first, last]) }
  match (i.same)((1, 2, 3, 4, 5)) { (first, _, _, _, last) -> println([first, last]) }
  match (i.same)((1, 2, 3, 4, 5, 6)) { (first, _, _, _, _, last) -> println([first, last]) }
  match (i.same)((1, 2, 3, 4, 5, 6, 7)) { (first, _, _, _, _, _, last) -> println([first, last]) }
  match (i.same)((1, 2, 3, 4, 5, 6, 7, 8)) { (first, _, _, _, _, _, _, last) -> println([first, last]) }
  match (i.same)((1, 2, 3, 4, 5, 6, 7, 8, 9)) { (first, _, _, _, _, _, _, _, last) -> println([first, last]) }
  match (i.same)((1, 2, 3, 4, 5, 6, 7, 8, 9, 10)) { (first, _, _, _, _, _, _, _, _, last) -> println([first, last]) }
  match (i.same)((1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)) { (first, _, _, _, _, _, _, _, _, _, last) -> println([first, last]) }
  match (i.same)((1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)) { (first, _, _, _, _, _, _, _, _, _, _, last) -> println([first, last]) }

fun functions( i : identity ) : console ()
  println((i.same)(fn() [0])())
  println((i.same)(fn(a : int) [a])(1))
  println((i.same)(fn(a : int, b : int) [a, b])(1, 2))
  println((i.same)(fn(a : int, b : int, c : int) [a, b, c])(1, 2, 3))
  println((i.same)(fn(a : int, b : int, c : int, d : int) [a, b, c, d])(1, 2, 3, 4))
  println((i.same)(fn(a : int, b : int, c : int, d : int, e : int) [a, b, c, d, e])(1, 2, 3, 4, 5))
  println((i.same)(fn(a : int, b : int, c : int, d : int, e : int, f : int) [a, b, c, d, e, f])(1, 2, 3, 4, 5, 6))
  println((i.same)(fn(a : int, b : int, c : int, d : int, e : int, f : int, g : int) [a, b, c, d, e, f, g])(1, 2, 3, 4, 5, 6, 7))
  println((i.same)(fn(a : int, b : int, c : int, d : int, e : int, f : int, g : int, h : int) [a, b, c, d, e, f, g, h])(1, 2, 3, 4, 5, 6, 7, 8))

pub fun main()
  println(paired([1,2], "t"))
  println(paired(Fork(Tip, 'x', Fork(Tip, 'y', Tip)), 1.5))
  println(paired((Right([1]) : either<string,_>), ()))
  println((paired(Reader(fn(n : int) n * 2), True).run)(4))
  println(cata(In(Add(In(Lit(1)), In(Add(In(Lit(2)), In(Lit(3))))))) fn(e) match e { Lit(n) -> n; Add(l,r) -> l + r })
  println(Free([Pure(1), Pure(2)]).then-do(fn(n) Free([Pure(n.show), Pure("-")])).leaves)
  println(Compose([Just(1), Nothing]).inner(inc).both)
  println(depth(2, 7))
  println(through(id))
  var calls := 0
  val twice = Poly(fn(x, f) { calls := calls + 1; f(f(x)) })
  println(((twice.apply)(1, inc), (twice.apply)("a", fn(s) s ++ "!"), calls))
  scalars(Identity(id))
  tuples(Identity(id))
  functions(Identity(id))

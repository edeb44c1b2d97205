// Derived functions on deep values that recurse through each container, and through each other.
import std/data/map

type seq<a>
  End
  More( head : a, tail : seq<a> )
type term
  Num( n : int )
  Lean( term, int )
  Many( list<term> )
  Perhaps( maybe<(term,string)>, int )
  Row( vector<term> )
  Own( seq<term> )
  Named( map<int,term> )
  Block( statement )
struct statement( value : term, line : int )
type zig<a,b>
  Stop
  Zig( zag<b,a>, a )
type zag<a,b>
  Zag( list<zig<b,a>>, a )

derive seq : show, (==), cmp
derive term : show, (==), cmp
derive statement : show, (==), cmp
derive zig : show, (==), cmp
derive zag : show, (==), cmp

fun report( low : a, high : a, wrap : a -> a, ?show : a -> string, ?(==) : (a,a) -> bool, ?cmp : (a,a) -> order ) : console ()
  val x = fold(3000, low, fn(_, t) wrap(t))
  val y = fold(3000, high, fn(_, t) wrap(t))
  println((x == x, x == y, cmp(x, y), cmp(y, x), ?show(x).count))

pub fun main()
  val wraps = [
    fn(t) Lean(t, 1),
    fn(t) Many([Num(0), t]),
    fn(t) Perhaps(Just((t, "a")), 2),
    fn(t) Row([t, Num(0)].vector),
    fn(t) Own(More(t, More(Num(0), End))),
    fn(t) Named([(1, t)].map),
    fn(t) Block(Statement(t, 3))]
  wraps.foreach fn(wrap)
    report(Num(1), Num(2), wrap)
  report(Stop, Zig(Zag([], 'c'), 1), fn(z) Zig(Zag([z], 'c'), 1))

// Every kind of `pub` function and value. `host/callers.rs` calls them.
// generated: by a build script
import std/num/int32
import std/num/int64

extern type buffer
  rust "String"
extern type table<k,v>
  rust "std::collections::BTreeMap<#1,#2>"
extern push( b : &mut buffer, s : string ) : ()
  rust inline "#1.push_str(#2)"

pub struct num<a>( zero : a, plus : (a,a) -> a )
pub struct monoid<m>( empty : forall<a> () -> m<a> )
pub struct point( x : int, y : int )

pub fun scalars( a : int, b : int32, c : int64, d : float64, e : bool, f : char, g : order ) : (int, int32, int64, float64, bool, char, order)
  (a, b, c, d, e, f, g)

pub fun digits( n : int, ?base : int ) : div int
  if n < base then 1 else 1 + digits(n / base)

pub fun total( xs : vector<a>, .?num : num<a> ) : a
  xs.list.foldl(zero, plus)

pub fun bracket( x : a, ?show : a -> string ) : string
  "[" ++ show(x) ++ "]"

pub fun both( p : (a,b), ?fst/show : a -> string, ?snd/show : b -> string ) : string
  fst/show(p.fst) ++ snd/show(p.snd)

pub fun largest( xs : list<a>, ?cmp : (a,a) -> order, ?(==) : (a,a) -> bool ) : maybe<a>
  xs.distinct.sort.last

pub fun first-of( x : a, y : b ) : a
  x

pub fun doubled( x : a ) : (a,a)
  (x, x)

pub fun inferred( xs, f )
  list/map(xs, f).reverse

pub fun int/show-twice( n : int, sep : string = "-", extra : vector<int> = [].vector, width : int = 0 ) : string
  (n.show ++ sep ++ n.show ++ extra.length.show).pad-left(width)

pub fun a/b/self( self : string, loop : &string, n : &int ) : vector<string>
  [self, loop, n.show].vector

pub fun point/area( p : &point ) : int
  p.x * p.y

pub fun point/(+)( p : point, q : point ) : point
  Point(p.x + q.x, p.y + q.y)

pub fun point/(==)( p : point, q : point ) : bool
  p.x == q.x && p.y == q.y

pub fun (+++)( a : int, b : int ) : exn int
  if a < 0 then throw("negative") else a + b

pub fun (<|>)( a : maybe<a>, b : maybe<a> ) : maybe<a>
  if a.is-just then a else b

pub fun nested( words : list<string>, rows : vector<vector<int>>, choice : either<string,int> ) : maybe<(string, vector<int>)>
  rows.at(choice.maybe.default(0)).map(fn(row) (words.join, row))

pub fun outcome( text : string ) : error<int>
  try { text.parse-int.unjust }

pub fun each( n : int, visit : (&mut buffer, &string) -> exn (), ?out : &mut buffer ) : exn ()
  repeat(n) { visit(out, "x") }

pub fun grow( text : &mut string, items : &mut vector<int>, count : &mut int ) : exn ()
  text := text ++ "!"
  count := count + items[0]
  items := [count].vector

pub fun same-table( t : table<string,a> ) : table<string,a>
  t

pub fun compose( f : b -> c, g : a -> b ) : (a -> c)
  fn(x) f(g(x))

pub fun guarded( action : () -> exn a, fallback : a ) : a
  try(action).default(fallback)

pub fun with-effect( n : int, action : int -> e () ) : e ()
  for(n, action)

pub fun describe( x : &a, ?name : (&a) -> string ) : string
  "<" ++ name(x) ++ ">"

pub fun counter() : alloc<h> ref<h,int>
  ref(5)

pub fun peek( r : ref<h,a>, ?hdiv : hdiv<h,a,e> ) : <read<h>|e> a
  !r

pub fun sum-to( n : int, done : int -> int ) : div int
  if n == 0 then done(0) else sum-to(n - 1, fn(sum) done(sum + n))

pub fun depth( n : int, x : a, ?show : a -> string ) : div string
  if n == 0 then show(x) else depth(n - 1, [x])

pub fun through( x : a, same : forall<b> b -> b ) : a
  same(x)

pub fun blank( ?monoid : monoid<m> ) : m<int>
  (monoid.empty)()

pub fun where( ?kk-line : int, ?kk-file : string, ?kk-module : string, ?kk-file-line : string ) : string
  [kk-line.show, kk-file, kk-module, kk-file-line].join(" ")

pub fun format( x' : int, ?unit : string, ?marks : list<char> ) : string
  x'.show ++ unit ++ marks.string

pub fun test( text : string ) : sslice
  text.first

pub extern now() : ndet int
  rust inline "0"

pub val limit = 3
pub val title = "released"
pub val names = ["a", "b"]
pub val squares = [1, 4].vector
pub val none = []
pub val step = fn(n : int) n + limit
pub val int/num : num<int> = Num(0, (+))

pub fun main()
  println([1, 2].vector.total)

// Every kind of `pub` type. `host/callers.rs` builds and matches them.
extern type buffer
  rust "String"

pub struct line-item( unit-price : int, tags : list<string>, ratio : float64, type' : char = 'a' )
pub struct size( width : int, height : int )
pub struct couple<a,b>( left : a, right : b )
pub struct logged( label : string, out : buffer )
pub struct holders( items : vector<int>, choice : either<int,string>, found : maybe<order>, failure : error<int> )
pub struct live( cell : ref<global,int> )
pub struct cursor( part : sslice )
pub struct small( choice : either<int,char>, found : maybe<bool>, rank : order )
pub struct handlers( start : () -> int, join : (string, int) -> string, change : (&mut int, &string) -> () )
pub struct wide( call : (int, int, int, int, int, int, int, int, int) -> int )
pub struct functor<f>( fmap : forall<a,b> (f<a>, a -> b) -> f<b> )
pub struct link( n : int, next : maybe<link> )
pub struct marker

pub type colour { Red; Green; SeaBlue }
pub type shape { Dot; Circle( radius : float64 ); Pair( int, string ) }
pub type tree<a> { Tip; Fork( left : tree<a>, item : a, right : tree<a> ) }
pub type result<a> { Fine( a ); Nested( inner : list<result<a>> ); Deep( more : result<a> ) }
pub type expression { Number( n : int ); Block( body : statement ) }
pub type statement { Print( value : expression ); Skip }
pub type perfect<a> { One( item : a ); Twice( halves : perfect<(a,a)> ) }
pub type fix<f> { In( out : f<fix<f>> ) }
pub struct held<f,a>( inside : f<a> )
pub type wrapper { Wrapper( int ) }
pub type nothing
pub alias labels = list<string>

abstract struct counter<unit>( n : int )
abstract type token { Word( text : string ); End }
struct hidden( n : int )

derive tree : show, (==), cmp
derive colour : show, (==)

pub fun fresh() : counter<a>
  Counter(0)

pub fun counter/count( c : counter<a> ) : int
  c.n

pub fun word( text : string ) : token
  Word(text)

pub fun reveal() : hidden
  Hidden(1)

pub fun leaves( p : perfect<a> ) : int
  match p { One -> 1; Twice(halves) -> 2 * leaves(halves) }

pub fun balanced( items : labels ) : tree<string>
  items.foldl(Tip, fn(t, item) Fork(t, item, Tip))

pub fun standard() : handlers
  Handlers({ 1 }, fn(s, n) s ++ n.show, fn(n, s) n := n + s.count)

pub fun main()
  var n := 1
  (standard().change)(n, "ab")
  println((n, balanced(["a", "b"]), [Red, SeaBlue], Twice(One((1, 2))).leaves))

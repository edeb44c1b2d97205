// Every kind of `pub` item gets a Rust signature that compiles.
extern type buffer
  rust "String"
extern push( b : &mut buffer, s : string ) : ()
  rust inline "#1.push_str(#2)"

pub struct num<a>( zero : a, plus : (a,a) -> a )
pub struct line-item( unit-price : int, tags : list<string>, ratio : float64 )
pub struct logged( label : string, out : buffer )
pub type result<a> { Fine( a ); Nested( inner : list<result<a>> ); Deep( more : result<a> ) }
pub type nothing
abstract struct counter<unit>( n : int )
pub struct monoid<m>( empty : forall<a> () -> m<a> )
struct hidden( n : int )

/* Not a doc comment. */
// A comment with ```, [a]: b and
//     an indented line.
pub fun total( xs : vector<a>, .?num : num<a> ) : a
  xs.list.foldl(zero, plus)

pub fun int/show-twice( n : int, sep : string = "-", extra : vector<int> = [].vector ) : string
  n.show ++ sep ++ n.show ++ extra.length.show

pub fun a/b/self( self : string, loop : &string, n : &int ) : vector<string>
  [self, loop, n.show].vector

pub fun (+++)( a : int, b : int ) : exn int
  if a < 0 then throw("negative") else a + b

pub fun each( n : int, visit : (&mut buffer, &string) -> exn (), ?out : &mut buffer ) : exn ()
  repeat(n) { visit(out, "x") }

pub fun grow( text : &mut string, items : &mut vector<int>, count : &mut int ) : exn ()
  text := text ++ "!"
  count := count + items[0]

pub fun compose( f : b -> c, g : a -> b ) : (a -> c)
  fn(x) f(g(x))

pub fun describe( x : &a, ?name : (&a) -> string ) : string
  "<" ++ name(x) ++ ">"

pub fun peek( r : ref<h,a>, ?hdiv : hdiv<h,a,e> ) : <read<h>|e> a
  !r

pub fun sum-to( n : int, done : int -> int ) : div int
  if n == 0 then done(0) else sum-to(n - 1, fn(sum) done(sum + n))

pub fun reveal() : hidden
  Hidden(1)

pub fun blank( ?monoid : monoid<m> ) : m<int>
  (monoid.empty)()

pub fun where( ?kk-line : int ) : int
  kk-line

pub extern now() : ndet int
  rust inline "0"

pub val limit = 3
pub val names = ["a", "b"]
pub val none = []
pub val step = fn(n : int) n + limit

pub fun main()
  println([1, 2].vector.total(?num = Num(0, (+))))

// Immutable arrays.

// The empty vector.
pub extern unit/vector() : vector<a>
  rust inline "vector::empty()"

// The vector of a list's items.
pub extern list/vector( xs : list<a> ) : vector<a>
  rust inline "vector::from_list(#1)"

// `n` times the same item.
pub extern vector( n : int, default : a ) : vector<a>
  rust inline "vector::filled(#1, #2)"

// `f` of each position from 0 to `n - 1`.
pub extern vector-init( n : int, f : int -> e a ) : e vector<a>
  rust inline "vector::generate(#1, #2)"

// Its items.
pub extern list( v : vector<a> ) : list<a>
  rust inline "vector::to_list(&#1)"

// The number of items, in constant time.
pub extern length( v : vector<a> ) : int
  rust inline "vector::length(&#1)"

// The item at a position from 0.
pub extern at( v : vector<a>, index : int ) : maybe<a>
  rust inline "vector::at(&#1, #2)"

// `v[i]`: the item at a position from 0. Throws if there is none.
pub extern default/vector/index( v : vector<a>, i : int ) : exn a
  rust inline "vector::get(&#1, #2)"

// Runs `f` on each item.
pub extern foreach( v : vector<a>, f : a -> e () ) : e ()
  rust "intrinsic::vector_foreach"

// `foreach`, with each position from 0.
pub extern foreach-indexed( v : vector<a>, f : (int,a) -> e () ) : e ()
  rust inline "vector::foreach_indexed(&#1, #2)"

// `f` of each item.
pub extern map( v : vector<a>, f : a -> e b ) : e vector<b>
  rust "intrinsic::vector_map"

// Whether they have the same length and equal items.
pub extern (==)( v : vector<a>, w : vector<a>, ?(==) : (a,a) -> bool ) : bool
  rust inline "vector::equal(&#1, &#2, #3)"

// Their order as in a dictionary.
pub extern cmp( v : vector<a>, w : vector<a>, ?cmp : (a,a) -> order ) : order
  rust inline "vector::compare(&#1, &#2, #3)"

// As in `[1,2]`.
pub fun show( v : vector<a>, ?show : a -> e string ) : e string
  show-list(std/core/vector/list(v), ?show)

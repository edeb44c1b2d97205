// Sets in the order of insertion. A change takes constant time if nothing else holds the set, and else copies it.

import std/data/hash-map

// A set keeps the `hash` and the `(==)` that it was made with. Equal items must have one hash.
pub extern type hash-set<a>
  rust "hash_map::HashSet"

extern as-set( m : hash-map<a,()> ) : hash-set<a>
  rust inline "#1"

extern as-map( s : hash-set<a> ) : hash-map<a,()>
  rust inline "#1"

// The set without items.
pub extern empty-hash-set( ?hash : a -> int, ?(==) : (a,a) -> bool ) : hash-set<a>
  rust inline "hash_map::empty_set(#1, #2)"

// The set of these items. Of equal ones, the first is kept.
pub extern hash-set( xs : list<a>, ?hash : a -> int, ?(==) : (a,a) -> bool ) : hash-set<a>
  rust inline "hash_map::set_of(#1, #2, #3)"

// The number of items.
pub extern count( s : hash-set<a> ) : int
  rust inline "hash_map::count(&#1)"

// Whether there is no item.
pub fun is-empty( s : hash-set<a> ) : bool
  hash-set/count(s) == 0

// Whether an equal item is there.
pub extern contains( s : hash-set<a>, x : a ) : bool
  rust inline "hash_map::contains(&#1, &#2)"

// Adds the item, unless an equal one is there.
pub fun insert( s : hash-set<a>, x : a ) : hash-set<a>
  as-set(hash-map/insert(as-map(s), x, ()))

// Drops the equal item, if there is one.
pub extern remove( s : hash-set<a>, x : a ) : hash-set<a>
  rust inline "hash_map::remove(#1, &#2)"

// The items of the first, and then those of the second that it lacks.
pub fun union( s : hash-set<a>, t : hash-set<a> ) : hash-set<a>
  hash-set/foldl(t, s, hash-set/insert)

// The items of the first that the second contains.
pub fun intersect( s : hash-set<a>, t : hash-set<a> ) : hash-set<a>
  hash-set/filter(s, fn(x) hash-set/contains(t, x))

// The items of the first that the second lacks.
pub fun difference( s : hash-set<a>, t : hash-set<a> ) : hash-set<a>
  hash-set/filter(s, fn(x) not(hash-set/contains(t, x)))

// Whether the second contains every item of the first.
pub fun is-subset( s : hash-set<a>, t : hash-set<a> ) : bool
  hash-set/foldl(s, True, fn(so-far, x) so-far && hash-set/contains(t, x))

// The items that pass.
pub fun filter( s : hash-set<a>, pred : a -> e bool ) : e hash-set<a>
  as-set(hash-map/filter(as-map(s), fn(x, _) pred(x)))

// Folds over the items, from the oldest.
pub fun foldl( s : hash-set<a>, z : b, f : (b,a) -> e b ) : e b
  hash-map/foldl(as-map(s), z, fn(total, x, _) f(total, x))

// Runs the action on each item, from the oldest.
pub fun foreach( s : hash-set<a>, action : a -> e () ) : e ()
  hash-set/foldl(s, (), fn(_, x) action(x))

// The items, from the oldest.
pub extern list( s : hash-set<a> ) : list<a>
  rust inline "hash_map::keys(&#1)"

// The least item, in linear time.
pub fun minimum( s : hash-set<a>, ?cmp : (a,a) -> order ) : maybe<a>
  cmp/minimum(hash-set/list(s), ?cmp)

// The greatest item, in linear time.
pub fun maximum( s : hash-set<a>, ?cmp : (a,a) -> order ) : maybe<a>
  cmp/maximum(hash-set/list(s), ?cmp)

// Whether each contains the other's items.
pub fun (==)( s : hash-set<a>, t : hash-set<a> ) : bool
  hash-map/(==)(as-map(s), as-map(t), unit/(==))

// The order of their sorted items.
pub fun cmp( s : hash-set<a>, t : hash-set<a>, ?cmp : (a,a) -> order ) : order
  list/cmp(list/sort(hash-set/list(s), ?cmp), list/sort(hash-set/list(t), ?cmp), ?cmp)

// As in `{2,1}`.
pub fun show( s : hash-set<a>, ?show : a -> e string ) : e string
  "{" ++ joinsep/join(list/map(hash-set/list(s), ?show), ",") ++ "}"

// What follows yields.

// What `for` visits: the items, from the oldest.
pub extern items( s : hash-set<a> ) : list<a>
  rust inline "hash_map::keys(&#1)"

// Adds the item to the set in a `var`, and tells whether it is new.
pub extern add( s : &mut hash-set<a>, x : a ) : bool
  rust inline "hash_map::add(&mut #1, #2)"

// Drops the item from the set in a `var`, and tells whether it was there.
pub extern delete( s : &mut hash-set<a>, x : a ) : bool
  rust inline "hash_map::discard(&mut #1, &#2)"

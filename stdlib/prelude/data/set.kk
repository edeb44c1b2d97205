// Persistent sorted sets. Finding, adding or removing an item takes logarithmic time.

import std/data/map

// A set keeps the `cmp` that it was made with, so it is never searched under another order.
abstract struct set<a>( keyed : map<a,()> )

// The set without items.
pub extern empty-set( ?cmp : (a,a) -> order ) : set<a>
  rust inline "sorted_map::empty_set(#1)"

// The set of these items. Of equal ones, the first is kept.
pub extern set( xs : list<a>, ?cmp : (a,a) -> order ) : set<a>
  rust inline "sorted_map::of_keys(#1, #2)"

// The number of items, in constant time.
pub extern count( s : set<a> ) : int
  rust inline "sorted_map::count(&#1)"

// Whether there is no item.
pub fun is-empty( s : set<a> ) : bool
  val Set(m) = s
  map/is-empty(m)

// Whether an equal item is there.
pub extern contains( s : set<a>, x : a ) : bool
  rust inline "sorted_map::contains(&#1, &#2)"

// Adds the item, unless an equal one is there.
pub extern insert( s : set<a>, x : a ) : set<a>
  rust inline "sorted_map::with_key(#1, #2)"

// Drops the equal item, if there is one.
pub extern remove( s : set<a>, x : a ) : set<a>
  rust inline "sorted_map::remove(#1, &#2)"

// The items of either, under the order of the first.
pub fun union( s : set<a>, t : set<a> ) : set<a>
  val Set(m) = s
  val Set(other) = t
  Set(map/union(m, other))

// The items of the first that the second contains.
pub fun intersect( s : set<a>, t : set<a> ) : set<a>
  set/filter(s, fn(x) set/contains(t, x))

// The items of the first that the second lacks.
pub fun difference( s : set<a>, t : set<a> ) : set<a>
  set/filter(s, fn(x) not(set/contains(t, x)))

// Whether the second contains every item of the first.
pub fun is-subset( s : set<a>, t : set<a> ) : bool
  list/all(set/list(s), fn(x) set/contains(t, x))

// The items that pass.
pub fun filter( s : set<a>, pred : a -> e bool ) : e set<a>
  val Set(m) = s
  Set(map/filter(m, fn(x, _) pred(x)))

// Folds over the items, from the least.
pub fun foldl( s : set<a>, z : b, f : (b,a) -> e b ) : e b
  val Set(m) = s
  map/foldl(m, z, fn(total, x, _) f(total, x))

// Runs the action on each item, from the least.
pub fun foreach( s : set<a>, action : a -> e () ) : e ()
  val Set(m) = s
  map/foreach(m, fn(x, _) action(x))

// The items, from the least.
pub extern list( s : set<a> ) : list<a>
  rust inline "sorted_map::keys(&#1)"

// The least item.
pub fun minimum( s : set<a> ) : maybe<a>
  val Set(m) = s
  maybe/map(map/minimum(m), fn((x, _)) x)

// The greatest item.
pub fun maximum( s : set<a> ) : maybe<a>
  val Set(m) = s
  maybe/map(map/maximum(m), fn((x, _)) x)

// Whether each contains the other's items.
pub fun (==)( s : set<a>, t : set<a> ) : bool
  val Set(m) = s
  val Set(other) = t
  map/(==)(m, other, unit/(==))

// The order of their lists of items, compared as the first does.
pub fun cmp( s : set<a>, t : set<a> ) : order
  val Set(m) = s
  val Set(other) = t
  map/cmp(m, other, unit/cmp)

// As in `{1,2}`.
pub fun show( s : set<a>, ?show : a -> e string ) : e string
  "{" ++ joinsep/join(list/map(set/list(s), ?show), ",") ++ "}"

// What follows yields.

// What `for` visits: the items, from the least.
pub extern items( s : set<a> ) : list<a>
  rust inline "sorted_map::keys(&#1)"

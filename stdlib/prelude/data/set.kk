// Persistent sorted sets. Finding, adding or removing an item takes logarithmic time.

import std/data/map

// A set keeps the `cmp` that it was made with, so it is never searched under another order.
abstract type set<a>
  Set( map<a,()> )

// The set without items.
pub fun empty-set( ?cmp : (a,a) -> order ) : set<a>
  Set(empty-map(?cmp))

// The set of these items. Of equal ones, the first is kept.
pub fun set( xs : list<a>, ?cmp : (a,a) -> order ) : set<a>
  Set(list/foldl(xs, empty-map(?cmp), fn(m, x) map/insert(m, x, ())))

// The number of items, in constant time.
pub fun count( s : set<a> ) : int
  val Set(m) = s
  map/count(m)

// Whether there is no item.
pub fun is-empty( s : set<a> ) : bool
  val Set(m) = s
  map/is-empty(m)

// Whether an equal item is there.
pub fun contains( s : set<a>, x : a ) : bool
  val Set(m) = s
  map/contains(m, x)

// Adds the item, unless an equal one is there.
pub fun insert( s : set<a>, x : a ) : set<a>
  val Set(m) = s
  Set(map/insert(m, x, ()))

// Drops the equal item, if there is one.
pub fun remove( s : set<a>, x : a ) : set<a>
  val Set(m) = s
  Set(map/remove(m, x))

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
pub fun list( s : set<a> ) : list<a>
  val Set(m) = s
  map/keys(m)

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
pub fun items( s : set<a> ) : list<a>
  set/list(s)

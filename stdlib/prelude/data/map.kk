// Persistent maps, sorted by key. Finding, adding or removing a key takes logarithmic time.

// A map keeps the `cmp` that it was made with, so it is never searched under another order.
abstract struct map<k,v>( tree : tree<k,v> )

// An extern that takes or gives a map takes or gives this in Rust.
extern type tree<k,v>
  rust "sorted_map::SortedMap"

// The map without entries.
pub extern empty-map( ?cmp : (k,k) -> order ) : map<k,v>
  rust inline "sorted_map::empty(#1)"

// The map of these entries. Of equal keys, the first key and the last value are kept.
pub extern default/entries/map( entries : list<(k,v)>, ?cmp : (k,k) -> order ) : map<k,v>
  rust inline "sorted_map::of(#1, #2)"

// The number of entries, in constant time.
pub extern count( m : map<k,v> ) : int
  rust inline "sorted_map::count(&#1)"

// Whether there is no entry.
pub fun is-empty( m : map<k,v> ) : bool
  map/count(m) == 0

// The key's value.
pub extern lookup( m : map<k,v>, key : k ) : maybe<v>
  rust inline "sorted_map::lookup(&#1, &#2)"

// Whether the key has a value.
pub extern contains( m : map<k,v>, key : k ) : bool
  rust inline "sorted_map::contains(&#1, &#2)"

// Gives the key this value, in place of any other.
pub extern insert( m : map<k,v>, key : k, value : v ) : map<k,v>
  rust inline "sorted_map::insert(#1, #2, #3)"

// Gives the key `f` of its value, or `f` of `start` if it has none.
pub extern update( m : map<k,v>, key : k, start : v, f : v -> e v ) : e map<k,v>
  rust inline "sorted_map::update(#1, &#2, #3, #4)"

// Drops the key's entry, if there is one.
pub extern remove( m : map<k,v>, key : k ) : map<k,v>
  rust inline "sorted_map::remove(#1, &#2)"

// The entries of both, under the order of `m`, whose values win.
pub fun union( m : map<k,v>, other : map<k,v> ) : map<k,v>
  map/foldl(other, m) fn(both, key, item)
    if map/contains(both, key) then both else map/insert(both, key, item)

// The entries that pass.
pub fun filter( m : map<k,v>, pred : (k,v) -> e bool ) : e map<k,v>
  map/foldl(m, m) fn(kept, key, item)
    if pred(key, item) then kept else map/remove(kept, key)

// `f` of each value, under the same keys.
pub extern map( m : map<k,v>, f : v -> e w ) : e map<k,w>
  rust inline "sorted_map::map(&#1, #2)"

// Folds over the entries, from the least key.
pub extern foldl( m : map<k,v>, z : b, f : (b,k,v) -> e b ) : e b
  rust inline "sorted_map::fold(&#1, #2, #3)"

// Runs the action on each entry, from the least key.
pub fun foreach( m : map<k,v>, action : (k,v) -> e () ) : e ()
  map/foldl(m, (), fn(_, key, item) action(key, item))

// The entries, from the least key.
pub extern list( m : map<k,v> ) : list<(k,v)>
  rust inline "sorted_map::list(&#1)"

// The keys, from the least.
pub extern keys( m : map<k,v> ) : list<k>
  rust inline "sorted_map::keys(&#1)"

// The values, from that of the least key.
pub extern values( m : map<k,v> ) : list<v>
  rust inline "sorted_map::values(&#1)"

// The entry with the least key.
pub extern minimum( m : map<k,v> ) : maybe<(k,v)>
  rust inline "sorted_map::minimum(&#1)"

// The entry with the greatest key.
pub extern maximum( m : map<k,v> ) : maybe<(k,v)>
  rust inline "sorted_map::maximum(&#1)"

// Whether each has the other's keys, with equal values.
pub fun (==)( m : map<k,v>, other : map<k,v>, ?(==) : (v,v) -> bool ) : bool
  int/(==)(map/count(m), map/count(other)) && is-within(m, other, ?(==)) && is-covered(other, m, ?(==))

// The order of their lists of entries, with keys compared as `m` does.
pub fun cmp( m : map<k,v>, other : map<k,v>, ?cmp : (v,v) -> order ) : order
  list/cmp(map/list(m), map/list(other)) fn(x, y)
    tuple2/cmp(x, y, fn(a, b) compare-keys(m, a, b), ?cmp)

// As in `{"a":1,"b":2}`.
pub fun show( m : map<k,v>, ?key/show : k -> e string, ?value/show : v -> e string ) : e string
  val entries = list/map(map/list(m), fn((key, item)) ?key/show(key) ++ ":" ++ ?value/show(item))
  "{" ++ joinsep/join(entries, ",") ++ "}"

fun is-within( m : map<k,v>, other : map<k,v>, same : (v,v) -> bool ) : bool
  list/all(map/list(m)) fn((key, item))
    match map/lookup(other, key)
      Just(found) -> same(item, found)
      Nothing -> False

// `is-within`, once it holds the other way round. That has compared all entries on which the two orders agree, and
// comparing them again would double the time at each level of nested maps.
fun is-covered( m : map<k,v>, other : map<k,v>, same : (v,v) -> bool ) : bool
  list/all(map/list(m)) fn((key, item))
    match entry(other, key)
      Just((found-key, found)) -> is-eq(compare-keys(m, found-key, key)) || same(item, found)
      Nothing -> False

extern entry( m : map<k,v>, key : k ) : maybe<(k,v)>
  rust inline "sorted_map::entry(&#1, &#2)"

extern compare-keys( m : map<k,v>, x : k, y : k ) : order
  rust inline "sorted_map::compare_keys(&#1, &#2, &#3)"

// What follows yields.

// `m[key]`: the key's value. Throws if there is none.
pub extern index( m : map<k,v>, key : k ) : exn v
  rust "intrinsic::sorted_index"

// `m[key] := value`: `insert` on a `var`.
pub extern set-index( m : &mut map<k,v>, key : k, value : v ) : ()
  rust inline "sorted_map::set(&mut #1, #2, #3)"

// What `for` visits: the entries, from the least key.
pub extern items( m : map<k,v> ) : list<(k,v)>
  rust inline "sorted_map::list(&#1)"

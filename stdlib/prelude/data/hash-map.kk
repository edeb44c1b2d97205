// Maps in the order of insertion. A change takes constant time if nothing else holds the map, and else copies it.

// A map keeps the `hash` and the `(==)` that it was made with. Equal keys must have one hash.
pub extern type hash-map<k,v>
  rust "hash_map::HashMap"

// The map without entries.
pub extern empty-hash-map( ?hash : k -> int, ?(==) : (k,k) -> bool ) : hash-map<k,v>
  rust inline "hash_map::empty(#1, #2)"

// The map of these entries. Of equal keys, the first key and the last value are kept.
pub extern hash-map( entries : list<(k,v)>, ?hash : k -> int, ?(==) : (k,k) -> bool ) : hash-map<k,v>
  rust inline "hash_map::of(#1, #2, #3)"

// The number of entries.
pub extern count( m : hash-map<k,v> ) : int
  rust inline "hash_map::count(&#1)"

// Whether there is no entry.
pub fun is-empty( m : hash-map<k,v> ) : bool
  hash-map/count(m) == 0

// The key's value.
pub extern lookup( m : hash-map<k,v>, key : k ) : maybe<v>
  rust inline "hash_map::lookup(&#1, &#2)"

// Whether the key has a value.
pub extern contains( m : hash-map<k,v>, key : k ) : bool
  rust inline "hash_map::contains(&#1, &#2)"

// Gives the key this value. A key that is there keeps its place.
pub extern insert( m : hash-map<k,v>, key : k, value : v ) : hash-map<k,v>
  rust inline "hash_map::insert(#1, #2, #3)"

// Gives the key `f` of its value, or `f` of `start` if it has none.
pub extern update( m : hash-map<k,v>, key : k, start : v, f : v -> e v ) : e hash-map<k,v>
  rust inline "hash_map::update(#1, &#2, #3, #4)"

// Drops the key's entry, if there is one.
pub extern remove( m : hash-map<k,v>, key : k ) : hash-map<k,v>
  rust inline "hash_map::remove(#1, &#2)"

// The entries of `m`, and then those of `other` whose keys it lacks.
pub fun union( m : hash-map<k,v>, other : hash-map<k,v> ) : hash-map<k,v>
  hash-map/foldl(other, m) fn(both, key, item)
    if hash-map/contains(both, key) then both else hash-map/insert(both, key, item)

// The entries that pass.
pub extern filter( m : hash-map<k,v>, pred : (k,v) -> e bool ) : e hash-map<k,v>
  rust inline "hash_map::filter(&#1, #2)"

// `f` of each value, under the same keys.
pub extern map( m : hash-map<k,v>, f : v -> e w ) : e hash-map<k,w>
  rust inline "hash_map::map(&#1, #2)"

// Folds over the entries, from the oldest.
pub extern foldl( m : hash-map<k,v>, z : b, f : (b,k,v) -> e b ) : e b
  rust inline "hash_map::fold(&#1, #2, #3)"

// Runs the action on each entry, from the oldest.
pub fun foreach( m : hash-map<k,v>, action : (k,v) -> e () ) : e ()
  hash-map/foldl(m, (), fn(_, key, item) action(key, item))

// The entries, from the oldest.
pub extern list( m : hash-map<k,v> ) : list<(k,v)>
  rust inline "hash_map::list(&#1)"

// The keys, from the oldest.
pub extern keys( m : hash-map<k,v> ) : list<k>
  rust inline "hash_map::keys(&#1)"

// The values, from that of the oldest key.
pub extern values( m : hash-map<k,v> ) : list<v>
  rust inline "hash_map::values(&#1)"

// The entry with the least key, in linear time.
pub fun minimum( m : hash-map<k,v>, ?cmp : (k,k) -> order ) : maybe<(k,v)>
  list/min-by(hash-map/list(m), tuple2/fst, ?cmp)

// The entry with the greatest key, in linear time.
pub fun maximum( m : hash-map<k,v>, ?cmp : (k,k) -> order ) : maybe<(k,v)>
  list/max-by(hash-map/list(m), tuple2/fst, ?cmp)

// Whether each has the other's keys, in any order, with equal values.
pub extern (==)( m : hash-map<k,v>, other : hash-map<k,v>, ?(==) : (v,v) -> bool ) : bool
  rust inline "hash_map::equal(&#1, &#2, #3)"

// The order of their entries, once those are sorted by key.
pub fun cmp( m : hash-map<k,v>, other : hash-map<k,v>, ?key/cmp : (k,k) -> order,
    ?value/cmp : (v,v) -> order ) : order
  val xs = list/sort-by(hash-map/list(m), tuple2/fst, ?key/cmp)
  val ys = list/sort-by(hash-map/list(other), tuple2/fst, ?key/cmp)
  list/cmp(xs, ys, fn(x, y) tuple2/cmp(x, y, ?key/cmp, ?value/cmp))

// As in `{"b":2,"a":1}`.
pub fun show( m : hash-map<k,v>, ?key/show : k -> e string,
    ?value/show : v -> e string ) : e string
  val entries = list/map(hash-map/list(m), fn((key, x)) ?key/show(key) ++ ":" ++ ?value/show(x))
  "{" ++ joinsep/join(entries, ",") ++ "}"

// What follows yields.

// `m[key]`: the key's value. Throws if there is none.
pub extern index( m : hash-map<k,v>, key : k ) : exn v
  rust "intrinsic::hash_index"

// `m[key] := value`: `insert` on a `var`.
pub extern set-index( m : &mut hash-map<k,v>, key : k, value : v ) : ()
  rust inline "hash_map::set(&mut #1, #2, #3)"

// What `for` visits: the entries, from the oldest.
pub extern items( m : hash-map<k,v> ) : list<(k,v)>
  rust inline "hash_map::list(&#1)"

// Takes the key's entry out of the map in a `var`, and gives its value.
pub extern delete( m : &mut hash-map<k,v>, key : k ) : maybe<v>
  rust inline "hash_map::take(&mut #1, &#2)"

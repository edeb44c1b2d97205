// Persistent maps, sorted by key. Finding, adding or removing a key takes logarithmic time.

// A map keeps the `cmp` that it was made with, so it is never searched under another order.
abstract type map<k,v>
  Map( (k,k) -> order, tree<k,v> )

// Balanced by weight: no side of a fork has more than about three times the entries of the other.
type tree<k,v>
  Tip
  Fork( int, tree<k,v>, k, v, tree<k,v> )

// The map without entries.
pub fun empty-map( ?cmp : (k,k) -> order ) : map<k,v>
  Map(?cmp, Tip)

// The map of these entries. Of equal keys, the first key and the last value are kept.
pub fun default/entries/map( entries : list<(k,v)>, ?cmp : (k,k) -> order ) : map<k,v>
  Map(?cmp, list/foldl(entries, Tip, fn(t, (key, item)) put(t, key, item, ?cmp)))

// The number of entries, in constant time.
pub fun count( m : map<k,v> ) : int
  val Map(_, t) = m
  weight(t)

// Whether there is no entry.
pub fun is-empty( m : map<k,v> ) : bool
  val Map(_, t) = m
  weight(t) == 0

// The key's value.
pub fun lookup( m : map<k,v>, key : k ) : maybe<v>
  val Map(ordering, t) = m
  search(t, key, ordering)

// Whether the key has a value.
pub fun contains( m : map<k,v>, key : k ) : bool
  val Map(ordering, t) = m
  is-just(search(t, key, ordering))

// Gives the key this value, in place of any other.
pub fun insert( m : map<k,v>, key : k, value : v ) : map<k,v>
  val Map(ordering, t) = m
  Map(ordering, put(t, key, value, ordering))

// Gives the key `f` of its value, or `f` of `start` if it has none.
pub fun update( m : map<k,v>, key : k, start : v, f : v -> e v ) : e map<k,v>
  val item = f(maybe/default(map/lookup(m, key), start))
  map/insert(m, key, item)

// Drops the key's entry, if there is one.
pub fun remove( m : map<k,v>, key : k ) : map<k,v>
  val Map(ordering, t) = m
  Map(ordering, cut(t, key, ordering))

// The entries of both, under the order of `m`, whose values win.
pub fun union( m : map<k,v>, other : map<k,v> ) : map<k,v>
  map/foldl(other, m) fn(both, key, item)
    if map/contains(both, key) then both else map/insert(both, key, item)

// The entries that pass.
pub fun filter( m : map<k,v>, pred : (k,v) -> e bool ) : e map<k,v>
  map/foldl(m, m) fn(kept, key, item)
    if pred(key, item) then kept else map/remove(kept, key)

// `f` of each value, under the same keys.
pub fun map( m : map<k,v>, f : v -> e w ) : e map<k,w>
  val Map(ordering, t) = m
  Map(ordering, changed(t, f))

// Folds over the entries, from the least key.
pub fun foldl( m : map<k,v>, z : b, f : (b,k,v) -> e b ) : e b
  val Map(_, t) = m
  walk(t, z, f)

// Runs the action on each entry, from the least key.
pub fun foreach( m : map<k,v>, action : (k,v) -> e () ) : e ()
  val Map(_, t) = m
  walk(t, (), fn(_, key, item) action(key, item))

// The entries, from the least key.
pub fun list( m : map<k,v> ) : list<(k,v)>
  val Map(_, t) = m
  list/reverse(walk(t, Nil, fn(earlier, key, item) Cons((key, item), earlier)))

// The keys, from the least.
pub fun keys( m : map<k,v> ) : list<k>
  val Map(_, t) = m
  list/reverse(walk(t, Nil, fn(earlier, key, _) Cons(key, earlier)))

// The values, from that of the least key.
pub fun values( m : map<k,v> ) : list<v>
  val Map(_, t) = m
  list/reverse(walk(t, Nil, fn(earlier, _, item) Cons(item, earlier)))

// The entry with the least key.
pub fun minimum( m : map<k,v> ) : maybe<(k,v)>
  val Map(_, t) = m
  leftmost(t)

// The entry with the greatest key.
pub fun maximum( m : map<k,v> ) : maybe<(k,v)>
  val Map(_, t) = m
  rightmost(t)

// Whether each has the other's keys, with equal values.
pub fun (==)( m : map<k,v>, other : map<k,v>, ?(==) : (v,v) -> bool ) : bool
  int/(==)(map/count(m), map/count(other)) && is-within(m, other, ?(==)) && is-covered(other, m, ?(==))

// The order of their lists of entries, with keys compared as `m` does.
pub fun cmp( m : map<k,v>, other : map<k,v>, ?cmp : (v,v) -> order ) : order
  val Map(ordering, _) = m
  list/cmp(map/list(m), map/list(other), fn(x, y) tuple2/cmp(x, y, ordering, ?cmp))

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
  val Map(ordering, _) = m
  val Map(other-ordering, t) = other
  list/all(map/list(m)) fn((key, item))
    match entry(t, key, other-ordering)
      Just((found-key, found)) -> is-eq(ordering(found-key, key)) || same(item, found)
      Nothing -> False

fun weight( t : tree<k,v> ) : int
  match t
    Tip -> 0
    Fork(size) -> size

fun fork( low : tree<k,v>, key : k, item : v, high : tree<k,v> ) : tree<k,v>
  val size = weight(low) + weight(high) + 1
  Fork(size, low, key, item, high)

// Mends a fork that was balanced before one side gained or lost one entry.
fun balance( low : tree<k,v>, key : k, item : v, high : tree<k,v> ) : tree<k,v>
  val below = weight(low) + 1
  val above = weight(high) + 1
  if above > 3 * below then lift-high(low, key, item, high)
  elif below > 3 * above then lift-low(low, key, item, high)
  else Fork(below + above - 1, low, key, item, high)

fun lift-high( low : tree<k,v>, key : k, item : v, high : tree<k,v> ) : tree<k,v>
  match high
    Fork(_, Fork(size, a, k1, v1, b), k2, v2, outer) | size + 1 >= 2 * (weight(outer) + 1) ->
      fork(fork(low, key, item, a), k1, v1, fork(b, k2, v2, outer))
    Fork(_, inner, k2, v2, outer) -> fork(fork(low, key, item, inner), k2, v2, outer)
    Tip -> fork(low, key, item, Tip)

fun lift-low( low : tree<k,v>, key : k, item : v, high : tree<k,v> ) : tree<k,v>
  match low
    Fork(_, outer, k1, v1, Fork(size, a, k2, v2, b)) | size + 1 >= 2 * (weight(outer) + 1) ->
      fork(fork(outer, k1, v1, a), k2, v2, fork(b, key, item, high))
    Fork(_, outer, k1, v1, inner) -> fork(outer, k1, v1, fork(inner, key, item, high))
    Tip -> fork(Tip, key, item, high)

fun search( t : tree<k,v>, key : k, ordering : (k,k) -> order ) : maybe<v>
  match t
    Tip -> Nothing
    Fork(_, low, here, item, high) -> match ordering(key, here)
      Lt -> search(low, key, ordering)
      Gt -> search(high, key, ordering)
      Eq -> Just(item)

fun entry( t : tree<k,v>, key : k, ordering : (k,k) -> order ) : maybe<(k,v)>
  match t
    Tip -> Nothing
    Fork(_, low, here, item, high) -> match ordering(key, here)
      Lt -> entry(low, key, ordering)
      Gt -> entry(high, key, ordering)
      Eq -> Just((here, item))

fun put( t : tree<k,v>, key : k, item : v, ordering : (k,k) -> order ) : tree<k,v>
  match t
    Tip -> Fork(1, Tip, key, item, Tip)
    Fork(size, low, here, old, high) -> match ordering(key, here)
      Lt -> balance(put(low, key, item, ordering), here, old, high)
      Gt -> balance(low, here, old, put(high, key, item, ordering))
      Eq -> Fork(size, low, here, item, high)

fun cut( t : tree<k,v>, key : k, ordering : (k,k) -> order ) : tree<k,v>
  match t
    Tip -> Tip
    Fork(_, low, here, item, high) -> match ordering(key, here)
      Lt -> balance(cut(low, key, ordering), here, item, high)
      Gt -> balance(low, here, item, cut(high, key, ordering))
      Eq -> match leftmost(high)
        Just((successor, its-item)) -> balance(low, successor, its-item, cut-leftmost(high))
        Nothing -> low

fun cut-leftmost( t : tree<k,v> ) : tree<k,v>
  match t
    Tip -> Tip
    Fork(_, Tip, _, _, high) -> high
    Fork(_, low, key, item, high) -> balance(cut-leftmost(low), key, item, high)

fun leftmost( t : tree<k,v> ) : maybe<(k,v)>
  match t
    Tip -> Nothing
    Fork(_, Tip, key, item, _) -> Just((key, item))
    Fork(_, low) -> leftmost(low)

fun rightmost( t : tree<k,v> ) : maybe<(k,v)>
  match t
    Tip -> Nothing
    Fork(_, _, key, item, Tip) -> Just((key, item))
    Fork(_, _, _, _, high) -> rightmost(high)

fun changed( t : tree<k,v>, f : v -> e w ) : e tree<k,w>
  match t
    Tip -> Tip
    Fork(size, low, key, item, high) -> Fork(size, changed(low, f), key, f(item), changed(high, f))

fun walk( t : tree<k,v>, z : b, f : (b,k,v) -> e b ) : e b
  match t
    Tip -> z
    Fork(_, low, key, item, high) -> walk(high, f(walk(low, z, f), key, item), f)

// What follows yields.

// `m[key]`: the key's value. Throws if there is none.
pub fun index( m : map<k,v>, key : k ) : exn v
  maybe/expect(map/lookup(m, key), "key not found")

// `m[key] := value`: `insert` on a `var`.
pub fun set-index( m : &mut map<k,v>, key : k, value : v ) : ()
  m := map/insert(m, key, value)

// What `for` visits: the entries, from the least key.
pub fun items( m : map<k,v> ) : list<(k,v)>
  map/list(m)

// Arrays. A change to one never shows in an earlier copy.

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
  rust "intrinsic::index"

// Runs `f` on each item.
pub extern foreach( v : vector<a>, f : a -> e () ) : e ()
  rust "intrinsic::vector_foreach"

// `foreach`, with each position from 0.
pub extern foreach-indexed( v : vector<a>, f : (int,a) -> e () ) : e ()
  rust inline "vector::foreach_indexed(&#1, #2)"

// `f` of each item.
pub extern map( v : vector<a>, f : a -> e b ) : e vector<b>
  rust inline "vector::map(&#1, #2)"

// Whether they have the same length and equal items.
pub extern (==)( v : vector<a>, w : vector<a>, ?(==) : (a,a) -> bool ) : bool
  rust inline "vector::equal(&#1, &#2, #3)"

// Their order as in a dictionary.
pub extern cmp( v : vector<a>, w : vector<a>, ?cmp : (a,a) -> order ) : order
  rust inline "vector::compare(&#1, &#2, #3)"

// As in `[1,2]`.
pub fun show( v : vector<a>, ?show : a -> e string ) : e string
  show-list(std/core/vector/list(v), ?show)

// What follows yields.

// Whether there is no item.
pub extern is-empty( v : vector<a> ) : bool
  rust inline "array::is_empty(&#1)"

// The first item.
pub fun head( v : vector<a> ) : maybe<a>
  vector/at(v, 0)

// The first item, or else the default.
pub fun ordefault/head( v : vector<a>, default : a ) : a
  maybe/default(vector/at(v, 0), default)

// The last item.
pub fun last( v : vector<a> ) : maybe<a>
  vector/at(v, vector/length(v) - 1)

// A copy of the items from `start` up to but without `end`, as far as there are any.
pub extern slice( v : vector<a>, start : int, end : int ) : vector<a>
  rust inline "array::slice(&#1, #2, #3)"

// All but the first item.
pub fun tail( v : vector<a> ) : vector<a>
  vector/drop(v, 1)

// All but the last item.
pub fun init( v : vector<a> ) : vector<a>
  vector/take(v, vector/length(v) - 1)

// The first `n` items, or all if there are fewer.
pub extern take( v : vector<a>, n : int ) : vector<a>
  rust inline "array::take(&#1, #2)"

// What follows the first `n` items.
pub extern drop( v : vector<a>, n : int ) : vector<a>
  rust inline "array::skip(&#1, #2)"

// `take` and `drop` together.
pub fun split( v : vector<a>, n : int ) : (vector<a>,vector<a>)
  (vector/take(v, n), vector/drop(v, n))

// The items before the first that fails.
pub fun take-while( v : vector<a>, predicate : a -> e bool ) : e vector<a>
  vector/take(v, passing(v, predicate))

// The items from the first that fails.
pub fun drop-while( v : vector<a>, predicate : a -> e bool ) : e vector<a>
  vector/drop(v, passing(v, predicate))

// `take-while` and `drop-while` together.
pub fun span( v : vector<a>, predicate : a -> e bool ) : e (vector<a>,vector<a>)
  vector/split(v, passing(v, predicate))

fun passing( v : vector<a>, predicate : a -> e bool ) : e int
  val failing = vector/index-of(v, fn(x) not(predicate(x)))
  if failing < 0 then vector/length(v) else failing

// One vector after the other, in place if nothing else holds `v`.
pub extern (++)( v : vector<a>, w : vector<a> ) : vector<a>
  rust inline "array::append(#1, &#2)"

// The same as `(++)`.
pub extern append( v : vector<a>, w : vector<a> ) : vector<a>
  rust inline "array::append(#1, &#2)"

// The items in the opposite order.
pub extern reverse( v : vector<a> ) : vector<a>
  rust inline "array::reverse(#1)"

// The vectors, one after the other.
pub extern concat( vs : vector<vector<a>> ) : vector<a>
  rust inline "array::concat(&#1)"

// The value of each `Just`.
pub fun concat-maybe( v : vector<maybe<a>> ) : vector<a>
  vector/filter-map(v, id)

// Puts `sep` between each two items.
pub extern intersperse( v : vector<a>, sep : a ) : vector<a>
  rust inline "array::intersperse(&#1, #2)"

// Pairs the items, as far as the shorter vector goes.
pub fun zip( v : vector<a>, w : vector<b> ) : vector<(a,b)>
  vector/zipwith(v, w, fn(x, y) (x, y))

// `f` of each pair that `zip` makes.
pub fun zipwith( v : vector<a>, w : vector<b>, f : (a,b) -> e c ) : e vector<c>
  vector/zipwith-indexed(v, w, fn(_, x, y) f(x, y))

// `zipwith`, with each position from 0.
pub extern zipwith-indexed( v : vector<a>, w : vector<b>, f : (int,a,b) -> e c ) : e vector<c>
  rust inline "array::zip_indexed(&#1, &#2, #3)"

// A vector for each part of the pairs.
pub fun unzip( v : vector<(a,b)> ) : (vector<a>,vector<b>)
  (vector/map(v, tuple2/fst), vector/map(v, tuple2/snd))

// A vector for each part of the triples.
pub fun unzip3( v : vector<(a,b,c)> ) : (vector<a>,vector<b>,vector<c>)
  (vector/map(v, tuple3/fst), vector/map(v, tuple3/snd), vector/map(v, tuple3/thd))

// `map`, with each position from 0.
pub extern map-indexed( v : vector<a>, f : (idx : int, value : a) -> e b ) : e vector<b>
  rust inline "array::map_indexed(&#1, #2)"

// The action's values before its first `Nothing`.
pub extern map-while( v : vector<a>, action : a -> e maybe<b> ) : e vector<b>
  rust inline "array::map_while(&#1, #2)"

// The vectors that `f` gives, one after the other.
pub fun flatmap( v : vector<a>, f : a -> e vector<b> ) : e vector<b>
  vector/concat(vector/map(v, f))

// The value of each `Just` that `f` gives.
pub extern flatmap-maybe( v : vector<a>, f : a -> e maybe<b> ) : e vector<b>
  rust inline "array::filter_map(&#1, #2)"

// The value of each `Just` that `pred` gives.
pub extern filter-map( v : vector<a>, pred : a -> e maybe<b> ) : e vector<b>
  rust inline "array::filter_map(&#1, #2)"

// The items that pass.
pub extern filter( v : vector<a>, pred : a -> e bool ) : e vector<a>
  rust inline "array::filter(&#1, #2)"

// The items that fail.
pub fun remove( v : vector<a>, pred : a -> e bool ) : e vector<a>
  vector/filter(v, fn(x) not(pred(x)))

// The items that pass, and those that fail.
pub extern partition( v : vector<a>, pred : a -> e bool ) : e (vector<a>,vector<a>)
  rust inline "array::partition(&#1, #2)"

// Folds from the first item to the last.
pub extern foldl( v : vector<a>, z : b, f : (b,a) -> e b ) : e b
  rust inline "array::fold_left(&#1, #2, #3)"

// Folds from the last item to the first.
pub extern foldr( v : vector<a>, z : b, f : (a,b) -> e b ) : e b
  rust inline "array::fold_right(&#1, #2, #3)"

// `foldl` that starts with the first item. Throws if there is none.
pub fun foldl1( v : vector<a>, f : (a,a) -> <exn|e> a ) : <exn|e> a
  vector/foldl(vector/tail(v), vector/index(v, 0), f)

// `foldl1` of the reversed vector, so `f` takes the total first.
pub fun foldr1( v : vector<a>, f : (a,a) -> <exn|e> a ) : <exn|e> a
  vector/foldl1(vector/reverse(v), f)

// Runs the action on each item until it gives a `Just`, which is the result.
pub extern foreach-while( v : vector<a>, action : a -> e maybe<b> ) : e maybe<b>
  rust inline "array::find_map(&#1, #2)"

// The first item that passes.
pub extern find( v : vector<a>, pred : a -> e bool ) : e maybe<a>
  rust inline "array::find(&#1, #2)"

// The first `Just` that `pred` gives.
pub extern find-maybe( v : vector<a>, pred : a -> e maybe<b> ) : e maybe<b>
  rust inline "array::find_map(&#1, #2)"

// The value of the first pair whose key passes.
pub fun lookup( v : vector<(a,b)>, pred : a -> e bool ) : e maybe<b>
  vector/find-maybe(v, fn((key, x)) if pred(key) then Just(x) else Nothing)

// The position of the first item that passes, or -1.
pub extern index-of( v : vector<a>, pred : a -> e bool ) : e int
  rust inline "array::index_of(&#1, #2)"

// Whether every item passes.
pub extern all( v : vector<a>, predicate : a -> e bool ) : e bool
  rust inline "array::all(&#1, #2)"

// Whether some item passes.
pub extern any( v : vector<a>, predicate : a -> e bool ) : e bool
  rust inline "array::any(&#1, #2)"

// The number of items that pass.
pub fun count( v : vector<a>, pred : a -> e bool ) : e int
  vector/foldl(v, 0, fn(n, x) if pred(x) then n + 1 else n)

// Whether some item equals `x`.
pub fun contains( v : vector<a>, x : a, ?(==) : (a,a) -> bool ) : bool
  vector/any(v, fn(item) ?(==)(item, x))

// The first of each group of equal items, in quadratic time.
pub fun distinct( v : vector<a>, ?(==) : (a,a) -> bool ) : vector<a>
  list/vector(list/distinct(std/core/vector/list(v), ?(==)))

// The items in rising order. Equal ones keep theirs.
pub extern sort( v : vector<a>, ?cmp : (a,a) -> order ) : vector<a>
  rust inline "sorting::sort(&#1, #2)"

// `sort` by a key, which is computed once for each item.
pub fun sort-by( v : vector<a>, key : a -> e b, ?cmp : (b,b) -> order ) : e vector<a>
  sort-by-keys(v, vector/map(v, key), ?cmp)

extern sort-by-keys( v : vector<a>, keys : vector<b>, ordering : (b,b) -> order ) : vector<a>
  rust inline "sorting::sort_by_keys(&#1, &#2, #3)"

// In a sorted vector, `Right` of the first position of `x`, or `Left` of where it would go.
pub extern binary-search( v : vector<a>, x : a, ?cmp : (a,a) -> order ) : either<int,int>
  rust inline "sorting::search(&#1, #2, #3)"

// The sum.
pub extern sum( v : vector<int> ) : int
  rust "intrinsic::vector_sum"

// The product.
pub fun product( v : vector<int> ) : int
  vector/foldl(v, 1, int/(*))

// The least item. For no items it is the default, or 0.
pub extern minimum( v : vector<int>, default : ? int ) : int
  rust inline "array::minimum(&#1, #2)"

// The greatest item. For no items it is the default, or 0.
pub extern maximum( v : vector<int>, default : ? int ) : int
  rust inline "array::maximum(&#1, #2)"

// The first of the least items.
pub extern default/items/minimum( v : vector<a>, ?cmp : (a,a) -> order ) : maybe<a>
  rust inline "sorting::least(&#1, #2)"

// The first of the greatest items.
pub extern default/items/maximum( v : vector<a>, ?cmp : (a,a) -> order ) : maybe<a>
  rust inline "sorting::greatest(&#1, #2)"

// The strings, one after the other.
pub fun join( v : vector<string> ) : string
  vector/joinsep/join(v, "")

// The strings, with `sep` between each two.
pub extern joinsep/join( v : vector<string>, sep : string ) : string
  rust inline "array::join(&#1, &#2)"

// The strings, with `end` after each.
pub fun join-end( v : vector<string>, end : string ) : string
  if vector/is-empty(v) then "" else vector/joinsep/join(v, end) ++ end

// The strings, with a line feed between each two.
pub fun unlines( v : vector<string> ) : string
  vector/joinsep/join(v, "\n")

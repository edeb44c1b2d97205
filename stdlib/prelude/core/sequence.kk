// Numbering, cutting and grouping lists and vectors. A key is computed once for each item.

// What follows yields.

// Pairs each position from 0 with its item.
pub fun list/enumerate( xs : list<a> ) : list<(int,a)>
  list/map-indexed(xs, fn(i, x) (i, x))

// Pairs each position from 0 with its item.
pub fun vector/enumerate( v : vector<a> ) : vector<(int,a)>
  vector/map-indexed(v, fn(i, x) (i, x))

// Parts of `n` items, of which the last may be shorter. Empty unless `n` is positive.
pub fun list/chunks( xs : list<a>, n : int ) : list<list<a>>
  lists(vector/chunks(list/vector(xs), n))

// Parts of `n` items, of which the last may be shorter. Empty unless `n` is positive.
pub extern vector/chunks( v : vector<a>, n : int ) : vector<vector<a>>
  rust inline "array::chunks(&#1, #2)"

// Each run of `n` neighbours. Empty unless `n` is positive.
pub fun list/windows( xs : list<a>, n : int ) : list<list<a>>
  lists(vector/windows(list/vector(xs), n))

// Each run of `n` neighbours. Empty unless `n` is positive.
pub extern vector/windows( v : vector<a>, n : int ) : vector<vector<a>>
  rust inline "array::windows(&#1, #2)"

fun lists( vs : vector<vector<a>> ) : list<list<a>>
  std/core/vector/list(vector/map(vs, std/core/vector/list))

// Each key with its items, from the least key. The items keep their order.
pub fun list/group-by( xs : list<a>, key : a -> e b, ?cmp : (b,b) -> order ) : e list<(b,list<a>)>
  val groups = vector/group-by(list/vector(xs), key, ?cmp)
  std/core/vector/list(vector/map(groups, fn((k, group)) (k, std/core/vector/list(group))))

// Each key with its items, from the least key. The items keep their order.
pub fun vector/group-by( v : vector<a>, key : a -> e b,
    ?cmp : (b,b) -> order ) : e vector<(b,vector<a>)>
  group-by-keys(v, vector/map(v, key), ?cmp)

extern group-by-keys( v : vector<a>, keys : vector<b>,
    ordering : (b,b) -> order ) : vector<(b,vector<a>)>
  rust inline "sorting::group_by_keys(&#1, &#2, #3)"

// The first item with the least key.
pub fun list/min-by( xs : list<a>, key : a -> e b, ?cmp : (b,b) -> order ) : e maybe<a>
  val best = list/foldl(xs, Nothing, fn(best, x) better(best, key(x), x, Lt, ?cmp))
  maybe/map(best, tuple2/snd)

// The first item with the least key.
pub fun vector/min-by( v : vector<a>, key : a -> e b, ?cmp : (b,b) -> order ) : e maybe<a>
  val best = vector/foldl(v, Nothing, fn(best, x) better(best, key(x), x, Lt, ?cmp))
  maybe/map(best, tuple2/snd)

// The first item with the greatest key.
pub fun list/max-by( xs : list<a>, key : a -> e b, ?cmp : (b,b) -> order ) : e maybe<a>
  val best = list/foldl(xs, Nothing, fn(best, x) better(best, key(x), x, Gt, ?cmp))
  maybe/map(best, tuple2/snd)

// The first item with the greatest key.
pub fun vector/max-by( v : vector<a>, key : a -> e b, ?cmp : (b,b) -> order ) : e maybe<a>
  val best = vector/foldl(v, Nothing, fn(best, x) better(best, key(x), x, Gt, ?cmp))
  maybe/map(best, tuple2/snd)

fun better( best : maybe<(b,a)>, key : b, x : a, wanted : order,
    ordering : (b,b) -> order ) : maybe<(b,a)>
  match best
    Just((known, item)) | ordering(key, known) != wanted -> Just((known, item))
    _ -> Just((key, x))

// Hashes, on which equal values agree. They are fast, and no defence against chosen keys.

// What follows yields.

// Mixes one more hash into those before it.
pub extern hash-combine( earlier : int, next : int ) : int
  rust inline "hash::combine(#1, #2)"

// The number itself.
pub fun int/hash( i : int ) : int
  i

// The same for `0.0` and `-0.0`.
pub extern float64/hash( x : float64 ) : int
  rust inline "hash::float(#1)"

// Its code.
pub fun char/hash( c : char ) : int
  std/core/char/int(c)

// From its bytes.
pub extern string/hash( s : string ) : int
  rust inline "hash::text(&#1)"

// That of its text.
pub fun sslice/hash( slice : sslice ) : int
  string/hash(sslice/string(slice))

// That of its message.
pub fun exception/hash( exn : exception ) : int
  string/hash(exception/message(exn))

// 0 or 1.
pub fun bool/hash( b : bool ) : int
  if b then 1 else 0

// -1, 0 or 1.
pub fun order/hash( x : order ) : int
  order/int(x)

// 0.
pub fun unit/hash( u : () ) : int
  0

// From all items.
pub fun list/hash( xs : list<a>, ?hash : a -> int ) : int
  list/foldl(xs, 1, fn(h, x) hash-combine(h, ?hash(x)))

// From all items.
pub fun vector/hash( v : vector<a>, ?hash : a -> int ) : int
  vector/foldl(v, 1, fn(h, x) hash-combine(h, ?hash(x)))

// From the value.
pub fun maybe/hash( m : maybe<a>, ?hash : a -> int ) : int
  match m
    Just(x) -> hash-combine(1, ?hash(x))
    Nothing -> 0

// From the side and its value.
pub fun either/hash( e : either<a,b>, ?left/hash : a -> int, ?right/hash : b -> int ) : int
  match e
    Left(x) -> hash-combine(0, ?left/hash(x))
    Right(x) -> hash-combine(1, ?right/hash(x))

// From the value or the exception.
pub fun error/hash( t : error<a>, ?hash : a -> int ) : int
  either/hash(exn/either(t), exception/hash, ?hash)

// From all parts.
pub fun tuple2/hash( x : (a,b), ?fst/hash : a -> int, ?snd/hash : b -> int ) : int
  val (x1, x2) = x
  val h = hash-combine(2, ?fst/hash(x1))
  hash-combine(h, ?snd/hash(x2))

// From all parts.
pub fun tuple3/hash( x : (a,b,c), ?fst/hash : a -> int, ?snd/hash : b -> int,
    ?thd/hash : c -> int ) : int
  val (x1, x2, x3) = x
  val h = hash-combine(3, ?fst/hash(x1))
  val h = hash-combine(h, ?snd/hash(x2))
  hash-combine(h, ?thd/hash(x3))

// From all parts.
pub fun tuple4/hash( x : (a,b,c,d), ?fst/hash : a -> int, ?snd/hash : b -> int,
    ?thd/hash : c -> int, ?field4/hash : d -> int ) : int
  val (x1, x2, x3, x4) = x
  val h = hash-combine(4, ?fst/hash(x1))
  val h = hash-combine(h, ?snd/hash(x2))
  val h = hash-combine(h, ?thd/hash(x3))
  hash-combine(h, ?field4/hash(x4))

// From all parts.
pub fun tuple5/hash( x : (a,b,c,d,f), ?fst/hash : a -> int, ?snd/hash : b -> int,
    ?thd/hash : c -> int, ?field4/hash : d -> int, ?field5/hash : f -> int ) : int
  val (x1, x2, x3, x4, x5) = x
  val h = hash-combine(5, ?fst/hash(x1))
  val h = hash-combine(h, ?snd/hash(x2))
  val h = hash-combine(h, ?thd/hash(x3))
  val h = hash-combine(h, ?field4/hash(x4))
  hash-combine(h, ?field5/hash(x5))

// Random numbers, which are not fit for secrets. Each thread has a sequence of its own.

// The effect of drawing one.
pub alias random = ndet

// Restarts the sequence, which is then the same in each run.
pub extern seed-random( seed : int ) : ndet ()
  rust inline "random::seed(#1)"

// Any `int`.
pub extern random-int() : ndet int
  rust inline "random::int()"

// A number from `lo` to `hi`, both included. It is `lo` if `hi` is less.
pub extern range/random-int( lo : int, hi : int ) : ndet int
  rust inline "random::between(#1, #2)"

// Any `int32`.
pub extern random-int32() : ndet int32
  rust inline "random::int() as i32"

// Any `int64`.
pub extern random-int64() : ndet int64
  rust inline "random::int()"

// A number that is at least 0 and below 1.
pub extern random-float64() : ndet float64
  rust inline "random::fraction(random::int())"

// `True` or `False`.
pub fun random-bool() : ndet bool
  random-int() < 0

// The items in a random order.
pub extern vector/shuffle( v : vector<a> ) : ndet vector<a>
  rust inline "random::shuffle(#1)"

// The items in a random order.
pub fun list/shuffle( xs : list<a> ) : ndet list<a>
  std/core/vector/list(vector/shuffle(list/vector(xs)))

// Any `int`, whatever the seed.
pub extern srandom-int() : ndet int
  rust inline "random::unseeded()"

// A number that is at least 0 and below 1, whatever the seed.
pub extern srandom-float64() : ndet float64
  rust inline "random::fraction(random::unseeded())"

// `True` or `False`, whatever the seed.
pub fun srandom-bool() : ndet bool
  srandom-int() < 0

// Ranges of `int`, and the `next` with which a `for` goes through a sequence.

// What follows yields.

// The numbers from one end to the other, upwards.
abstract type range
  Range( low : int, high : int, has-high : bool )

// From `low` to just before `high`.
pub fun (..)( low : int, high : int ) : range
  Range(low, high, False)

// From `low` to `high`.
pub fun (..=)( low : int, high : int ) : range
  Range(low, high, True)

// The first number and the rest.
pub fun range/next( r : range ) : maybe<(int,range)>
  match r
    Range(low, high, has-high)
      | low < high -> Just((low, Range(low + 1, high, has-high)))
      | low == high && has-high -> Just((low, Range(low, high, False)))
    _ -> Nothing

// The first item and the rest.
pub fun list/next( xs : list<a> ) : maybe<(a,list<a>)>
  match xs
    Cons(x, rest) -> Just((x, rest))
    Nil -> Nothing

// The first item and a copy of the rest. A `for` over a vector does without it.
pub fun vector/next( v : vector<a> ) : maybe<(a,vector<a>)>
  match vector/at(v, 0)
    Just(x) -> Just((x, vector/drop(v, 1)))
    Nothing -> Nothing

// The first character and the rest. A `for` over a string does without it.
pub fun string/next( s : string ) : maybe<(char,string)>
  match sslice/head-char(s)
    Just(c) -> Just((c, sslice/tail(s)))
    Nothing -> Nothing

// Its numbers.
pub fun range/list( r : range ) : list<int>
  numbers(r.low, r.high, r.has-high)

extern numbers( low : int, high : int, has-high : bool ) : list<int>
  rust inline "list::numbers(#1, #2, #3)"

// Its numbers.
pub fun range/vector( r : range ) : vector<int>
  list/vector(range/list(r))

// How many numbers it has.
pub fun range/length( r : range ) : int
  match r
    Range(low, high, has-high)
      | high < low -> 0
      | has-high -> high - low + 1
      | otherwise -> high - low

// Whether it has no number.
pub fun range/is-empty( r : range ) : bool
  is-nothing(range/next(r))

// Whether it has this number.
pub fun range/contains( r : range, n : int ) : bool
  match r
    Range(low, high, has-high) -> low <= n && (n < high || n == high && has-high)

// As it is written.
pub fun range/show( r : range ) : string
  match r
    Range(low, high, has-high) ->
      int/show(low) ++ (if has-high then "..=" else "..") ++ int/show(high)

// Its numbers, downwards.
pub fun range/reverse( r : range ) : list<int>
  list/reverse(range/list(r))

// Its first number, and each that is `step` further. Empty unless `step` is positive.
pub fun range/step-by( r : range, step : int ) : list<int>
  if range/is-empty(r) then Nil
  else stride/list(r.low, if r.has-high then r.high else r.high - 1, step)

// Runs the action on each number.
pub fun range/foreach( r : range, action : int -> e () ) : e ()
  for n in r
    action(n)

// Combines its numbers from the first.
pub fun range/foldl( r : range, z : b, f : (b,int) -> e b ) : e b
  var result := z
  for n in r
    result := f(result, n)
  result

// What the function gives for each number.
pub fun range/map( r : range, f : int -> e b ) : e list<b>
  list/map(range/list(r), f)

// The lists that the function gives, joined.
pub fun range/flatmap( r : range, f : int -> e list<b> ) : e list<b>
  list/flatmap(range/list(r), f)

// The numbers that pass the test.
pub fun range/filter( r : range, pred : int -> e bool ) : e list<int>
  list/filter(range/list(r), pred)

// The first number that passes the test.
pub fun range/find( r : range, pred : int -> e bool ) : e maybe<int>
  for n in r
    if pred(n) then return Just(n)
  Nothing

// Whether some number passes the test.
pub fun range/any( r : range, predicate : int -> e bool ) : e bool
  is-just(range/find(r, predicate))

// Whether every number passes the test.
pub fun range/all( r : range, predicate : int -> e bool ) : e bool
  is-nothing(range/find(r, fn(n) not(predicate(n))))

// The sum of its numbers.
pub fun range/sum( r : range ) : int
  range/foldl(r, 0, fn(total, n) total + n)

// Loops, functions on functions, and the comparisons that follow from others.

// Whether `(==)` fails.
pub fun default/(!=)( x : a, y : a, ?(==) : (a,a) -> bool ) : bool
  not(?(==)(x, y))

// Whether `cmp` gives `Eq`.
pub fun default/cmp/(==)( x : a, y : a, ?cmp : (a,a) -> order ) : bool
  is-eq(?cmp(x, y))

// Whether `cmp` gives `Lt`.
pub fun default/cmp/(<)( x : a, y : a, ?cmp : (a,a) -> order ) : bool
  is-lt(?cmp(x, y))

// Whether `cmp` gives `Lt` or `Eq`.
pub fun default/cmp/(<=)( x : a, y : a, ?cmp : (a,a) -> order ) : bool
  not(is-gt(?cmp(x, y)))

// Whether `cmp` gives `Gt`.
pub fun default/cmp/(>)( x : a, y : a, ?cmp : (a,a) -> order ) : bool
  is-gt(?cmp(x, y))

// Whether `cmp` gives `Gt` or `Eq`.
pub fun default/cmp/(>=)( x : a, y : a, ?cmp : (a,a) -> order ) : bool
  not(is-lt(?cmp(x, y)))

// Runs the action for as long as the predicate holds.
pub extern while( predicate : () -> <div|e> bool, action : () -> <div|e> () ) : <div|e> ()
  rust "intrinsic::while_loop"

// Runs the action `n` times.
pub extern repeat( n : int, action : () -> e () ) : e ()
  rust "intrinsic::repeat"

// Runs the action on 0 to `n - 1`.
pub extern for( n : int, action : int -> e () ) : e ()
  rust "intrinsic::count"

// Runs the action on `start` to `end`, both included.
pub extern range/for( start : int, end : int, action : int -> e () ) : e ()
  rust "intrinsic::count_between"

// The first `Just` that the action gives on 0 to `n - 1`.
pub extern for-while( n : int, action : int -> e maybe<a> ) : e maybe<a>
  rust inline "control::search(#1, #2)"

// The first `Just` that the action gives on `start` to `end`, both included.
pub extern range/for-while( start : int, end : int, action : int -> e maybe<a> ) : e maybe<a>
  rust inline "control::search_between(#1, #2, #3)"

// Folds over 0 to `upto - 1`.
pub extern fold( upto : int, init : a, f : (int,a) -> e a ) : e a
  rust inline "control::fold(#1, #2, #3)"

// Folds over `start` to `end`, both included.
pub extern range/fold( start : int, end : int, init : a, f : (int,a) -> e a ) : e a
  rust inline "control::fold_between(#1, #2, #3, #4)"

// Folds over 0 to `n - 1`, until `f` gives `Nothing`.
pub fun fold-while( n : int, init : a, f : (int,a) -> e maybe<a> ) : e a
  if n <= 0 then init else range/fold-while(0, n - 1, init, f)

// Folds over `start` to `end`, both included, until `f` gives `Nothing`.
pub fun range/fold-while( start : int, end : int, init : a, f : (int,a) -> e maybe<a> ) : e a
  if start > end then return init
  match f(start, init)
    Just(next) -> if start == end then next else range/fold-while(start + 1, end, next, f)
    Nothing -> init

// Calls `f` on `x`.
pub fun apply( f : a -> e b, x : a ) : e b
  f(x)

// The function that always gives this value.
pub fun const( default : a ) : ((x : b) -> a)
  fn(_) default

// The function that calls `g`, and then `f` on its result.
pub fun o( f : a -> e b, g : c -> e a ) : ((x : c) -> e b)
  fn(x) f(g(x))

// Drops a value.
pub fun ignore( x : a ) : ()
  ()

// The value of the wanted type that a definition named `given` provides.
pub fun summon( ?given : a ) : a
  ?given

// What follows yields.

// Ends the process with this status, after writing out what was printed.
pub extern exit( status : int ) : console a
  rust inline "system::exit(#1)"

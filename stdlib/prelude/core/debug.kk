// Assertions, and traces on standard error. None has an effect, and no `try` catches a stop.

// Stops the program with the message and the caller's place, unless the condition holds.
pub extern assert( message : string, condition : bool, ?kk-file-line : string ) : ()
  rust "intrinsic::assert"

// Stops the program with the message and the caller's place.
pub extern impossible( message : ? string, ?kk-file-line : string ) : a
  rust "intrinsic::impossible"

// Prints a line on standard error.
pub extern trace( message : string ) : ()
  rust inline "console::trace(&#1)"

// Traces the message after the caller's place.
pub fun trace-info( message : string, ?kk-file-line : string ) : ()
  trace(?kk-file-line ++ ": " ++ message)

// Traces what `show` gives, after the caller's place.
pub fun trace-show( x : a, ?show : a -> string, ?kk-file-line : string ) : ()
  trace-info(?show(x))

// What follows yields.

// Stops the program with both values and the caller's place, unless they are equal.
pub fun assert-eq( left : a, right : a, ?(==) : (a,a) -> bool, ?show : a -> string,
    ?kk-file-line : string ) : ()
  if not(?(==)(left, right)) then
    assert(?show(left) ++ " == " ++ ?show(right), False, ?kk-file-line)

// Stops the program with both values and the caller's place, if they are equal.
pub fun assert-ne( left : a, right : a, ?(==) : (a,a) -> bool, ?show : a -> string,
    ?kk-file-line : string ) : ()
  if ?(==)(left, right) then
    assert(?show(left) ++ " != " ++ ?show(right), False, ?kk-file-line)

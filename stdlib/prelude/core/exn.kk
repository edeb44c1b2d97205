// Exceptions. `error<a>` is `Error(exception)` or `Ok(a)`.

// The kinds of exception that `throw` accepts. An exception does not keep its kind.
pub type exception-info
  ExnError
  ExnAssert
  ExnTodo
  ExnRange

// Throws an exception with this message.
pub extern throw( message : string, info : ? exception-info ) : exn a
  rust "intrinsic::throw"

// Throws an exception again.
pub extern throw-exn( exn : exception ) : exn a
  rust "intrinsic::rethrow"

// The action's result, or the exception that it threw.
pub extern try( action : () -> <exn|e> a ) : e error<a>
  rust "intrinsic::attempt"

// The action's result, or the handler's if the action throws.
pub extern exn/try( action : () -> <exn|e> a, hndl : exception -> e a ) : e a
  rust "intrinsic::handle"

// The action's result, or the handler's if the action throws.
pub extern catch( action : () -> <exn|e> a, hndl : exception -> e a ) : e a
  rust "intrinsic::handle"

// Runs the action and then the handler, also if the action throws.
pub extern on-exit( hndler : () -> e (), action : () -> e a ) : e a
  rust "intrinsic::on_exit"

// The message that it was thrown with.
pub extern exception/message( exception : exception ) : string
  rust inline "exception::message(&#1)"

// Its message.
pub extern show( exn : exception ) : string
  rust inline "exception::message(&#1)"

// Whether the messages are equal.
pub fun exception/(==)( x : exception, y : exception ) : bool
  exception/message(x) == exception/message(y)

// The order of the messages.
pub fun exception/cmp( x : exception, y : exception ) : order
  string/cmp(exception/message(x), exception/message(y))

// The value of an `Ok`, or else `def`.
pub fun default( t : error<a>, def : a ) : a
  match t
    Ok(x) -> x
    Error(_) -> def

// `Left` for an exception, and `Right` for a value.
pub fun either( t : error<a> ) : either<exception,a>
  match t
    Ok(x) -> Right(x)
    Error(failure) -> Left(failure)

// The value of an `Ok`.
pub fun maybe( t : error<a> ) : maybe<a>
  match t
    Ok(x) -> Just(x)
    Error(_) -> Nothing

// The value of an `Ok`. Throws the exception of an `Error`.
pub fun untry( err : error<a> ) : exn a
  match err
    Ok(x) -> x
    Error(failure) -> throw-exn(failure)

// As in `Ok(1)` or `Error("too big")`.
pub fun error/show( t : error<a>, ?show : a -> e string ) : e string
  match t
    Ok(x) -> "Ok(" ++ ?show(x) ++ ")"
    Error(failure) -> "Error(" ++ string/show(exception/message(failure)) ++ ")"

// Whether they hold equal values or equal exceptions.
pub fun error/(==)( x : error<a>, y : error<a>, ?(==) : (a,a) -> bool ) : bool
  either/(==)(exn/either(x), exn/either(y), exception/(==), ?(==))

// Their order, with every `Error` first.
pub fun error/cmp( x : error<a>, y : error<a>, ?cmp : (a,a) -> order ) : order
  either/cmp(exn/either(x), exn/either(y), exception/cmp, ?cmp)

// What follows yields.

// An exception with this message; `Exception(message, info)` says the same, except in a pattern.
pub extern new-exception( message : string, info : ? exception-info ) : exception
  rust inline "exception::new(&#1)"

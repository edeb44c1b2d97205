// Measuring time. Importing this module imports `std/time/duration` too.

pub import std/time/duration

// The time since the first call, on a clock that never goes back.
pub fun ticks() : ndet duration
  nano-duration(nano-ticks())

extern nano-ticks() : ndet int
  rust inline "system::ticks()"

// How long the action took, and its result.
pub fun elapsed( action : () -> <ndet|e> a ) : <ndet|e> (duration,a)
  val start = ticks()
  val result = action()
  (ticks() - start, result)

// Runs the action, and prints how long it took after the message.
pub fun print-elapsed( action : () -> <ndet,console|e> a,
    msg : string = "elapsed" ) : <ndet,console|e> a
  val (time, result) = elapsed(action)
  string/println(msg ++ " " ++ duration/show(time))
  result

// Lengths of time, in whole nanoseconds.

// A length of time.
abstract type duration
  Duration( int )

// This many seconds.
pub fun duration( secs : float64 ) : duration
  Duration(float64/int(secs * 1.0e9))

// This many nanoseconds.
pub fun nano-duration( nanos : int ) : duration
  Duration(nanos)

// In nanoseconds.
pub fun nano-seconds( d : duration ) : int
  val Duration(nanos) = d
  nanos

// In milliseconds, rounded.
pub fun milli-seconds( d : duration ) : int
  (nano-seconds(d) + 500000) / 1000000

// In seconds, rounded.
pub fun seconds( d : duration ) : int
  (nano-seconds(d) + 500000000) / 1000000000

// In seconds.
pub fun float64( d : duration ) : float64
  std/num/float64/float64(nano-seconds(d)) / 1.0e9

// The sum.
pub fun (+)( x : duration, y : duration ) : duration
  Duration(nano-seconds(x) + nano-seconds(y))

// The difference.
pub fun (-)( x : duration, y : duration ) : duration
  Duration(nano-seconds(x) - nano-seconds(y))

// Their order.
pub fun cmp( x : duration, y : duration ) : order
  int/cmp(nano-seconds(x), nano-seconds(y))

// As in `1.250s`, by default with three decimals.
pub fun show( d : duration, max-prec : int = 3 ) : string
  show-fixed(duration/float64(d), max-prec) ++ "s"

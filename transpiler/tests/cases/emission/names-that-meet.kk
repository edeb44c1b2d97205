// Names of the source that Rust, the runtime or the emitter has a use for.
import std/num/int64

struct v-a-l-u-e()

val only : v-a-l-u-e = V-a-l-u-e

extern twice( x : int ) : int
  rust inline "#1 * 2"

extern size-of() : int
  rust inline "size_of::<u16>() as i64"

extern type held
  rust "ExternHeld"

pub struct extern-held( n : int )

extern hold() : held
  rust inline "ExternHeld { n: 3 }"

extern held/number( h : held ) : int
  rust inline "#1.n"

pub fun argument1() : int
  twice(2)

pub fun implik-std/fail() : exn int
  throw("failed")

pub fun names-that-meet-kk/clear( self : &mut string ) : ()
  self := ""

pub fun format( n : int ) : int
  n

pub fun implicit-format( n : int, ?width : int ) : int
  n + width

pub fun main()
  val V-a-l-u-e = only
  println([argument1(), size-of(), hold().number])
  println((0.is-zero, 5.int64.and(0.int64) == 1.int64))

// An item that cannot be used says why.
import rust "crate::unusable"
import rust "crate::unusable::absent"

fun a() Square(1).area  // error: unsupported area trait
fun b() Square(1).square/doubled  // error: unsupported doubled trait Area
fun c() Square(1).clone  // error: unsupported clone trait Clone
fun d( x ) x.advance  // error: unsupported advance lifetime
fun e( x : bits ) 1  // error: unsupported bits union
fun f() counter  // error: unsupported counter unsafe
fun g() width-of()  // error: unsupported width-of parameter
fun h() cursor()  // error: unsupported Cursor lifetime
fun i() format/Fancy  // error: unsupported Fancy cfg(any())
fun j() gone()  // error: unsupported gone cfg(any())
fun k() vanished()  // error: unsupported vanished cfg(any())
fun l() crate/unusable/inner/buried()  // error: unsupported buried private
fun m() shout()  // error: unsupported shout macro
fun n( x : framed ) x.corners  // error: mismatch derefs Tile
fun o( x : ticks ) x.nth(1)  // error: unresolved imported Iterator
fun p( x : ticks ) x.last  // error: unresolved Iterator

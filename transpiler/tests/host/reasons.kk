// An item that cannot be used says why.
import rust "crate::unusable"
import rust "crate::unusable::absent"

fun e( x : bits ) 1  // error: unsupported bits union
fun f() counter  // error: unsupported counter unsafe
fun g() width-of()  // error: unsupported width-of parameter
fun i() format/Fancy  // error: unsupported Fancy cfg(any())
fun j() gone()  // error: unsupported gone cfg(any())
fun k() vanished()  // error: unsupported vanished cfg(any())
fun l() crate/unusable/inner/buried()  // error: unsupported buried private
fun m() shout()  // error: unsupported shout macro

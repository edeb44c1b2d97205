import rust "crate::lending"

pub fun direct() postage(Screen)  // error: mismatch Weigh screen

fun priced( x ) postage(x)  // error: mismatch Weigh bool

pub fun passed-on() priced(True)

pub fun object( sink : &sink ) note-sized(sink)  // error: mismatch object ?Sized

pub fun chain() add-all([1, 2])  // error: mismatch Iterator list

fun announce( x ) any/sink/note(x, "hi")  // error: mismatch object

pub fun boxed() announce(boxed-screen())

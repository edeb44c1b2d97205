import rust "crate::lending"

pub fun direct() postage(Screen)  // error: mismatch Weigh screen

fun priced( x ) postage(x)  // error: mismatch Weigh bool

pub fun passed-on() priced(True)

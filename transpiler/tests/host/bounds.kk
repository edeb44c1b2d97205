import rust "crate::lending"

pub fun direct() postage(Screen)  // error: mismatch Weigh screen

fun priced( x ) postage(x)

pub fun passed-on() priced(True)  // error: mismatch Weigh bool

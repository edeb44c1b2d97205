// A pattern that names a whole borrow makes a value of its own, which a closure may keep.
fun later( text : &maybe<string> ) : (() -> string)
  match (text, text)
    (whole, _) -> fn() whole.show

pub fun main()
  println(later(Just("a"))())

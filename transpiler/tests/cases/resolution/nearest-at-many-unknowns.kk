// A local that wins at every open implicit is found without trying all the combinations of its rivals.
fun blanks( ?show : a -> string ) : string
  show(([], [], [], [], []))

pub fun main()
  println(blanks(int/show))

// `for`, `while` and `format` are names wherever a name can stand.
fun while( flag : bool, action : () -> e () ) : e ()
  if flag then action()

fun for( n : int ) : int
  n + 1

pub fun main()
  while (True) { print("once ") }
  val format = 1
  val total = val x = for(format) in x
    -format
  println(total)

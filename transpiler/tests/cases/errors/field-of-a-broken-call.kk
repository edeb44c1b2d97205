// The search for borrow errors goes on past a call that has no type.
struct cell( n : int )

fun make() : cell
  Cell(1)) // error: syntax

pub fun main()
  println(make().cell/n)
  println({ make() }().cell/n)

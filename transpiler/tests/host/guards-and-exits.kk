// An `edit` prints "edited" when it is dropped.
import rust "crate::lending"

fun unused( page : &mut text ) : io ()
  val _edit = page.edit
  println("working")
  throw("stop")

fun in-branch( page : &mut text, fails : bool ) : io ()
  var edit := page.edit
  if fails then throw("early")
  edit.append("!")
  println("done")

pub fun main()
  var page := text/new("a")
  try(fn() unused(page), fn(e) println(e.message))
  try(fn() in-branch(page, True), fn(e) println(e.message))
  in-branch(page, False)
  board().lock
  println(page.finish)

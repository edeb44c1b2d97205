// A long chain of closures, each of which holds the one before, is dropped.
pub fun main()
  var undo := fn() 0
  for(1, 30000) fn(i)
    val before = undo
    undo := fn() if i < 0 then before() else i
  println(undo())

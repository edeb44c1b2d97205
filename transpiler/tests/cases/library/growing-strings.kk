// A string that grows in a loop is not copied each time. If it were, this would take hours.
pub fun main()
  val piece = "ab".repeat(20)
  var text := ""
  for(500_000) fn(_) text := text ++ piece
  println(text.count)
  println(fold(500_000, "", fn(_, all) all ++ piece ++ "é").count)

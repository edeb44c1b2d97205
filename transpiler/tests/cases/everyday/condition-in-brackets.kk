// A condition that `elaborate` must not turn into an argument.
pub fun main()
  var n := 0
  while (if n > 3 then False else True)
    n += 1
  println(n)

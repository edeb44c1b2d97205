// A derived show does not copy the text of the tail at each level.
type seq
  End
  More(head : int, tail : seq)
derive seq : show
fun zeros(n : int) : div seq
  if n == 0 then End else More(0, zeros(n - 1))
pub fun main()
  println(zeros(100000).show.count)

// A derived (==) on a type that recurses in a field that is not the last.
type snoc
  Lin
  Snoc(before : snoc, last : int)
derive snoc : (==)
fun upto(n : int) : div snoc
  if n == 0 then Lin else Snoc(upto(n - 1), n)
pub fun main()
  val a = upto(30000)
  println(a == a)

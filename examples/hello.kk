// One name, `describe`, for many types. The compiler picks each overload and passes each `?describe`.
fun int/describe( n : int ) : string
  if n.is-even then "even " ++ n.show else "odd " ++ n.show

fun string/describe( s : string ) : string
  "the word " ++ s

fun list/describe( xs : list<a>, ?describe : a -> string ) : string
  "(" ++ xs.map(?describe).join(", ") ++ ")"

pub fun main()
  println(describe(["hello", "world"]))
  println(describe([[1, 2], [3]]))

// A derived `show` passes on what the `show` of an item throws, at any depth.
type nest<a>
  End
  Nest( inner : nest<a>, items : list<a> )

derive nest : show

fun shown( n : int ) : exn string
  if n == 0 then throw("zero") else n.show

fun deep( n : int, inner : nest<int> ) : div nest<int>
  if n == 0 then inner else deep(n - 1, Nest(inner, [1]))

pub fun main()
  println(try({ deep(1, End).show(?show = shown) }))
  println(try({ deep(100000, End).show(?show = shown).count }))
  println(try({ deep(100000, Nest(End, [0])).show(?show = shown).count }))

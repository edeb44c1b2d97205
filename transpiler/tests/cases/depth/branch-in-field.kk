// A call in a branch of the last field is a loop too.
type tree
  Leaf
  Wrap( note : string, inner : maybe<tree> )

fun upto( i : int ) : div list<int>
  Cons(i, if i == 0 then Nil else upto(i - 1))

fun pairs( xs : list<int> ) : div list<int>
  Cons(0, Cons(xs.head.default(-1), match xs
    Cons(_, rest) -> pairs(rest)
    Nil -> Nil))

fun wraps( i : int ) : <div,exn> tree
  Wrap(i.show, if i == 0 then Nothing elif i < 0 then throw("negative") else Just(wraps(i - 1)))

pub fun main()
  println(upto(2))
  println(upto(3000000).length)
  println(pairs([1, 2]))
  println(pairs(upto(1000000)).length)
  println(wraps(1000000).is-wrap)

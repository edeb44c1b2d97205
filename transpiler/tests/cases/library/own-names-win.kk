// A program that was written without the prelude's additions means the same with them.
fun sort( xs : list<a>, before : (a,a) -> bool ) : div list<a>
  match xs
    Nil -> Nil
    Cons(x, rest) ->
      val (low, high) = rest.partition(fn(y) before(y, x))
      low.sort(before) ++ Cons(x, high.sort(before))

fun contains( xs : list<int>, x : int )
  xs.any(fn(y) y == x + 100)

fun distinct( xs )
  list/length(xs) > 1

fun order/show( o : order ) : string
  o.int.show

fun vector/show( v : vector<a>, ?show : a -> string ) : string
  "vector" ++ v.list.show

fun quad/show( (a, b, c, d) : (int,int,int,int) ) : string
  (a + b + c + d).show

val index : int = 1

fun mentions( text, word )
  text.to-lower.contains(word)

pub fun main()
  println([2, 3, 1].sort(fn(a, b) a > b))
  println([[101].contains(1), [1].contains(1), [1, 1].distinct, "Text".mentions("ex")])
  println((Lt, [1].vector, (1, 2, 3, 4)))
  println(index)
  println([5, 6].vector[index])

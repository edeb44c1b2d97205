// Nodes that are built in the place of others, while older versions must stay as they were.
type term
  Number( n : int )
  Name( text : string )
  Span( first : int, last : int )
  Pair( left : term, right : term )

derive term : show, (==)

fun swapped( left : term, right : term ) : term
  match left
    Pair(a, b) -> Pair(a, Pair(b, right))
    _ -> Pair(right, left)

fun noted( t : term ) : console term
  println(t)
  t

fun turned( t : term ) : console term
  match t
    Pair(left, right) -> swapped(noted(right), turned(left))
    Name(text) -> Name(text ++ "!")
    Span(first, last) -> Span(last, first)
    _ -> t

fun halved( xs : list<int> ) : exn list<int>
  match xs
    Nil -> Nil
    Cons(x, rest) ->
      val half = if x % 2 == 0 then x / 2 else throw("odd")
      Cons(half, halved(rest))

fun until-zero( xs : list<int> ) : list<int>
  match xs
    Nil -> Nil
    Cons(x, rest) ->
      val next = if x == 0 then return rest else x + 1
      Cons(next, until-zero(rest))

pub fun main()
  val old = Pair(Pair(Name("a"), Span(1, 2)), Pair(Number(3), Name("b")))
  println(turned(old))
  println(turned(turned(old)) == old)
  println(old)
  val numbers = [2, 4, 0, 5]
  println(try({ halved(numbers).show }, fn(e) e.message))
  println((halved(numbers.take(3)), until-zero(numbers), numbers))

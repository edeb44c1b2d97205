// Tail calls that lend what their own round made, or lend their borrows in another order.
extern type buffer
  rust "String"
extern buffer( s : string ) : buffer
  rust inline "String::from(#1)"
extern buffer/size( b : &buffer ) : int
  rust inline "#1.len() as i64"

type tree
  Tip
  Fork( left : tree, right : tree )

fun label( n : int, text : &string ) : div int
  if n == 0 then text.count elif n.is-even then label(n - 1, text) else label(n - 1, n.show)

fun measure( n : int, b : &buffer ) : div int
  if n == 0 then b.size elif n % 3 == 0 then measure(n - 1, b) else measure(n - 1, buffer("abc"))

fun swap( n : int, a : &string, b : &string ) : div string
  if n == 0 then a ++ b else swap(n - 1, b, a)

fun flip( n : int, now : &mut int, next : &mut int ) : div ()
  if n > 0 then
    next := now + 1
    flip(n - 1, next, now)

fun relay( n : int, total : &mut int ) : div int
  if n == 0 then return total
  var own := total + 1
  total := -1
  relay(n - 1, own)

fun evens( xs : &list<a>, n : int ) : div int
  match xs { Nil -> n; Cons(_, rest) -> odds(n + 1, rest) }

fun odds( n : int, xs : &list<a> ) : div int
  match xs { Nil -> n; Cons(_, rest) -> evens(rest, n) }

fun both( a : &tree, b : &tree, n : int ) : div int
  match a { Tip -> n; Fork(left, right) -> both(left, right, n + 1) }

fun words( n : int, last : &string ) : div list<string>
  if n == 0 then Nil else Cons(last, words(n - 1, n.show))

pub fun main()
  val n = 1_000_000
  println(label(n, "start"))
  println(measure(n, buffer("")))
  println(swap(n + 1, "a", "b"))
  var a := 0
  var b := 0
  flip(n, a, b)
  println((a, b))
  println((relay(n, a), a))
  println(evens(list(1, n), 0))
  println(both(fold(n, Tip, fn(_, t) Fork(t, Tip)), Tip, 0))
  println(words(n, "first").take(3))

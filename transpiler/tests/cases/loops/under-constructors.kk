// Calls under a constructor, with a `var`, a `return` or a binding beside them.
type snoc
  Lin
  Snoc( before : snoc, last : int )

fun total( s : snoc, sum : int = 0 ) : int
  match s { Lin -> sum; Snoc(before, last) -> total(before, sum + last) }

fun labelled( n : int ) : div snoc
  var label := n
  label := label % 2
  if n == 0 then Lin else Snoc(labelled(n - 1), label)

// The field is read after the deeper rounds have run the closure.
fun counted( n : int, hook : maybe<() -> ()> ) : div snoc
  var count := 0
  match hook { Just(run) -> run(); Nothing -> () }
  if n == 0 then Lin else Snoc(counted(n - 1, Just(fn() count := count + 2)), count)

fun cut( n : int ) : div snoc
  if n == 0 then Lin else Snoc(cut(n - 1), if n == 999_990 then return Lin else 1)

fun stopped( n : int ) : div list<int>
  Cons(n, stopped(if n == 0 then return Nil else n - 1))

fun bound( n : int ) : div list<int>
  if n == 0 then Nil else Cons(n, val less = n - 1 in bound(less))

fun lex( n : int ) : div list<int>
  if n == 0 then Nil elif n % 10 == 0 then skip(n) else Cons(n, lex(n - 1))

fun skip( n : int ) : div list<int>
  if n % 20 == 0 then lex(n - 1) else Cons(0, lex(n - 1))

pub fun main()
  val n = 1_000_000
  println(labelled(n).total)
  println(counted(n, Nothing).total)
  println(cut(n).total)
  println((stopped(n).length, bound(n).length, lex(n).length))

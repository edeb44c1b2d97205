// Places where rustc cannot tell the type of a `throw`, or of code that always leaves.
import std/num/int32

type void

fun todo() : exn a
  throw("todo")

fun operators( n : int, i : int32 ) : exn string
  if n == todo() then int32/show(todo()) else i.and(todo()).int.show

fun after-pattern( m : maybe<int>, early : bool ) : exn int
  val n = if early then { val Just(x) = m; return x } else 0
  n + 1

fun as-receiver( m : maybe<int> ) : exn int
  (match m { Just(x) -> return x }) + 1

fun in-closure( m : maybe<int> ) : exn list<int>
  [1].map(fn(_) { val Just(x) = m; return x }).map(fn(x) x + 1)

fun never-read( reason : string, count : int ) : exn int
  val _ = (throw(reason) : void)
  count

// `throw` keeps nothing of its second argument, which must still be evaluated.
fun ignored-argument() : <console,exn> int
  val info = ExnTodo
  throw({ print("first "); "message" }(), { print("second "); info }())

pub fun main()
  println(try({ operators(1, 2.int32) }))
  println([after-pattern(Just(5), True), after-pattern(Nothing, False), as-receiver(Just(7))])
  println(in-closure(Just(1)))
  println(try({ never-read("gone", 1) }))
  println(try(ignored-argument))

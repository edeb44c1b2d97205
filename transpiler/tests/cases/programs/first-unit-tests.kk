// Runs a few assertions about a two-list queue with a tiny test runner.
struct queue<a>( front : list<a>, back : list<a> )

fun new-queue() : queue<a>
  Queue([], [])

fun size( q : queue<a> ) : int
  q.front.length + q.back.length

fun enqueue( q : &mut queue<a>, x : a )
  q.back := Cons(x, q.back)

fun dequeue( q : &mut queue<a> ) : maybe<a>
  if q.front.is-empty then
    q.front := q.back.reverse
    q.back := []
  match q.front
    Nil -> Nothing
    Cons(x, rest) ->
      q.front := rest
      Just(x)

struct test( name : string, body : () -> exn () )

fun assert-eq( actual : a, expected : a, ?(==) : (a, a) -> bool, ?show : a -> string ) : exn ()
  if actual != expected then
    throw(format!("expected {expected}, got {actual}"))

fun assert-true( ok : bool, what : string ) : exn ()
  if !ok then throw(what)

fun starts-empty()
  var q : queue<int> := new-queue()
  assert-eq(q.size, 0)
  assert-eq(q.dequeue, Nothing)

fun keeps-order()
  var q : queue<int> := new-queue()
  for i in 1..=3
    q.enqueue(i)
  assert-eq(q.dequeue, Just(1))
  q.enqueue(4)
  for i in 2..=4
    assert-eq(q.dequeue, Just(i))

fun copies-are-independent()
  var q : queue<string> := new-queue()
  q.enqueue("a")
  val before = q
  q.enqueue("b")
  assert-true(before.size == 1, "the copy changed")

fun run-all( tests : list<test> )
  var failed := 0
  for t in tests
    match try { (t.body)() }
      Ok(_) -> println!("test {} ... ok", t.name)
      Error(e) ->
        failed += 1
        println!("test {} ... FAILED: {}", t.name, e.message)
  println!("{} passed; {failed} failed", tests.length - failed)

pub fun main()
  run-all([
    Test("starts empty", starts-empty),
    Test("keeps order", keeps-order),
    Test("copies are independent", copies-are-independent),
    Test("fails on purpose", fn() assert-eq([1, 2].reverse, [1, 2]))
  ])

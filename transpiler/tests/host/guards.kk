import rust "crate::lending"

fun visit( ?board : &board ) : exn int
  var metrics := board.lock
  metrics.hit
  metrics.hits

fun bump( ?metrics : &mut metrics ) : ()
  metrics.hits += 10

fun plus-hits( board : &board, n : int ) : exn int
  n + board.lock.hits

// None of these holds the lock while it takes it again.
fun relock() : io ()
  val board = board()
  board.lock.hits := board.lock.hits + 1
  board.lock.hits += board.lock.hits
  var guard := board.lock
  guard.hit
  guard := board.lock
  println(guard.hits + board.lock.hits)
  val again = board.lock
  println(plus-hits(board, again.hits))
  println((board.lock.hits, board.lock.hits))
  val head = board.lock
  for _ in list(1, head.hits)
    board.lock.hit
  println(leave-early(board))

fun leave-early( board : &board ) : exn int
  val guard = board.lock
  if guard.hits > 0 then return board.lock.hits
  guard.hits

fun opens-once() : io ()
  var ledger := ledger/default()
  ledger.add-page.names.push("a")
  println(ledger.pages)

pub fun main()
  relock()
  opens-once()
  val board = board()
  println(visit())
  board.lock.hit
  println(board.lock.hits + board.lock.hits)
  var metrics := board.lock
  bump()
  metrics.names.push("x")
  println(metrics.names)
  println(visit())
  val level = level()
  var n := level.borrow-mut
  n += 4
  n := n * 2
  println(n > 3)
  println(level.borrow + 1)
  var m := stock()
  m.entry("tea").or-insert(0) += 1
  m.entry("egg").or-insert(0) += 1
  for (k, v) in m
    println(k ++ v.show)
  for v in m.values-mut
    v := v * 2
  for k in m.keys.list
    if k == "jam" then { m.remove(k); () }
  println(m.values.sum)

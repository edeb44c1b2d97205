import rust "crate::lending"

fun visit( ?board : &board ) : exn int
  var metrics := board.lock
  metrics.hit
  metrics.hits

fun bump( ?metrics : &mut metrics ) : ()
  metrics.hits += 10

pub fun main()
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

// A `var` keeps what it held when the exception was thrown.
fun grow( xs : list<int>, n : int ) : exn list<int>
  if n > 2 then throw("full") else Cons(n, xs)

fun fill( xs : &mut list<int> ) : exn ()
  for(1, 5) fn(n)
    xs := grow(xs, n)

fun cleanup( log : &mut string, n : int ) : exn int
  with on-exit { log := log ++ "outer " }
  with on-exit { log := log ++ "inner " }
  grow([], n).length

val fallback = try({ grow([], 3) }, fn(_) [0])
val later = [fn(n : int) grow([], n)]

pub fun main()
  var xs := [0]
  val outcome = try
    for(1, 5) fn(n)
      xs := grow(xs, n)
  println((outcome, xs))
  var ys := []
  println((try({ fill(ys) }), ys))
  var text := ""
  try({ repeat(300000) { text := text ++ "ab" }; throw("done") }, fn(e) print(e.message ++ " "))
  println(text.count)
  var log := ""
  println((try({ cleanup(log, 1) }), try({ cleanup(log, 3) })))
  println(log)
  println(try({ on-exit({ throw("second") }, { throw("first"); 1 }) }))
  println(try({ try({ grow([], 3) }, fn(e) throw(e.message ++ "!")) }))
  println(try({ if xs.length > 1 then return 1; grow(xs, 3).length }))
  println((fallback, later.map(fn(f) try({ f(3) }))))
  println(try({ 1 }))

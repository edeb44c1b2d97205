// A function that cannot throw fits where one may, also inside a container.
type rule
  Rule( name : string, test : int -> exn int )

fun check( n : int ) : exn int
  if n > 5 then throw("big") else n

fun run-all( steps : list<int -> exn int>, n : int ) : exn int
  steps.foldl(n, fn(total, step) step(total))

fun run-pair( pair : (string, maybe<int -> exn int>) ) : exn int
  pair.snd.default(check)(9)

fun run-vector( steps : vector<int -> exn int> ) : exn int
  steps[0](1)

fun with-plain( user : (int -> int) -> exn int ) : exn int
  user(inc)

pub fun main()
  val plain : list<int -> int> = [inc, fn(n) n * 2]
  println(run-all(plain, 1))
  println(try({ run-all([inc, check], 5) }, fn(_) -1))
  println(plain.map(fn(f) f(1)))
  val pair : (string, maybe<int -> int>) = ("a", Just(dec))
  println(run-pair(pair))
  println(run-vector(plain.vector))
  println(with-plain(fn(f : int -> exn int) f(2)))
  val kept = plain.head.unjust
  println([Rule("inc", kept), Rule("check", check)].map(fn(r) try({ (r.test)(7) }, fn(_) 0)))
  var step : int -> exn int := kept
  println(step(1))
  step := check
  println(try({ step(6) }).either.is-left)

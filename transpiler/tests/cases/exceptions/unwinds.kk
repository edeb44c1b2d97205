// A closure that Rust takes without a `Result` has to unwind.
extern call-twice( f : int -> e int, n : int ) : e int
  rust inline "#1(#1(#2))"

extern call-checked( f : int -> exn int ) : exn int
  rust inline "#1(7)"

fun check( n : int ) : exn int
  if n > 5 then throw("big") else n + 3

pub fun main()
  println(call-twice(inc, 1))
  println(try({ call-checked(check) }))
  println(try({ call-twice(check, 3) }))  // warning: unwinds closure
  val outcome = try
    with on-exit { println("left") }
    call-twice(fn(n) check(n) * 2, 1)  // warning: unwinds
  println(outcome)

// Validation under implicit limits, where one input in three is refused by an exception.
struct limits( low : int, high : int )

fun within( n : int, ?limits : limits ) : exn int
  if n < limits.low then throw("too small") elif n > limits.high then throw("too large") else n

fun order-total( price : int, amount : int, ?limits : limits ) : exn int
  within(price) * within(amount)

pub fun main()
  val limits = Limits(100, 900)
  var total := 0
  var refused := 0
  var seed := 1
  for(1,2000000) fn(_)
    seed := (seed * 48271) % 2147483647
    match try({ order-total(seed % 1000, (seed / 1000) % 1000) })
      Ok(n)    -> total := total + n
      Error(e) -> refused := refused + e.message.count
  println((total, refused))

// Rust sees the function in the ref without a `Result`, and no conversion reaches it there.
pub struct slot( current : ref<global, int -> exn int> )

fun check( n : int ) : exn int
  if n > 5 then throw("big") else n

pub fun main()
  val slot = Slot(ref(check))  // warning: unwinds values
  println(try({ [1, 9].map(!(slot.current)) }))
  println(try({ [1, 2].map(check) }))

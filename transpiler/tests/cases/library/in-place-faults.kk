// Only a var can be changed.
pub fun main()
  val v = [1].vector
  v.push(2) // error: borrow var
  println([1].vector.pop) // error: borrow var

// status: fail failed-assert-eq.kk(4) [1] == [2]
pub fun main()
  assert-ne(1, 2)
  assert-eq([1], [2])

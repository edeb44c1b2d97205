// A reference has one type.
pub fun main()
  val r = ref([])
  r := [1]
  r := ["a"]  // error: mismatch

// A local function with a signature may recur at another type.
type nest<a> { One(x : a); Two(n : nest<(a,a)>) }
pub fun main()
  fun depth(n : nest<a>) : int
    match n
      One(_) -> 0
      Two(m) -> 1 + depth(m)
  println(depth(Two(Two(One(((1,2),(3,4)))))))

// The second side of a zip stays ended, however often it is asked.
pub fun main()
  println(list(1,5).map(fn(x) x * 2).zip(list(1,9).take-while(fn(x) x != 2)))
  println([1,2,3,4].map(fn(x) x + 1).zip(["1","x","3","4"].map-while(fn(s) s.parse-int)))
  println([1,2,3].zip([1,5,2,6].take-while(fn(x) { print(x); x < 3 })))
  println(list(1,5).zip(list(1,5).zip(list(1,5).take-while(fn(x) x != 3))))
  println(list(1,5).map(fn(x) x * 2).zip(list(1,9).filter(is-odd).take(2)))
  println(list(1,5).map(fn(x) x * 2).zip(list(1,9).map(fn(x) x * 3).take(2)))
  println(list(1,5).map(fn(x) x * 2).zip(list(1,9).filter(is-odd).zip(["a","b"])))

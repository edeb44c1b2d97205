// A vector in a var changes, and its earlier copies do not.
fun twice( v : &mut vector<a>, x : a ) : ()
  v.push(x)
  v.push(x)

pub fun main()
  var v := [1, 2].vector
  val before = v
  v.push(v.length)
  v.twice(9)
  println((v.pop, v.pop, before))
  v.extend(v)
  v.extend([7])
  v.swap(0, 6)
  v.insert-at(7, 8)
  println((v.remove-at(1), v))
  println(try { v.swap(0, 7) })
  println(try { v.insert-at(-1, 0) })
  [4, 5].foreach fn(x) v.push(x + v.sum)
  v.pop
  println(v)
  v.truncate(2)
  println(v)
  v.clear
  println((v.pop, v))
  var text := "a"
  val short = text
  text.push('é')
  println((text, short))

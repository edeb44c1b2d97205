// Products of matrices and weighted differences, by nested zips.
fun dot( v : vector<int>, w : vector<int>, ?times : (int,int) -> int ) : int
  v.list.zip(w.list).map(fn((a, b)) times(a, b)).sum

fun roughness( v : vector<int> ) : int
  val xs = v.list
  xs.zip(xs.drop(1)).zip(list(1, v.length)).map(fn(((a, b), weight)) abs(a - b) * weight).sum

pub fun main()
  fun times( a : int, b : int )
    a * b
  val rows = vector-init(300, fn(r) vector-init(300, fn(c) (r * 31 + c * 17) % 101))
  var total := 0
  for(1, 4) fn(round)
    val product = rows.map(fn(row) rows.map(fn(other) dot(row, other) % (1000 + round)))
    total := total + product.list.map(roughness).sum
  println(total)

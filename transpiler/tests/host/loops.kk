// Loops ask for `Clone` only where the program as it is written does.
import rust "crate::awkward"

type pile
  Ground
  On( below : pile, size : int )

fun size-of( i : &index ) : int
  i.size

fun height( p : pile, sum : int = 0 ) : int
  match p { Ground -> sum; On(below, size) -> height(below, sum + size) }

// Each frame holds an `index`.
fun stack( n : int ) : div pile
  val own = index()
  if n == 0 then Ground else On(stack(n - 1), size-of(own))

fun renew( n : int, i : &index ) : div int
  if n == 0 then i.size elif n.is-even then renew(n - 1, i) else renew(n - 1, index())

fun twice( n : int, i : &index, j : &index ) : div int
  if n == 0 then i.size + j.size else twice(n - 1, i, i)

// The second round would need its own copy of `i`.
fun frozen( n : int, i : &mut index, j : &index ) : div int
  var own := index()
  if n == 0 then i.size + j.size else frozen(n - 1, own, i)  // warning: uses-stack

pub fun main()
  println(stack(100_000).height)
  println(renew(100_000, index()))
  println(twice(100_000, index(), index()))
  var first := index()
  println(frozen(3, first, index()))

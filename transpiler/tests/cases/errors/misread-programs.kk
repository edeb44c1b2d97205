// Text that means something else than it seems to.
struct v2( x : int )

fun named-like-a-variable( p : v2 ) : int
  p.x  // error: mismatch longer

fun indented-too-far()
  val x = 1  // error: mismatch indented
    println(2)

fun zero() : int
  0

fun not-called() : int
  zero  // error: mismatch call

fun formatted( x : int )
  println("{}", x)  // error: mismatch format

fun misspelt( p : persn )  // error: unresolved persn
  p.age

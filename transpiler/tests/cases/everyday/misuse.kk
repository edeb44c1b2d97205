// Each mistake with the new forms gets one error.
struct point( x : int )

fun a()
  break // error: unresolved loop

fun b( xs : list<int> )
  for x in xs
    xs.foreach fn(y)
      if x == y then continue // error: unresolved function

fun c( n : int )
  for i in n // error: unresolved 0..
    println(i)

fun d( p : point )
  for i in p // error: unresolved next
    println(i)

fun e()
  val p = Point(1)
  p.x := 2 // error: mismatch var

fun f()
  var xs := [1]
  xs[0] := 2 // error: unresolved set-index

fun g( n : int )
  n += 1 // error: mismatch

fun h( n : int ) : int
  while n > 0 // error: effect div
    ()
  n

fun i()
  println!("{} {}", 1) // error: mismatch hole

fun j()
  println!("{}", 1, 2) // error: mismatch hole

fun k( p : point )
  println!("{p.x}") // error: syntax name

fun l()
  println!("{:x}", "a") // error: mismatch integer

fun m( n : int )
  println!(n) // error: syntax literal

fun n( c : char )
  match c
    'z'..='a' -> 1 // error: syntax nothing
    _ -> 0

fun o()
  val v = [[1].vector].vector
  v[0].push(2) // error: borrow

fun p( c : char ) : int
  match c
    '+' | '-' -> 1 // error: mismatch guard
    _ -> 0

fun q( n : int ) : int
  n*-n // error: unresolved space

fun r( xs : list<int> )
  while val Just(x) = xs.head // error: syntax break
    println(x)

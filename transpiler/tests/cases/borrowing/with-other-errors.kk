// `borrow` errors come with the others, and a type error is no reason for one.
extern type buffer
  rust "String"
extern clear( b : &mut buffer ) : ()
  rust "String::clear"
extern retain( b : &mut buffer, keep : char -> bool ) : ()
  rust inline "#1.retain(#2)"
extern size( b : &buffer ) : int
  rust inline "#1.len() as i64"

fun wipe( b : &buffer ) : int
  b.clear  // error: borrow lent
  "none"  // error: mismatch

fun misspelt( b : &mut buffer ) : ()
  clear(c)  // error: unresolved

fun stored( b : &buffer ) : list<() -> int>
  [fn() b.size]  // error: borrow kept

fun bump( n : &mut int ) : ()
  n := n + 1

fun parameter() : ()
  var n := 0
  (fn(m) bump(m))(n)  // error: borrow var

fun filtered( start : buffer ) : ()
  var b := start
  val keep = if b.size > 0 then fn(_) b.size > 1 else fn(_) True
  b.retain(keep)  // error: borrow used

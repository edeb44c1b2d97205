// Passing modes play no part in resolution, and functions are adapted to them.
extern type buffer
  rust "String"
extern new-buffer() : buffer
  rust "String::new"
extern buffer/push( b : &mut buffer, s : string ) : ()
  rust inline "#1.push_str(#2)"
extern buffer/size( b : &buffer ) : int
  rust inline "#1.len() as i64"
fun bump(n : &mut int) : () { n := n + 1 }
fun with-it(f : (&mut buffer) -> ()) : int
  var b := new-buffer()
  f(b)
  b.size
fun count-up(?total : &mut int) : () { total := total + 1 }
fun len(s : &string) : int { s.count }
pub fun main()
  println(with-it(fn(b) b.push("ab")))
  var total := 0
  bump(total)
  count-up()
  println(total)
  println(["a","bc"].map(len))
  val g = len
  println(["a","bc"].map(g))
  println(["a"].map(if total > 0 then len else len))

// An argument is the value that it had when it was evaluated, whoever assigns its `var` meanwhile.
extern type buffer
  rust "String"
extern buffer( s : string ) : buffer
  rust inline "String::from(#1)"
extern buffer/push( b : &mut buffer, s : string ) : ()
  rust inline "#1.push_str(#2)"
extern buffer/size( b : &buffer ) : int
  rust inline "#1.len() as i64"

fun first( x : &int, y : int ) : int
  x

fun size-after( b : &buffer, hook : () -> () ) : int
  hook()
  b.size

fun through-caller( b : &mut buffer, hook : () -> () ) : int
  size-after(b, hook)

fun with-lent( b : &mut buffer, use : (&mut buffer) -> int ) : int
  use(b)

fun size-and( b : &buffer, n : int ) : int
  b.size * 10 + n

fun held( m : maybe<a>, hooks : list<() -> ()> ) : bool
  hooks.foreach(fn(hook) hook())
  m.is-just

fun made( x : a ) : (bool, bool)
  var current := Just(x)
  fun clearer() { [fn() current := Nothing] }
  val hooks = clearer()
  (held(current, hooks), current.is-just)

fun joined( s : &string, t : string ) : string
  s ++ t

pub fun main()
  var n := 1
  println(first(n, if n > 0 then { n := 2; 0 } else 0))
  var s := "a"
  println(joined(s, if n > 0 then { s := "b"; "!" } else ""))
  var items := [1, 2].vector
  items.foreach(fn(item) { items := [0].vector; print(item) })
  println(items)
  var b := buffer("x")
  println((through-caller(b, fn() b.push("y")), b.size))
  println(with-lent(b, fn(same) size-and(same, if n > 0 then { b.push("z"); 1 } else 0)))
  fun twin( other : &mut buffer ) : int
    size-and(b, if n > 0 then { other.push("w"); 2 } else 0)
  println((twin(b), b.size))
  println(made(1))

extern type buffer
  rust "String"
extern push( b : &mut buffer, s : string ) : ()
  rust inline "#1.push_str(#2)"
extern join( a : &mut buffer, b : &buffer ) : ()
  rust inline "#1.push_str(#2)"

fun watch( b : &buffer, action : () -> () ) : ()
  action()

fun fixed( b : buffer ) : ()
  b.push("x") // error: borrow var

fun twice( b : &mut buffer ) : ()
  join(b, b) // error: borrow lent

fun meanwhile( b : &mut buffer ) : ()
  fun change() { b.push("x") }
  watch(b, change) // error: borrow changed

fun stolen( b : &buffer ) : maybe<buffer>
  Just(b) // error: borrow kept

val latest = ref(fn() 0)

pub fun remember( f : () -> int ) : st<global> ()
  latest := f // error: borrow remember

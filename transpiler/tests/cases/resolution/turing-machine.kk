// The resolver runs a Turing machine that adds one to a binary number: to the right end, carry, and back.
type off
type on
type blank
type cell<x,rest>

type seek
type carry
type back

// The head is on the first cell of `r`, and `l` lists the cells to its left, nearest first.
type machine<s,l,r>
  Machine

fun seek/run( _ : machine<seek,l,cell<x,r>>, ?run : machine<seek,cell<x,l>,r> -> string ) : string
  ">" ++ ?run(Machine)

fun turn/run( _ : machine<seek,cell<x,l>,blank>, ?run : machine<carry,l,cell<x,blank>> -> string ) : string
  "<" ++ ?run(Machine)

fun clear/run( _ : machine<carry,cell<x,l>,cell<on,r>>, ?run : machine<carry,l,cell<x,cell<off,r>>> -> string ) : string
  "0" ++ ?run(Machine)

fun widen/run( _ : machine<carry,blank,cell<on,r>>, ?run : machine<carry,blank,cell<off,cell<off,r>>> -> string ) : string
  "0" ++ ?run(Machine)

fun mark/run( _ : machine<carry,l,cell<off,r>>, ?run : machine<back,l,cell<on,r>> -> string ) : string
  "1" ++ ?run(Machine)

fun back/run( _ : machine<back,cell<x,l>,r>, ?run : machine<back,l,cell<x,r>> -> string ) : string
  "<" ++ ?run(Machine)

fun halt/run( _ : machine<back,blank,r>, ?tape : machine<back,blank,r> -> string ) : string
  " gives " ++ ?tape(Machine)

fun end/tape( _ : machine<s,l,blank> ) : string
  ""

fun off/tape( _ : machine<s,l,cell<off,r>>, ?tape : machine<s,l,r> -> string ) : string
  "0" ++ ?tape(Machine)

fun on/tape( _ : machine<s,l,cell<on,r>>, ?tape : machine<s,l,r> -> string ) : string
  "1" ++ ?tape(Machine)

pub fun main()
  val eleven : machine<seek,blank,cell<on,cell<off,cell<on,cell<on,blank>>>>> = Machine
  val seven : machine<seek,blank,cell<on,cell<on,cell<on,blank>>>> = Machine
  println(run(eleven))
  println(run(seven))

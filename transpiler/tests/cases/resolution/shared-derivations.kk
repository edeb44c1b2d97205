// A goal that one use needs twice is computed once if it is total, and each time if it has an effect.
struct label<a>( text : string )

val int/quiet : label<int> = Label("i")
val int/loud : label<int> = Label("i")

fun pair/quiet( ?l/quiet : label<a>, ?r/quiet : label<b> ) : label<(a,b)>
  Label("(" ++ l/quiet.text ++ r/quiet.text ++ ")")

fun pair/loud( ?l/loud : label<a>, ?r/loud : label<b> ) : console label<(a,b)>
  print(".")
  Label(l/loud.text ++ r/loud.text)

fun whisper( x : a, ?quiet : label<a> ) : string { quiet.text }
fun shout( x : a, ?loud : label<a> ) : string { loud.text }

fun still-total() : list<string>
  [((1, 2), (3, 4))].map(whisper)

pub fun main()
  println(still-total())
  println(shout(((1, 2), (3, 4))))

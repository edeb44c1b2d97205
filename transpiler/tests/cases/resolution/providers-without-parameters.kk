// A function without parameters is called where an implicit wants its result.
alias reader<a> = string -> maybe<a>

fun int/zero() 0
fun list/zero() : list<a> = []
fun pair/zero( ?l/zero : a, ?r/zero : b ) (l/zero, r/zero)

fun loud/zero() : console bool
  println("asked")
  True

fun int/reader() : reader<int>
  fn(s) s.parse-int

fun list/reader( ?reader : reader<a> ) : reader<list<a>>
  fn(s) Just(s.split(",").filter-map(?reader))

fun blank( ?zero : a ) : a = zero
fun later( ?zero : () -> int ) ?zero()
fun read( s : string, ?reader : reader<a> ) : maybe<a> = reader(s)

pub fun main()
  println(blank() : (int,list<string>))
  println([blank() : bool])
  println(later())
  println(read("1,2") : maybe<list<int>>)

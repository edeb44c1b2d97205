// Each way to grow a string takes linear time. A copy at every step would move a terabyte.
struct page( text : string, lines : int )

val log = ref("")

fun grow( n : int, acc : string ) : div string
  if n == 0 then acc else grow(n - 1, acc ++ "0123456789")

fun add( p : page, line : string ) : page
  p(text = p.text ++ line, lines = p.lines + 1)

fun write( s : string, ?out : &mut string ) : ()
  out := out ++ s

pub fun main()
  val n = 400_000
  val ten = "0123456789"
  println(grow(n, "").count)
  println(fold(n, "", fn(_, acc : string) acc ++ ten).count)
  println(fold(n, Page("", 0), fn(_, p) p.add(ten)).text.count)
  println(list(1, n).foldl(("", 0), fn((s, k), _) (s ++ ten, k + 1)).fst.count)
  var shared := ""
  fun emit( s : string ) { shared := shared ++ s ++ "" }
  repeat(n) { emit(ten) }
  println(shared.count)
  var out := ""
  repeat(n) { write(ten) }
  println(out.count)
  repeat(n) { log := !log ++ ten }
  println((!log).count)
  var p := Page("", 0)
  repeat(n) { p := p.add(ten) }
  println(p.text.count)

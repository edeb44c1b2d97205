// At any depth, derived functions call the overloads in scope, in the order of the fields.
type tree<a>
  Tip
  Fork( before : a, children : list<(tree<a>,a)>, after : raw )
struct raw( text : string )

fun raw/show( r : raw ) : string
  r.text

fun raw/cmp( x : raw, y : raw ) : order
  cmp(y.text, x.text)

derive tree : show, cmp

fun by-hand( t : tree<a>, ?show : a -> e string ) : <div|e> string
  match t
    Tip -> "Tip"
    Fork(x, children, r) ->
      val first = ?show(x)
      val shown = children.map(fn((child, y)) "(" ++ by-hand(child, ?show) ++ "," ++ ?show(y) ++ ")")
      "Fork(" ++ first ++ ",[" ++ shown.join(",") ++ "]," ++ r.text ++ ")"

fun bury( t : tree<int>, after : string ) : tree<int>
  fold(70, t, fn(i, inner) Fork(i, [(inner, 100 + i), (Tip, 200 + i)], Raw(after)))

pub fun main()
  val t = bury(Tip, "\x00")
  val calls = ref(0)
  fun numbered( x : int )
    calls := !calls + 1
    x.show ++ "\x00" ++ (!calls).show
  val derived = t.show(?show = numbered)
  calls := 0
  println(derived == t.by-hand(?show = numbered))

  val short = Fork(0, [(Tip, 1)], Raw("a"))
  val long = Fork(0, [(Tip, 1), (Tip, 0)], Raw("b"))
  val early = Fork(0, [(Tip, 0), (Tip, 0)], Raw("a"))
  println(cmp(bury(short, "a"), bury(long, "b")))
  println(cmp(bury(short, "b"), bury(early, "a")))
  println(cmp(bury(short, "a"), bury(short, "b")))
  println(cmp(bury(short, "a"), bury(short, "a")))

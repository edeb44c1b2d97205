import rust "crate::lending"

fun greet( name : string, ?sink : &sink ) : ()
  sink.note("hello " ++ name)

fun add-up( xs : list<int>, ?tally : &mut tally ) : int
  for x in xs
    tally.add(x)
  val doubled = xs.map(fn(x) { tally.add(x); x * 2 })
  tally.total + doubled.length

fun heavy( x ) : bool
  x.grams > 10

fun run( action : (&sink) -> () ) : ()
  action(Screen)

fun count-down( n : int, tally : &mut tally ) : div int
  tally.add(n)
  var fresh := counter/default()
  if n > 1 then count-down(n - 1, fresh) else tally.total

pub fun main()
  var first := counter/default()
  println(count-down(3, first))
  val sink = Screen
  greet("Ada")
  val text = "> "
  greet("Bob", ?sink = Prefixed(text))
  greet("Cy", ?sink = boxed-screen())
  greet("Di", ?sink = shared-screen())
  shared-screen().twice("again")
  sink.twice("plain")
  val all : list<sink> = [Screen, boxed-screen()]
  all.foreach(fn(s) s.note("each"))
  run(fn(s) s.note("lambda"))
  var tally := counter/default()
  println(add-up([1, 2, 3]))
  println(tally.total)
  println(heavy(Parcel(11)))
  println(postage("some text here"))
  println(label(Parcel(3)) ++ label("x") ++ label(4))
  println([Parcel(3), Parcel(1) + Parcel(1)].sort)
  println(Parcel(1) == parcel/from(False))
  println(parcel/from('a'))
  println(parcel/unit)

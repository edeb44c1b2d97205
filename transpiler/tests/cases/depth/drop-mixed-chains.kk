// Chains of closures, boxed values, refs and vectors are dropped, whatever stands between the links.
struct action( run : () -> int )
type sink
  Sink( take : sink -> int )
type fix<f>
  In( out : f<fix<f>> )
type rose
  Rose( children : vector<rose> )
type cell
  Last
  Cell( next : ref<global,cell> )

fun chain( first : a, link : a -> e a ) : e a
  fold(10000, first, fn(_, before) link(before))

fun hold( x : a ) : (() -> int)
  fn() [x].length

fun wrapped( f : int -> int, through : forall<a> (a -> a) -> (a -> a) ) : (int -> int)
  val g = through(f)
  fn(x) if x < 0 then g(x) else x

pub fun main()
  println(chain(fn() 0, fn(f) hold(f))())
  println(chain(fn() 0, fn(f) hold((1, Just(Action(f)))))())
  println(chain(fn() 0, fn(f) hold([f].vector))())
  println(chain(fn() 0, fn(f) hold(ref(f)))())
  val action = chain(Action(fn() 0), fn(a) Action(fn() if False then (a.run)() else 2))
  println((action.run)())
  val sink = chain(Sink(fn(_) 0), fn(s) Sink(fn(t) if False then (s.take)(t) else 3))
  println((sink.take)(sink))
  val lending = chain(fn(x : &int) x, fn(f) fn(x : &int) if x < 0 then f(x) else x)
  println(lending(4))
  println(chain(fn(x) x, fn(f) wrapped(f, fn(g) g))(5))
  println(chain(In(Nothing), fn(x) In(Just(x))).out.is-just)
  println(chain(Rose(vector()), fn(x) Rose([x].vector)).children.length)
  println(chain(Last, fn(x) Cell(ref(x))).is-cell)

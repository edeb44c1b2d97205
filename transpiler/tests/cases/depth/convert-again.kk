// What crosses again and again is not copied each time, and gathers no wrappers.
type tree<a>
  Tip
  Fork( left : tree<a>, item : a, right : tree<a> )
struct step<a>( run : a -> (a,int) )

fun insert( t : tree<a>, key : int, x : a ) : div tree<a>
  match t
    Tip -> Fork(Tip, x, Tip)
    Fork(l, y, r) -> if key % 2 == 0 then Fork(insert(l, key / 2, x), y, r) else Fork(l, y, insert(r, key / 2, x))

fun size( t : tree<a> ) : int
  match t
    Tip -> 0
    Fork(l, _, r) -> size(l) + 1 + size(r)

fun cross( x : f<b>, y : b, through : forall<a> (f<a>, a) -> div f<a> ) : div f<b>
  through(x, y)

fun item( v : vector<int>, i : int, get : forall<a> (vector<a>, int) -> maybe<a> ) : int
  get(v, i).default(0)

fun as-list( xs : list<(int,int)>, one : forall<a> list<a> -> list<a>, two : forall<a,b> list<(a,b)> -> list<(a,b)> ) : list<(int,int)>
  two(one(xs))

fun as-function( f : int -> int, through : forall<a> (a -> a) -> (a -> a) ) : (int -> int)
  through(f)

fun as-field( s : step<int>, through : forall<a> (a -> (a,int)) -> (a -> (a,int)) ) : step<int>
  Step(through(s.run))

fun as-curried( f : (int -> int) -> (int -> int), through : forall<a> ((a -> a) -> (a -> a)) -> ((a -> a) -> (a -> a)) ) : ((int -> int) -> (int -> int))
  through(f)

fun as-ref( r : ref<global,int>, through : forall<a> ref<global,a> -> ref<global,a> ) : ref<global,int>
  through(r)

pub fun main()
  val long = list(1, 20000)
  println(fold(2000, long, fn(_, xs) cross(xs, 0, fn(ys, _) ys.tail)).sum)
  val v = long.vector
  println(fold(20000, 0, fn(i, sum) sum + item(v, i, fn(w, j) w.at(j))))
  println(fold(2000, Tip, fn(i, t) cross(t, i, fn(u, x) insert(u, i, x))).size)
  val pairs = long.map(fn(i) (i, 1))
  println(fold(2000, pairs, fn(i, xs) as-list(Cons((i, 1), xs), fn(ys) ys, fn(ys) ys)).map(snd).sum)

  println(fold(10000, fn(x) x + 1, fn(_, f) as-function(f, fn(g) g))(1))
  println(fold(10000, fn(f) f, fn(_, f) as-curried(f, fn(g) g))(fn(x) x * 3)(1))
  val step = Step(fn(x : int) (x + 3, 0))
  println((fold(10000, step, fn(_, s) as-field(s, fn(g) g)).run)(1).fst)
  println((fold(10000, step, fn(_, s) cross(s, 0, fn(t, _) Step(t.run))).run)(2).fst)
  val cell = ref(0)
  fold(10000, cell, fn(_, r) as-ref(r, fn(s) s)).set(6)
  println(!cell)

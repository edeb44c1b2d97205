// Deep and shared values of each shape cross into polymorphic code and back.
type tree<a>
  Tip
  Fork( left : tree<a>, item : a, right : tree<a> )
struct rose<a>( label : string, item : a, children : list<rose<a>> )
struct bush<a>( item : a, twigs : vector<maybe<(int,bush<a>)>> )
type even<a>
  Zero
  Even( next : odd<a>, item : a )
type odd<a>
  Odd( item : either<a,string>, next : even<a> )

fun cross( x : f<int>, through : forall<a> f<a> -> f<a> ) : f<int>
  through(x)

fun total( t : tree<int>, sum : int ) : int
  match t
    Tip -> sum
    Fork(Tip, x, right) -> total(right, sum + x)
    Fork(left, x, _) -> total(left, sum + x)

fun rose/total( r : rose<int>, sum : int ) : div int
  match r.children
    Cons(child, _) -> rose/total(child, sum + r.item + r.label.count)
    Nil -> sum

fun bush/total( b : bush<int>, sum : int ) : div int
  match b.twigs.at(1)
    Just(Just((n, twig))) -> bush/total(twig, sum + n + b.item)
    _ -> sum

fun even/total( e : even<int>, sum : int ) : int
  match e
    Even(Odd(Left(x), next), y) -> even/total(next, sum + x + y)
    _ -> sum

fun regrow( t : tree<a> ) : tree<a>
  match t
    Tip -> Tip
    Fork(left, x, right) -> Fork(left, x, right)

pub fun main()
  val left = fold(1, 5000, Tip, fn(i, t) Fork(t, i, Tip))
  val right = fold(1, 5000, Tip, fn(i, t) Fork(Tip, i, t))
  val shared = fold(1, 5000, Tip, fn(i, t) Fork(t, i, t))
  [left, right, shared].foreach fn(t)
    println(total(cross(t, regrow), 0))
  val rose = fold(1, 5000, Rose("", 0, []), fn(i, r) Rose("ab", i, [r, r]))
  println(rose/total(cross(rose, fn(r) Rose("abc", r.item, r.children)), 0))
  val bush = fold(1, 5000, Bush(0, vector()), fn(i, b) Bush(i, [Nothing, Just((1, b)), Just((2, b))].vector))
  println(bush/total(cross(bush, fn(b) Bush(b.item, b.twigs)), 0))
  val even = fold(1, 5000, Zero, fn(i, e) Even(Odd(Left(1), e), i))
  println(even/total(cross(even, fn(e) if e.is-zero then Zero else e), 0))

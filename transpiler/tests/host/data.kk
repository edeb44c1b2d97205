// Structs and enums are built, matched and copied, through re-exports from private modules.
import rust "crate::geometry"

derive point : show, (==), cmp
derive shape : show, (==), debug
derive pair : show
derive tree : show
derive chain : show

fun describe( s : &shape ) : string
  match s
    Empty -> "empty"
    Dot(Point(0, y)) -> "on the axis at " ++ y.show
    Dot(p) -> p.show
    Path(label = Just(text)) -> text
    Path(points, Nothing) -> points.length.show ++ " corners"

fun total( t : tree ) : int
  match t
    Leaf(n) -> n
    Fork(l, r) -> total(l) + total(r)

pub fun main()
  var p := origin()
  p.shift(3.int32)
  val q = p(y = 4)
  println((q, q.x, q.scaled(0.5), q == p, cmp(p, q)))
  val path = Path([p, q].vector, Nothing)
  println([Empty, Dot(Point(0, 7)), Dot(q), path, Path(label = Just("named"), corners = [].vector)].map(describe))
  println((path, path.corners, path.is-path))
  println(Dot(q).debug)
  val tree = Fork(Leaf(1), Fork(Leaf(2), Leaf(3)))
  println((tree, tree.total))
  println(Pair("a", [1]).swap.map-left(fn(xs) xs.length))
  println(named(7))
  println(largest([2, 9, 4].vector))
  val chain = Chain("a", Nothing).push("bc")
  println((chain, chain.weigh(fn(s) s.count)))

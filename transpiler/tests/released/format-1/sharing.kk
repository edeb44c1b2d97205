// Nodes that are built, reused and taken apart; variables in cells; constants; and strings that grow in place.

type tree
  Leaf
  Fork( left : tree, label : string, right : tree )

type rose { Rose( label : string, weights : vector<int>, children : list<rose> ) }
struct actions( read : () -> int, bump : () -> () )

derive tree : show, (==), cmp

val log = ref("")
val primes = [2, 3, 5]

fun insert( t : tree, word : string ) : tree
  match t
    Leaf -> Fork(Leaf, word, Leaf)
    Fork(l, label, r) -> if word < label then Fork(l.insert(word), label, r) else Fork(l, label, r.insert(word))

fun mirror( t : tree ) : tree
  match t { Leaf -> Leaf; Fork(l, label, r) -> Fork(mirror(r), label ++ "'", mirror(l)) }

fun twice( xs : list<a> ) : list<a>
  match xs { Nil -> Nil; Cons(x, rest) -> Cons(x, Cons(x, twice(rest))) }

fun raised( xs : list<int> ) : list<int>
  match xs { Nil -> Nil; Cons(x, rest) -> Cons(x + 1, raised(rest)) }

fun flip( xs : list<string>, done : list<string> ) : list<string>
  match xs { Nil -> done; Cons(x, rest) -> flip(rest, Cons(x, done)) }

fun weight( r : rose ) : div int
  r.weights.list.sum + r.children.map(weight).sum

fun write( s : string, ?out : &mut string ) : ()
  out := out ++ s

fun peek( s : &string ) : int
  s.count

extern shout( s : &mut string ) : ()
  rust inline "#1.push('!')"

fun cells() : io ()
  var out := ""
  fun emit( s : string ) { out := out ++ s }
  ["a", "b"].foreach-indexed(fn(i, s) { emit(s); write(i.show); out.shout })
  println((out, out.peek))
  var pair := ("kept", [1])
  ["c"].foreach-indexed(fn(_, s) pair := (pair.fst ++ s, Cons(0, pair.snd)))
  println(pair)

fun kept-cells() : io ()
  var count := 0
  var out := "x"
  val all = [Actions({ count + out.peek }, { count := count + 1; write("y"); out.shout })]
  all.foreach(fn(a) { (a.bump)(); (a.bump)() })
  println((all.map(fn(a) (a.read)()), count, out))

pub fun main()
  val t = ["m", "c", "x"].foldl(Leaf, fn(grown, word) grown.insert(word))
  println([t.insert("a"), t.mirror, t])
  println((t == t, cmp(t, Leaf).int))
  println((primes.twice, primes.raised, primes, flip(["a", "b"], [])))
  println(list(1, 200_000).twice.raised.length)
  println(Rose("top", [1, 2].vector, [Rose("below", [3].vector, [])]).weight)
  cells()
  kept-cells()
  repeat(3) { log := !log ++ "0123456789" }
  val before = !log
  log := !log ++ "."
  println([before, !log])

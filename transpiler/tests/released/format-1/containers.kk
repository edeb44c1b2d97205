// The functions on maybe, either, tuples, vectors, errors and refs.
// status: 101 containers.kk out of cases
val none : maybe<int> = Nothing
val left : either<string,int> = Left("no")
val right : either<string,int> = Right(4)

fun risky( n : int ) : exn int
  if n < 0 then throw("negative") else n

fun outcome( r : error<int> ) : string
  match r.either
    Left(e) -> "failed: " ++ e.message
    Right(n) -> "gave " ++ n.show

fun signs( rs : list<order> ) : list<int>
  rs.map(fn(r : order) r.int)

fun swapped-in( n : int ) : int
  val cell = ref(n)
  val old = !cell
  cell.set(old * 2)
  old + !cell

fun unless( b : bool ) : exn int
  (match b { False -> 1 }).abs

pub fun main()
  val full = Just(3)
  println([full.is-just, full.is-nothing, none.is-just, none.is-nothing, full.bool, none.bool])
  println([full.maybe("none", fn(n : int) n.show), none.maybe("none", fn(n : int) n.show)])
  println([full.default(0), none.default(0), full.unjust, full.expect("needed")])
  println((try { none.unjust }).is-error)
  println(outcome(try { none.expect("needed") }))
  println([full.map(inc), none.map(inc), full || Just(9), none || Just(9), none || none])
  println([full == full, full == none, none == none, full == Just(4)])
  println(signs([cmp(none, full), cmp(full, none), cmp(none, none), cmp(full, Just(4))]))
  println(Just(Just(-1)).show ++ " " ++ Just("s").show ++ " " ++ none.show)
  println([left.is-left, left.is-right, right.is-left, right.is-right])
  println([left.maybe, right.maybe])
  println(left.map(inc).show ++ " " ++ right.map(inc).show)
  val two = (1, "b")
  val three = (1, "b", 'c')
  val four = (1, "b", 'c', True)
  println((two.snd, two.fst))
  println((three.thd, three.snd, three.fst))
  println(((four.field4, four.thd), (four.snd, four.fst)))
  println((1, 2).map(fn(n : int) n * 10))
  println([two == (1, "b"), two == (1, "c"), three == three, three == (1, "b", 'd')])
  println(signs([cmp(two, (2, "a")), cmp(two, (1, "a")), cmp(two, two), cmp(three, (1, "b", 'd')), cmp(three, three)]))
  println(().show)
  val v = [10, 20, 30].vector
  val empty : vector<int> = unit/vector()
  println([v.length, empty.length, vector(2, 'x').length, vector(0, 'x').length])
  println([v.list, empty.list, vector(3, 7).list, vector-init(4, fn(i) i * i).list, vector-init(0, fn(i) i).list])
  println([v.at(0), v.at(2), v.at(3), empty.at(0)])
  println(v.map(fn(n : int) n.show).list)
  v.foreach(fn(n : int) print(n))
  v.foreach-indexed(fn(i : int, n : int) print(" " ++ (i + n).show))
  println("")
  val good = try { risky(1) }
  val bad = try { risky(-1) }
  println([outcome(good), outcome(bad)])
  println([good.is-ok, good.is-error, bad.is-ok, bad.is-error])
  println(([good.default(0), bad.default(0)], [good.maybe, bad.maybe]))
  println([outcome(try { good.untry }), outcome(try { bad.untry })])
  println(exn/try({ risky(-1).show }, fn(e) e.show))
  println(catch({ catch({ risky(-1) }, fn(e) throw-exn(e)) }, fn(e) e.message.count))
  println(on-exit({ print("left, ") }, { 5 }))
  println(swapped-in(5))
  println([v == v, v == empty, v == [10, 20, 31].vector])
  println(signs([cmp(v, v), cmp(empty, v), cmp(v, [10, 19].vector)]))
  println([outcome(try { v[1] }), outcome(try { v[3] })])
  println(outcome(try { on-exit({ print("left, ") }, { risky(-1) }) }))
  println(outcome(try { match none { Just(n) -> n } }))
  println(outcome(try { val n : int = throw("untold"); n + 1 }))
  println(outcome(try { (throw("a receiver") : int) + (match none { Just(n) -> n }) }))
  println(catch({ catch({ risky(-1) }, fn(e) (throw-exn(e) : int) + 1) }, fn(e) e.message.count))
  println([try { unless(False) }, try { unless(True) }])
  println((impossible("out of cases") : int) + 1)

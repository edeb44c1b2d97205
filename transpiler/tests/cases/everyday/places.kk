// Every kind of place, and the order in which an update runs.
import std/data/hash-map
import std/data/heap
import std/data/map

struct point( x : int, y : int )
struct world( name : string, rows : vector<vector<point>>, ages : map<string,int>, queue : heap<int> )
struct chain( label : string, items : vector<int>, rest : maybe<chain> )
struct ring( items : vector<int> )

type token
  Word( line : int, text : string )
  Space( line : int )

derive point : show
derive token : show

fun ring/index( r : ring, i : int ) : exn int
  r.items[i % r.items.length]

fun ring/set-index( r : &mut ring, i : int, n : int ) : exn ()
  r.items[i % r.items.length] := n

fun shift( p : &mut point ) : ()
  p.x += p.y
  p.y *= -1

fun replaced( old : a, new : a ) : exn (a, string)
  var slots : vector<a> := ([] : list<a>).vector
  slots.push(old)
  var pair := (([] : list<a>).vector, "")
  pair.fst := slots
  pair.fst[0] := new
  if slots.length > 1 then pair.snd += throw("never")
  (pair.fst[0], pair.snd)

fun say( n : int ) : console int
  print(n)
  n

fun insert-only() : total hash-map<string,int>
  var m : hash-map<string,_> := empty-hash-map()
  m["a"] := 1
  m

pub fun main()
  var w := World("w", vector(2, vector(2, Point(0, 0))), map([("a", 1)]), empty-heap())
  val before = w
  w.rows[say(1)][say(0)].x := say(7)
  w.rows[0].push(Point(2, 2))
  w.name += "orld"
  w.ages["a"] += 1
  w.ages["b"] := w.ages["a"] * 2
  w.queue.push(3)
  println!(" {} {} {} {}", w.name, w.rows, w.ages.list, w.queue.pop)
  println!("{} {} {}", before.name, before.rows[1], before.ages.list)
  println(try({ w.rows[5][0].x := 1; "stored" }, fn(_) "out of range"))

  var places : hash-map<string,vector<point>> := empty-hash-map()
  places["a"] := [Point(1, 1)].vector
  places["a"][0].y -= 3
  println((places["a"], insert-only().list))

  var c := Chain("a", [1].vector, Just(Chain("b", [].vector, Nothing)))
  val old = c
  c.items.push(2)
  c.items[0] := { c.label := "z"; 9 }()
  println((c.label, c.items, old.items))

  var t := Word(1, "a")
  t.line += 1
  var pair := (Point(1, 2), 0)
  pair.fst.y := 5
  var p := pair.fst
  p.shift
  var r := Ring([1, 2].vector)
  r[3] += 5
  println((t, p, r.items))

  var n := 1
  val set-n = fn() { n := 10; 1 }
  n += set-n()
  val cells = [ref(1)].vector
  var held := cells
  held[0] := 4
  println((n, !cells[0]))
  println(replaced(1, 2))

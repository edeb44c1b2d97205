// Shortest routes, with a set for a queue and maps for the graph and the distances.
import std/data/map
import std/data/set

alias graph = map<string,list<(string,int)>>

val roads = [
  "ash birch 7", "ash cedar 9", "ash fir 14", "birch cedar 10", "birch dogwood 15",
  "cedar dogwood 11", "cedar fir 2", "dogwood elm 6", "elm fir 9", "gum hazel 1",
]

fun parse-road( line : string ) : exn (string,string,int)
  match line.split(" ")
    [from, to, miles] -> (from, to, miles.parse-int.expect("not a number: " ++ miles))
    _ -> throw("not a road: " ++ line)

fun connect( g : graph, from : string, to : string, miles : int ) : graph
  g.update(from, [], fn(known) Cons((to, miles), known))

fun build( lines : list<string> ) : exn graph
  lines.map(parse-road).foldl(empty-map()) fn(g, (a, b, miles))
    g.connect(a, b, miles).connect(b, a, miles)

struct reached
  miles : int
  via : maybe<string>

derive reached : show, (==)

fun explore( g : graph, start : string ) : div map<string,reached>
  var best := map([(start, Reached(0, Nothing))])
  var queue := set([(0, start)])
  while { !queue.is-empty }
    val (so-far, town) = queue.minimum.default((0, start))
    queue := queue.remove((so-far, town))
    g.lookup(town).default([]).foreach fn((next, step))
      val total = so-far + step
      if best.lookup(next).maybe(True, fn(old) total < old.miles) then
        best := best.insert(next, Reached(total, Just(town)))
        queue := queue.insert((total, next))
  best

fun route( best : map<string,reached>, town : string ) : div list<string>
  match best.lookup(town)
    Just(Reached(_, Just(before))) -> route(best, before) ++ [town]
    Just(_) -> [town]
    Nothing -> []

fun islands( g : graph ) : div list<set<string>>
  g.keys.map(fn(town) set(g.explore(town).keys)).distinct

pub fun main()
  val g = build(roads)
  val best = g.explore("ash")
  best.list.sort-by(fn((_, r)) r.miles).foreach fn((town, r))
    println(town.pad-right(8) ++ r.miles.show.pad-left(3) ++ "  " ++ best.route(town).join(" > "))
  println(best.filter(fn(_, r) r.via == Just("cedar")))
  println(g.islands)
  println(g.map(fn(edges) edges.map(snd).sum).list.sort-by(snd).last)
  println(best.route("gum"))
  println(try { build(["a b far"]).count })

// Graph search: shortest paths over a pairing heap, a topological order, and a flood fill over a grid of refs.
import std/data/map
import std/data/set

type heap<a>
  Empty
  Heap( least : a, rest : list<heap<a>> )

fun merge( g : heap<a>, h : heap<a>, ?cmp : (a,a) -> order ) : heap<a>
  match (g,h)
    (Empty,_) -> h
    (_,Empty) -> g
    (Heap(x,gs),Heap(y,hs)) -> if x <= y then Heap(x,Cons(h,gs)) else Heap(y,Cons(g,hs))

fun pairs( hs : list<heap<a>>, ?cmp : (a,a) -> order ) : heap<a>
  match hs
    [] -> Empty
    [h] -> h
    Cons(g,Cons(h,rest)) -> merge(merge(g,h), pairs(rest))

struct edge( from : string, to : string, cost : int = 1 )

val roads = [
  Edge("a","b",7), Edge("a","c",9), Edge("a","f",14), Edge("b","c",10), Edge("b","d",15),
  Edge("c","d",11), Edge("c","f",2), Edge("d","e",6), Edge("f","e",9), Edge("x","a"),
]

fun leaving( node : string, ?graph : list<edge> ) : list<edge>
  graph.filter(fn(e) e.from == node)

fun distances( start : string, ?graph : list<edge> ) : div list<(string,int)>
  fun visit( queue : heap<(int,string)>, done : map<string,int> )
    match queue
      Empty -> done
      Heap((d,node),rest) ->
        if done.contains(node) then return visit(pairs(rest), done)
        val next = node.leaving.foldl(pairs(rest)) fn(q,e)
          merge(q, Heap((d + e.cost, e.to), []))
        visit(next, done.insert(node,d))
  val none : list<(string,int)> = []
  visit(Heap((0,start),[]), map(none)).list

fun ordered( ?graph : list<edge> ) : div list<string>
  var seen := set(([] : list<string>))
  var order := []
  fun walk( node : string ) : div ()
    if !seen.contains(node) then
      seen := seen.insert(node)
      leaving(node).foreach(fn(e) walk(e.to))
      order := Cons(node, order)
  graph.map(from).distinct.foreach(walk)
  order

fun regions( rows : list<string> ) : pure list<int>
  val grid = rows.map(fn(row) row.list.map(fn(c) ref(c == '#')).vector).vector
  fun fill( r : int, c : int )
    if r < 0 || c < 0 || r >= grid.length || c >= grid[r].length then 0
    elif !(grid[r][c]) then
      grid[r][c] := False
      1 + [(0,1),(1,0),(0,-1),(-1,0)].map(fn((dr,dc)) fill(r + dr, c + dc)).sum
    else 0
  val sizes =
    with r <- list(0, grid.length - 1).flatmap
    with c <- list(0, grid[r].length - 1).map
    fill(r,c)
  sizes.filter(is-pos).sort.reverse

pub fun main()
  val graph = roads
  distances("a").foreach fn((node,d))
    println(node ++ " " ++ "*".repeat(d / 4).pad-right(6,'.') ++ " " ++ d.show)
  println(distances("e", ?graph = roads.map(fn(e) e(from = e.to, to = e.from))).head)
  println(ordered().join(" < "))
  println(regions(["##..#", "#...#", "..#.#", "#..##"]))

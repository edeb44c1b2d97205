// Finds the shortest path through a grid maze by breadth-first search.
import std/data/hash-map

struct pos( row : int, col : int )

derive pos : show, (==), hash

alias grid = vector<vector<char>>

fun parse( lines : list<string> ) : grid
  lines.map(fn(line) line.list.vector).vector

fun locate( g : grid, wanted : char ) : exn pos
  for r in 0..g.length
    for c in 0..g[r].length
      if g[r][c] == wanted then return Pos(r, c)
  throw(format!("no {wanted} in the maze"))

fun is-open( g : grid, p : pos ) : exn bool
  p.row >= 0 && p.row < g.length && p.col >= 0 && p.col < g[p.row].length && g[p.row][p.col] != '#'

fun neighbours( g : grid, p : pos ) : exn list<pos>
  [(0, 1), (1, 0), (0, -1), (-1, 0)]
    .map(fn((dr, dc)) Pos(p.row + dr, p.col + dc))
    .filter(fn(q) g.is-open(q))

fun shortest( g : grid, start : pos, goal : pos ) : pure maybe<list<pos>>
  var came-from : hash-map<pos,pos> := empty-hash-map()
  var queue : vector<pos> := [].vector
  var head := 0
  queue.push(start)
  came-from[start] := start
  while head < queue.length
    val here = queue[head]
    head += 1
    if here == goal then
      var path := [goal]
      var at := goal
      while at != start
        at := came-from[at]
        path := Cons(at, path)
      return Just(path)
    for next in g.neighbours(here)
      if !came-from.contains(next) then
        came-from[next] := here
        queue.push(next)
  Nothing

fun solve( lines : list<string> )
  var g := parse(lines)
  match shortest(g, g.locate('S'), g.locate('E'))
    Nothing -> println("no way out")
    Just(path) ->
      println!("{} steps", path.length - 1)
      for p in path
        if g[p.row][p.col] == '.' then g[p.row][p.col] := '*'
      for line in g
        println(line.string)

pub fun main()
  solve([
    "S..#......",
    ".#.#.####.",
    ".#...#....",
    ".####..###",
    "......#..E",
    "##.##...#."
  ])
  solve(["S#.", "##E"])

// An item that is read where it lies keeps its value, whatever happens to its vector afterwards.
type tree
  Leaf
  Branch( rows : vector<vector<int>>, left : tree, label : string )

fun keep( xs : vector<vector<int>>, n : int ) : vector<vector<int>>
  if n > 0 then xs.reverse else xs

fun relabel( t : tree ) : exn tree
  match t
    Branch(rows, left, label) ->
      val row = rows[0]
      val short = label.trim
      val next = relabel(left)
      Branch(keep(rows, 1), next, row.length.show ++ short)
    Leaf -> Leaf

fun first-sum( g : vector<vector<int>>, rounds : int, total : int ) : pure int
  val row = g[0]
  if rounds == 0 then total else first-sum(keep(g, row[0]), rounds - 1, total + row.sum)

pub fun main()
  var g := [[1, 2].vector, [3].vector].vector
  val before = g[0]
  g[0][0] := 9
  println((before[0], g[0][0]))
  println(g[0][{ g[0][1] := 7; 1 }()])
  for n in g[0]
    g[0].push(n)
  println(g)
  println(first-sum(g, 3, 0))
  match relabel(Branch(g, Branch(g, Leaf, " in "), " out "))
    Branch(rows, Branch(_, _, inner), outer) -> println((rows[0], inner, outer))
    _ -> ()
  val names = [Just("a"), Nothing].vector
  val later = match names[0]
    Just(name) -> [fn() name ++ "!"]
    Nothing -> []
  println(later.map(fn(f) f()))

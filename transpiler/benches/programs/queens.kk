// Lists all ways to place twelve queens, a row at a time. The placements share their tails.
fun is-free( column : int, distance : int, placed : list<int> ) : bool
  match placed
    Nil -> True
    Cons(other, rest) ->
      column != other && column != other + distance && column != other - distance &&
        is-free(column, distance + 1, rest)

fun continued( column : int, placed : list<int>, found : list<list<int>> ) : div list<list<int>>
  if column == 0 then found
  elif is-free(column, 1, placed) then continued(column - 1, placed, Cons(Cons(column, placed), found))
  else continued(column - 1, placed, found)

fun next-row( size : int, partial : list<list<int>>, found : list<list<int>> ) : div list<list<int>>
  match partial
    Nil -> found
    Cons(placed, rest) -> next-row(size, rest, continued(size, placed, found))

fun placements( size : int, rows : int ) : div list<list<int>>
  if rows == 0 then [[]] else next-row(size, placements(size, rows - 1), Nil)

pub fun main()
  var total := 0
  for size in 8..=12
    total += placements(size, size).length
  println(total)

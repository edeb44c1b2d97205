// Inserts descending keys into a red-black tree that nothing else holds, and folds over it.
type colour
  Red
  Black

type tree
  Empty
  Fork( colour : colour, low : tree, key : int, marked : bool, high : tree )

fun is-red-fork( t : tree ) : bool
  match t
    Fork(Red) -> True
    _ -> False

fun mend-low( low : tree, key : int, marked : bool, high : tree ) : tree
  match low
    Fork(_, Fork(Red,a,k1,m1,b), k2, m2, c) -> Fork(Red, Fork(Black,a,k1,m1,b), k2, m2, Fork(Black,c,key,marked,high))
    Fork(_, a, k1, m1, Fork(Red,b,k2,m2,c)) -> Fork(Red, Fork(Black,a,k1,m1,b), k2, m2, Fork(Black,c,key,marked,high))
    Fork(_, a, k1, m1, b) -> Fork(Black, Fork(Red,a,k1,m1,b), key, marked, high)
    Empty -> Empty

fun mend-high( low : tree, key : int, marked : bool, high : tree ) : tree
  match high
    Fork(_, Fork(Red,a,k1,m1,b), k2, m2, c) -> Fork(Red, Fork(Black,low,key,marked,a), k1, m1, Fork(Black,b,k2,m2,c))
    Fork(_, a, k1, m1, Fork(Red,b,k2,m2,c)) -> Fork(Red, Fork(Black,low,key,marked,a), k1, m1, Fork(Black,b,k2,m2,c))
    Fork(_, a, k1, m1, b) -> Fork(Black, low, key, marked, Fork(Red,a,k1,m1,b))
    Empty -> Empty

fun place( t : tree, key : int, marked : bool ) : tree
  match t
    Empty -> Fork(Red, Empty, key, marked, Empty)
    Fork(Red, low, k, m, high) ->
      if key < k then Fork(Red, place(low,key,marked), k, m, high)
      elif key > k then Fork(Red, low, k, m, place(high,key,marked))
      else Fork(Red, low, key, marked, high)
    Fork(Black, low, k, m, high) ->
      if key < k then
        if low.is-red-fork then mend-low(place(low,key,marked), k, m, high)
        else Fork(Black, place(low,key,marked), k, m, high)
      elif key > k then
        if high.is-red-fork then mend-high(low, k, m, place(high,key,marked))
        else Fork(Black, low, k, m, place(high,key,marked))
      else Fork(Black, low, key, marked, high)

fun add( t : tree, key : int, marked : bool ) : tree
  match place(t, key, marked)
    Fork(_, low, k, m, high) -> Fork(Black, low, k, m, high)
    Empty -> Empty

fun marks( t : tree, total : int ) : int
  match t
    Empty -> total
    Fork(_, low, _, marked, high) -> marks(high, marks(low, total) + (if marked then 1 else 0))

fun fill( n : int, t : tree ) : div tree
  if n == 0 then t else fill(n - 1, add(t, n, n % 10 == 0))

pub fun main()
  println(fill(2000000, Empty).marks(0))

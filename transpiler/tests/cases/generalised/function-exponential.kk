// Computing `p` at each use would take exponential time.
fun count(xs : list<int>) : (int, c -> c)
  match xs
    Nil -> (0, id)
    Cons(_, rest) ->
      val p = count(rest)
      ((p.snd)(p.fst) + 1, p.snd)
pub fun main()
  println(count(list(1,50)).fst)

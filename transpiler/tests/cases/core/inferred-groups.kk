// Functions that call each other are inferred together, each at its own type variables.
fun even(xs : list<a>)
  match xs
    Nil -> Nil
    Cons(x, r) -> Cons(x, odd(r))
fun odd(xs : list<a>)
  match xs
    Nil -> Nil
    Cons(_, r) -> even(r)
type tree<a> { Node(v : a, kids : list<tree<a>>) }
fun tree/flat(t : tree<a>) Cons(t.v, forest/flat(t.kids))
fun forest/flat(ts : list<tree<b>>)
  match ts
    Nil -> Nil
    Cons(t, r) -> flat(t) ++ flat(r)
pub fun main()
  println(even([1,2,3]))
  println(odd(["a","b"]))
  println(flat(Node(1, [Node(2, [])])))

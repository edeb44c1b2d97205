// `println` wants a total `show`.
type expr { Num(n : int); Call(args : list<expr>) }
fun expr/show(e : expr) : div string
  match e
    Num(n) -> n.show
    Call(args) -> args.show
pub fun main()
  println(Num(1))  // error: unresolved expr/show effect
fun expr/(==)(a : expr, b : expr) : div bool
  match (a, b)
    (Call(xs), Call(ys)) -> xs == ys  // error: unresolved expr/(==) effect
    _ -> False

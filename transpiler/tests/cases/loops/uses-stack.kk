// A loop would have to keep a closure that Rust only lends.
type snoc
  Lin
  Snoc( before : snoc, last : int )

pub fun stacked( n : int, f : int -> int ) : div bool
  pile(n, f).is-snoc

fun pile( n : int, f : int -> int ) : div snoc
  if n == 0 then Lin else Snoc(pile(n - 1, fn(x) f(x) + 1), f(n))  // warning: uses-stack loop

pub fun main()
  println(stacked(3, inc))

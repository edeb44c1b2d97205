// A match is total exactly when no value escapes it.
type never

fun certain( e : either<(int, never), maybe<never>> ) : int
  match e
    Right(Nothing) -> 1

fun diagonal( p : (bool, bool, bool) ) : int
  match p
    (True, False, _) -> 1
    (_, True, False) -> 2
    (False, _, True) -> 3
    (True, True, True) -> 4
    (False, False, False) -> 5

fun sizes( xs : list<maybe<()>> ) : int
  match xs
    [] -> 0
    [Just(())] -> 1
    Cons(Nothing) | otherwise -> 2
    Cons(_, Cons(_, _)) -> 3

pub fun main()
  println([certain(Right(Nothing)), diagonal((False, False, False)), sizes([Just(()), Nothing])])

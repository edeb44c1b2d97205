fun diagonal( p : (bool, bool, bool) ) : int
  match p  // error: effect (True,True,True)
    (True, False, _) -> 1
    (_, True, False) -> 2
    (False, _, True) -> 3
    (False, False, False) -> 5

fun sizes( xs : list<maybe<int>> ) : int
  match xs  // error: effect Cons(Just(_),Nil)
    [] -> 0
    [Just(0)] -> 1
    Cons(Nothing, _) -> 2
    Cons(_, Cons(_, _)) -> 3

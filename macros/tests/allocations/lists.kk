pub fun doubled( xs : list<int> ) : list<int>
  xs.map(fn(x) x * 2)

pub fun evens( xs : list<int> ) : list<int>
  xs.filter(is-even)

// The same by hand: each rebuilds the cell that it has just matched.
pub fun raised( xs : list<int> ) : list<int>
  match xs
    Nil -> Nil
    Cons(x, rest) -> Cons(x + 1, raised(rest))

pub fun odds( xs : list<int> ) : list<int>
  match xs
    Nil -> Nil
    Cons(x, rest) -> if x.is-odd then Cons(x, odds(rest)) else odds(rest)

pub fun reversed-onto( xs : list<int>, done : list<int> ) : list<int>
  match xs
    Nil -> done
    Cons(x, rest) -> reversed-onto(rest, Cons(x, done))

pub fun countdown( n : int ) : div list<int>
  if n == 0 then Nil else Cons(n, countdown(n - 1))

pub fun past-a-prefix( xs : list<int> ) : list<int>
  ([1, 2] ++ xs).tail

pub fun first-of-both( xs : list<int> ) : int
  match [7] ++ xs
    Cons(x, _) -> x
    Nil -> 0

pub fun sum-of-both( xs : list<int> ) : int
  (xs ++ xs).sum

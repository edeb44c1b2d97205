// Leans chains of sums and products to the right, and then folds their constants.
type term
  Unknown( n : int )
  Constant( n : int )
  Sum( l : term, r : term )
  Product( l : term, r : term )

fun grow( depth : int, seed : int ) : div term
  if depth == 0 then (if seed % 7 == 0 then Unknown(seed) else Constant(seed % 10))
  elif depth % 4 == 0 then Product(grow(depth - 1, seed + 1), grow(depth - 1, seed * 3 % 1009))
  else Sum(grow(depth - 1, seed + 2), grow(depth - 1, seed * 5 % 1009))

fun chain-sum( first : term, rest : term ) : term
  match first
    Sum(l,r) -> Sum(l, chain-sum(r, rest))
    _ -> Sum(first, rest)

fun chain-product( first : term, rest : term ) : term
  match first
    Product(l,r) -> Product(l, chain-product(r, rest))
    _ -> Product(first, rest)

fun lean( t : term ) : term
  match t
    Sum(l,r) -> chain-sum(lean(l), lean(r))
    Product(l,r) -> chain-product(lean(l), lean(r))
    _ -> t

fun folded( t : term ) : term
  match t
    Sum(l,r) -> match (folded(l), folded(r))
      (Constant(a), Constant(b)) -> Constant((a + b) % 1000003)
      (Constant(a), Sum(Constant(b), rest)) -> Sum(Constant((a + b) % 1000003), rest)
      (other, Sum(Constant(b), rest)) -> Sum(Constant(b), Sum(other, rest))
      (a, b) -> Sum(a, b)
    Product(l,r) -> match (folded(l), folded(r))
      (Constant(a), Constant(b)) -> Constant(a * b % 1000003)
      (Constant(a), Product(Constant(b), rest)) -> Product(Constant(a * b % 1000003), rest)
      (a, b) -> Product(a, b)
    _ -> t

fun worth( t : term ) : int
  match t
    Unknown(n) -> n
    Constant(n) -> n
    Sum(l,r) -> (worth(l) + worth(r)) % 1000003
    Product(l,r) -> worth(l) * worth(r) % 1000003

pub fun main()
  var total := 0
  for seed in 1..=10
    total += grow(19, seed).lean.folded.worth
  println(total)

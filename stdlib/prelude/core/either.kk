// `either<a,b>` is `Left(a)` or `Right(b)`.

// The value of a `Right`.
pub fun maybe( e : either<a,b> ) : maybe<b>
  match e
    Left(_) -> Nothing
    Right(x) -> Just(x)

// Changes the value of a `Right`.
pub fun map( e : either<a,b>, f : b -> e c ) : e either<a,c>
  match e
    Left(x) -> Left(x)
    Right(x) -> Right(f(x))

// As in `Left(1)`.
pub fun show( e : either<a,b>, ?left/show : a -> e string, ?right/show : b -> e string ) : e string
  match e
    Left(x) -> "Left(" ++ ?left/show(x) ++ ")"
    Right(x) -> "Right(" ++ ?right/show(x) ++ ")"

// Whether they are on one side, with equal values.
pub fun (==)( x : either<a,b>, y : either<a,b>, ?left/(==) : (a,a) -> bool, ?right/(==) : (b,b) -> bool ) : bool
  match (x, y)
    (Left(a), Left(b)) -> ?left/(==)(a, b)
    (Right(a), Right(b)) -> ?right/(==)(a, b)
    _ -> False

// Their order, with every `Left` first.
pub fun cmp( x : either<a,b>, y : either<a,b>, ?left/cmp : (a,a) -> order, ?right/cmp : (b,b) -> order ) : order
  match (x, y)
    (Left(a), Left(b)) -> ?left/cmp(a, b)
    (Right(a), Right(b)) -> ?right/cmp(a, b)
    (Left(_), Right(_)) -> Lt
    (Right(_), Left(_)) -> Gt

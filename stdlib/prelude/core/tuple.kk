// Tuples of up to five parts. Each part has an implicit of its own, named after its selector.

// `()`.
pub fun unit/show( u : () ) : string
  "()"

// Always `True`.
pub fun unit/(==)( x : (), y : () ) : bool
  True

// Always `Eq`.
pub fun unit/cmp( x : (), y : () ) : order
  Eq

// `f` of both parts.
pub fun tuple2/map( t : (a,a), f : a -> e b ) : e (b,b)
  val (x, y) = t
  (f(x), f(y))

// As in `(1,2)`.
pub fun tuple2/show( x : (a,b), ?fst/show : a -> e string, ?snd/show : b -> e string ) : e string
  val (x1, x2) = x
  "(" ++ ?fst/show(x1) ++ "," ++ ?snd/show(x2) ++ ")"

// Whether all parts are equal.
pub fun tuple2/(==)( x : (a,b), y : (a,b), ?fst/(==) : (a,a) -> bool, ?snd/(==) : (b,b) -> bool ) : bool
  val (x1, x2) = x
  val (y1, y2) = y
  ?fst/(==)(x1, y1) && ?snd/(==)(x2, y2)

// The order of the first parts that differ.
pub fun tuple2/cmp( x : (a,b), y : (a,b), ?fst/cmp : (a,a) -> order, ?snd/cmp : (b,b) -> order ) : order
  val (x1, x2) = x
  val (y1, y2) = y
  match ?fst/cmp(x1, y1)
    Eq -> ?snd/cmp(x2, y2)
    decided -> decided

// As in `(1,2,3)`.
pub fun tuple3/show( x : (a,b,c), ?fst/show : a -> e string, ?snd/show : b -> e string,
    ?thd/show : c -> e string ) : e string
  val (x1, x2, x3) = x
  "(" ++ ?fst/show(x1) ++ "," ++ ?snd/show(x2) ++ "," ++ ?thd/show(x3) ++ ")"

// Whether all parts are equal.
pub fun tuple3/(==)( x : (a,b,c), y : (a,b,c), ?fst/(==) : (a,a) -> bool, ?snd/(==) : (b,b) -> bool,
    ?thd/(==) : (c,c) -> bool ) : bool
  val (x1, x2, x3) = x
  val (y1, y2, y3) = y
  ?fst/(==)(x1, y1) && ?snd/(==)(x2, y2) && ?thd/(==)(x3, y3)

// The order of the first parts that differ.
pub fun tuple3/cmp( x : (a,b,c), y : (a,b,c), ?fst/cmp : (a,a) -> order, ?snd/cmp : (b,b) -> order,
    ?thd/cmp : (c,c) -> order ) : order
  val (x1, x2, x3) = x
  val (y1, y2, y3) = y
  match ?fst/cmp(x1, y1)
    Eq -> match ?snd/cmp(x2, y2)
      Eq -> ?thd/cmp(x3, y3)
      decided -> decided
    decided -> decided

// As in `(1,2,3,4)`.
pub fun tuple4/show( x : (a,b,c,d), ?fst/show : a -> e string, ?snd/show : b -> e string, ?thd/show : c -> e string,
    ?field4/show : d -> e string ) : e string
  val (x1, x2, x3, x4) = x
  "(" ++ ?fst/show(x1) ++ "," ++ ?snd/show(x2) ++ "," ++ ?thd/show(x3) ++ "," ++ ?field4/show(x4) ++ ")"

// Whether all parts are equal.
pub fun tuple4/(==)( x : (a,b,c,d), y : (a,b,c,d), ?fst/(==) : (a,a) -> bool, ?snd/(==) : (b,b) -> bool,
    ?thd/(==) : (c,c) -> bool, ?field4/(==) : (d,d) -> bool ) : bool
  val (x1, x2, x3, x4) = x
  val (y1, y2, y3, y4) = y
  ?fst/(==)(x1, y1) && ?snd/(==)(x2, y2) && ?thd/(==)(x3, y3) && ?field4/(==)(x4, y4)

// The order of the first parts that differ.
pub fun tuple4/cmp( x : (a,b,c,d), y : (a,b,c,d), ?fst/cmp : (a,a) -> order, ?snd/cmp : (b,b) -> order,
    ?thd/cmp : (c,c) -> order, ?field4/cmp : (d,d) -> order ) : order
  val (x1, x2, x3, x4) = x
  val (y1, y2, y3, y4) = y
  match ?fst/cmp(x1, y1)
    Eq -> match ?snd/cmp(x2, y2)
      Eq -> match ?thd/cmp(x3, y3)
        Eq -> ?field4/cmp(x4, y4)
        decided -> decided
      decided -> decided
    decided -> decided

// As in `(1,2,3,4,5)`.
pub fun tuple5/show( x : (a,b,c,d,f), ?fst/show : a -> e string, ?snd/show : b -> e string, ?thd/show : c -> e string,
    ?field4/show : d -> e string, ?field5/show : f -> e string ) : e string
  val (x1, x2, x3, x4, x5) = x
  "(" ++ ?fst/show(x1) ++ "," ++ ?snd/show(x2) ++ "," ++ ?thd/show(x3) ++ "," ++ ?field4/show(x4) ++ "," ++ ?field5/show(x5) ++ ")"

// Whether all parts are equal.
pub fun tuple5/(==)( x : (a,b,c,d,f), y : (a,b,c,d,f), ?fst/(==) : (a,a) -> bool, ?snd/(==) : (b,b) -> bool,
    ?thd/(==) : (c,c) -> bool, ?field4/(==) : (d,d) -> bool, ?field5/(==) : (f,f) -> bool ) : bool
  val (x1, x2, x3, x4, x5) = x
  val (y1, y2, y3, y4, y5) = y
  ?fst/(==)(x1, y1) && ?snd/(==)(x2, y2) && ?thd/(==)(x3, y3) && ?field4/(==)(x4, y4) && ?field5/(==)(x5, y5)

// The order of the first parts that differ.
pub fun tuple5/cmp( x : (a,b,c,d,f), y : (a,b,c,d,f), ?fst/cmp : (a,a) -> order, ?snd/cmp : (b,b) -> order,
    ?thd/cmp : (c,c) -> order, ?field4/cmp : (d,d) -> order, ?field5/cmp : (f,f) -> order ) : order
  val (x1, x2, x3, x4, x5) = x
  val (y1, y2, y3, y4, y5) = y
  match ?fst/cmp(x1, y1)
    Eq -> match ?snd/cmp(x2, y2)
      Eq -> match ?thd/cmp(x3, y3)
        Eq -> match ?field4/cmp(x4, y4)
          Eq -> ?field5/cmp(x5, y5)
          decided -> decided
        decided -> decided
      decided -> decided
    decided -> decided

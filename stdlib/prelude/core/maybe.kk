// `maybe<a>` is `Nothing` or `Just(a)`.

// `onJust` of the value, or else `onNothing`.
pub fun maybe( m : maybe<a>, onNothing : b, onJust : a -> e b ) : e b
  match m
    Just(x) -> onJust(x)
    Nothing -> onNothing

// The value, or else `nothing`.
pub fun default( m : maybe<a>, nothing : a ) : a
  match m
    Just(x) -> x
    Nothing -> nothing

// The value. For `Nothing` it throws, and names the caller's place.
pub fun unjust( m : maybe<a>, ?kk-file-line : string ) : exn a
  match m
    Just(x) -> x
    Nothing -> throw("unexpected Nothing in " ++ ?kk-file-line)

// The value. For `Nothing` it throws this message.
pub fun expect( m : maybe<a>, error-msg : string ) : exn a
  match m
    Just(x) -> x
    Nothing -> throw(error-msg)

// Changes the value.
pub fun map( m : maybe<a>, f : a -> e b ) : e maybe<b>
  match m
    Just(x) -> Just(f(x))
    Nothing -> Nothing

// The first that has a value. Both are evaluated.
pub fun (||)( m1 : maybe<a>, m2 : maybe<a> ) : maybe<a>
  match m1
    Just(x) -> Just(x)
    Nothing -> m2

// Whether there is a value.
pub fun bool( mb : maybe<a> ) : bool
  is-just(mb)

// Whether both are `Nothing`, or have equal values.
pub fun (==)( mb1 : maybe<a>, mb2 : maybe<a>, ?(==) : (a,a) -> bool ) : bool
  match (mb1, mb2)
    (Just(x), Just(y)) -> ?(==)(x, y)
    (Nothing, Nothing) -> True
    _ -> False

// Their order, with `Nothing` first.
pub fun cmp( mb1 : maybe<a>, mb2 : maybe<a>, ?cmp : (a,a) -> order ) : order
  match (mb1, mb2)
    (Just(x), Just(y)) -> ?cmp(x, y)
    (Nothing, Nothing) -> Eq
    (Nothing, Just(_)) -> Lt
    (Just(_), Nothing) -> Gt

// As in `Just(1)`.
pub fun show( mb : maybe<a>, ?show : a -> e string ) : e string
  match mb
    Just(x) -> "Just(" ++ ?show(x) ++ ")"
    Nothing -> "Nothing"

// What follows yields.

// `Right` of the value, or else `Left` of the error.
pub fun ok-or( m : maybe<a>, error : b ) : either<b,a>
  match m
    Just(x) -> Right(x)
    Nothing -> Left(error)

// What `f` gives for the value, if there is one.
pub fun flatmap( m : maybe<a>, f : a -> e maybe<b> ) : e maybe<b>
  match m
    Just(x) -> f(x)
    Nothing -> Nothing

// The value, if it passes.
pub fun filter( m : maybe<a>, pred : a -> e bool ) : e maybe<a>
  match m
    Just(x) -> if pred(x) then Just(x) else Nothing
    Nothing -> Nothing

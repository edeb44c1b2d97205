// `list<a>` is `Nil` or `Cons(head, tail)`. No function here needs more stack for a longer list.

// The list of one item.
pub fun single( x : a ) : list<a>
  Cons(x, Nil)

// The integers from `lo` to `hi`, both included.
pub extern list( lo : int, hi : int ) : list<int>
  rust inline "list::range(#1, #2)"

// `lo`, `lo + stride` and so on, up to `hi`. Empty unless the stride is positive.
pub extern stride/list( lo : int, hi : int, stride : int ) : list<int>
  rust inline "list::stride(#1, #2, #3)"

// `f` of each integer from `lo` to `hi`.
pub extern function/list( lo : int, hi : int, f : int -> e a ) : e list<a>
  rust inline "list::generate(#1, #2, #3)"

// The characters from `lo` to `hi`.
pub extern char/list( lo : char, hi : char ) : list<char>
  rust inline "list::characters(#1, #2)"

// The list of the value, if there is one.
pub fun maybe/list( m : maybe<a> ) : list<a>
  match m
    Just(x) -> Cons(x, Nil)
    Nothing -> Nil

// `n` times the same item.
pub extern replicate( x : a, n : int ) : list<a>
  rust inline "list::replicate(#1, #2)"

// Whether there is no item.
pub extern is-empty( xs : list<a> ) : bool
  rust inline "list::is_empty(&#1)"

// The number of items.
pub extern length( xs : list<a> ) : int
  rust inline "list::length(&#1)"

// The first item.
pub extern head( xs : list<a> ) : maybe<a>
  rust inline "list::head(&#1)"

// The first item, or else the default.
pub fun ordefault/head( xs : list<a>, default : a ) : a
  match xs
    Cons(x, _) -> x
    Nil -> default

// All but the first item.
pub extern tail( xs : list<a> ) : list<a>
  rust inline "list::tail(&#1)"

// The last item.
pub extern last( xs : list<a> ) : maybe<a>
  rust inline "list::last(&#1)"

// All but the last item.
pub extern init( xs : list<a> ) : list<a>
  rust inline "list::init(&#1)"

// The first `n` items, or all if there are fewer.
pub extern take( xs : list<a>, n : int ) : list<a>
  rust inline "list::take(&#1, #2)"

// What follows the first `n` items.
pub extern drop( xs : list<a>, n : int ) : list<a>
  rust inline "list::skip(&#1, #2)"

// `take` and `drop` together.
pub extern split( xs : list<a>, n : int ) : (list<a>,list<a>)
  rust inline "list::split(&#1, #2)"

// The items before the first that fails.
pub extern take-while( xs : list<a>, predicate : a -> e bool ) : e list<a>
  rust inline "list::take_while(&#1, #2)"

// The items from the first that fails.
pub extern drop-while( xs : list<a>, predicate : a -> e bool ) : e list<a>
  rust inline "list::skip_while(&#1, #2)"

// `take-while` and `drop-while` together.
pub extern span( xs : list<a>, predicate : a -> e bool ) : e (list<a>,list<a>)
  rust inline "list::span(&#1, #2)"

// One list after the other, in time linear in the first.
pub extern (++)( xs : list<a>, ys : list<a> ) : list<a>
  rust inline "list::append(#1, #2)"

// The same as `(++)`.
pub extern append( xs : list<a>, ys : list<a> ) : list<a>
  rust inline "list::append(#1, #2)"

// The items in the opposite order.
pub extern reverse( xs : list<a> ) : list<a>
  rust inline "list::reverse(#1)"

// `xs` reversed, and then `tl`.
pub extern reverse-append( xs : list<a>, tl : list<a> ) : list<a>
  rust inline "list::reverse_append(#1, #2)"

// The lists, one after the other.
pub extern concat( xss : list<list<a>> ) : list<a>
  rust inline "list::concat(#1)"

// The value of each `Just`.
pub extern concat-maybe( xs : list<maybe<a>> ) : list<a>
  rust inline "list::concat_maybe(&#1)"

// Puts `sep` between each two items.
pub extern intersperse( xs : list<a>, sep : a ) : list<a>
  rust inline "list::intersperse(&#1, #2)"

// Pairs the items, as far as the shorter list goes.
pub extern zip( xs : list<a>, ys : list<b> ) : list<(a,b)>
  rust inline "list::zip(&#1, &#2)"

// `f` of each pair that `zip` makes.
pub extern zipwith( xs : list<a>, ys : list<b>, f : (a,b) -> e c ) : e list<c>
  rust inline "list::zip_with(&#1, &#2, #3)"

// `zipwith`, with each position from 0.
pub extern zipwith-indexed( xs0 : list<a>, ys0 : list<b>, f : (int,a,b) -> e c ) : e list<c>
  rust inline "list::zip_indexed(&#1, &#2, #3)"

// A list for each part of the pairs.
pub extern unzip( xs : list<(a,b)> ) : (list<a>,list<b>)
  rust inline "list::unzip(&#1)"

// A list for each part of the triples.
pub extern unzip3( xs : list<(a,b,c)> ) : (list<a>,list<b>,list<c>)
  rust inline "list::unzip3(&#1)"

// `f` of each item, from first to last.
pub extern map( xs : list<a>, f : a -> e b ) : e list<b>
  rust inline "list::map(&#1, #2)"

// `map`, with each position from 0.
pub extern map-indexed( xs : list<a>, f : (idx : int, value : a) -> e b ) : e list<b>
  rust inline "list::map_indexed(&#1, #2)"

// The action's values before its first `Nothing`.
pub extern map-while( xs : list<a>, action : a -> e maybe<b> ) : e list<b>
  rust inline "list::map_while(&#1, #2)"

// The lists that `f` gives, one after the other.
pub extern flatmap( xs : list<a>, f : a -> e list<b> ) : e list<b>
  rust inline "list::flat_map(&#1, #2)"

// The value of each `Just` that `f` gives.
pub extern flatmap-maybe( xs : list<a>, f : a -> e maybe<b> ) : e list<b>
  rust inline "list::filter_map(&#1, #2)"

// The value of each `Just` that `pred` gives.
pub extern filter-map( xs : list<a>, pred : a -> e maybe<b> ) : e list<b>
  rust inline "list::filter_map(&#1, #2)"

// The items that pass.
pub extern filter( xs : list<a>, pred : a -> e bool ) : e list<a>
  rust inline "list::filter(&#1, #2)"

// The items that fail.
pub extern remove( xs : list<a>, pred : a -> e bool ) : e list<a>
  rust inline "list::remove(&#1, #2)"

// The items that pass, and those that fail.
pub extern partition( xs : list<a>, pred : a -> e bool ) : e (list<a>,list<a>)
  rust inline "list::partition(&#1, #2)"

// Folds from the first item to the last.
pub extern foldl( xs : list<a>, z : b, f : (b,a) -> e b ) : e b
  rust inline "list::fold_left(&#1, #2, #3)"

// Folds from the last item to the first.
pub extern foldr( xs : list<a>, z : b, f : (a,b) -> e b ) : e b
  rust inline "list::fold_right(&#1, #2, #3)"

// `foldl` that starts with the first item. Throws if there is none.
pub fun foldl1( xs : list<a>, f : (a,a) -> <exn|e> a ) : <exn|e> a
  match xs
    Cons(first, rest) -> foldl(rest, first, f)
    Nil -> throw("unexpected Nil in std/core/list/foldl1")

// `foldl1` of the reversed list, so `f` takes the total first.
pub fun foldr1( xs : list<a>, f : (a,a) -> <exn|e> a ) : <exn|e> a
  foldl1(reverse(xs), f)

// Runs the action on each item.
pub extern foreach( xs : list<a>, action : a -> e () ) : e ()
  rust "intrinsic::list_foreach"

// `foreach`, with each position from 0.
pub extern foreach-indexed( xs : list<a>, action : (int,a) -> e () ) : e ()
  rust inline "list::foreach_indexed(&#1, #2)"

// Runs the action on each item until it gives a `Just`, which is the result.
pub extern foreach-while( xs : list<a>, action : a -> e maybe<b> ) : e maybe<b>
  rust inline "list::find_map(&#1, #2)"

// The first item that passes.
pub extern find( xs : list<a>, pred : a -> e bool ) : e maybe<a>
  rust inline "list::find(&#1, #2)"

// The first `Just` that `pred` gives.
pub extern find-maybe( xs : list<a>, pred : a -> e maybe<b> ) : e maybe<b>
  rust inline "list::find_map(&#1, #2)"

// The value of the first pair whose key passes.
pub extern lookup( xs : list<(a,b)>, pred : a -> e bool ) : e maybe<b>
  rust inline "list::lookup(&#1, #2)"

// The position of the first item that passes, or -1.
pub extern index-of( xs : list<a>, pred : a -> e bool ) : e int
  rust inline "list::index_of(&#1, #2)"

// Whether every item passes.
pub extern all( xs : list<a>, predicate : a -> e bool ) : e bool
  rust inline "list::all(&#1, #2)"

// Whether some item passes.
pub extern any( xs : list<a>, predicate : a -> e bool ) : e bool
  rust inline "list::any(&#1, #2)"

// Whether some item equals `x`.
pub extern default/list/contains( xs : list<a>, x : a, ?(==) : (a,a) -> bool ) : bool
  rust inline "list::contains(&#1, #2, #3)"

// The first of each group of equal items, in quadratic time.
pub extern default/list/distinct( xs : list<a>, ?(==) : (a,a) -> bool ) : list<a>
  rust inline "list::distinct(&#1, #2)"

// The items in rising order. Equal ones keep theirs.
pub extern default/list/sort( xs : list<a>, ?cmp : (a,a) -> order ) : list<a>
  rust inline "list::sort(&#1, #2)"

// `sort` by a key, which is computed once for each item.
pub fun default/list/sort-by( xs : list<a>, key : a -> e b, ?cmp : (b,b) -> order ) : e list<a>
  val keyed = list/map(xs, fn(x) (key(x), x))
  val sorted = list/sort(keyed, fn((a, _), (b, _)) ?cmp(a, b))
  list/map(sorted, fn((_, x)) x)

// The sum.
pub extern sum( xs : list<int> ) : int
  rust "intrinsic::sum"

// The least item. For no items it is the default, or 0.
pub extern minimum( xs : list<int>, default : ? int ) : int
  rust inline "list::minimum(&#1, #2)"

// The greatest item. For no items it is the default, or 0.
pub extern maximum( xs : list<int>, default : ? int ) : int
  rust inline "list::maximum(&#1, #2)"

// The first of the least items.
pub extern default/cmp/minimum( xs : list<a>, ?cmp : (a,a) -> order ) : maybe<a>
  rust inline "list::least(&#1, #2)"

// The first of the greatest items.
pub extern default/cmp/maximum( xs : list<a>, ?cmp : (a,a) -> order ) : maybe<a>
  rust inline "list::greatest(&#1, #2)"

// Whether they have the same length and equal items.
pub extern (==)( xs : list<a>, ys : list<a>, ?(==) : (a,a) -> bool ) : bool
  rust inline "list::equal(&#1, &#2, #3)"

// Their order as in a dictionary.
pub extern cmp( xs : list<a>, ys : list<a>, ?cmp : (a,a) -> order ) : order
  rust inline "list::compare(&#1, &#2, #3)"

// As in `[1,2]`.
pub extern show( xs : list<a>, ?show : a -> e string ) : e string
  rust inline "list::show(&#1, #2)"

// `show`, with this function for the items.
pub extern show-list( xs : list<a>, show-elem : a -> e string ) : e string
  rust inline "list::show(&#1, #2)"

// The strings, one after the other.
pub fun join( xs : list<string> ) : string
  joinsep/join(xs, "")

// The strings, with `sep` between each two.
pub extern joinsep/join( xs : list<string>, sep : string ) : string
  rust inline "text::join(&#1, &#2)"

// The strings, with `end` after each.
pub extern join-end( xs : list<string>, end : string ) : string
  rust inline "text::join_terminated(&#1, &#2)"

// The strings, from last to first.
pub fun reverse-join( xs : list<string> ) : string
  joinsep/join(list/reverse(xs), "")

// Splits at each line feed.
pub extern lines( s : string ) : list<string>
  rust inline r#"text::split(&#1, "\n")"#

// The strings, with a line feed between each two.
pub fun unlines( xs : list<string> ) : string
  joinsep/join(xs, "\n")

// `f` of each character.
pub extern string/map( s : string, f : char -> e char ) : e string
  rust inline "text::map(&#1, #2)"

// What follows yields.

// `xs[i]`: the item at a position from 0, in linear time.
pub fun index( xs : list<a>, i : int ) : maybe<a>
  if i < 0 then Nothing else list/head(list/drop(xs, i))

// The number of items that pass.
pub fun count( xs : list<a>, pred : a -> e bool ) : e int
  list/foldl(xs, 0, fn(n, x) if pred(x) then n + 1 else n)

// The product.
pub fun product( xs : list<int> ) : int
  list/foldl(xs, 1, int/(*))

// The list itself, so that `.list` can end any chain over one of Rust's iterators.
pub fun identity/list( xs : list<a> ) : list<a>
  xs

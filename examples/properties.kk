// A property tester. The type of a property decides how its inputs are made, shrunk and shown.
fun next( seed : int ) : int
  (seed * 48271 + 11) % 2147483647

fun int/sample( seed : int ) : int
  seed.next / 7 % 100

fun list/sample( seed : int, ?sample : int -> a ) : list<a>
  list(1, seed.next / 7 % 6).map(fn(index) ?sample(next(seed + index * 7919)))

fun pair/sample( seed : int, ?fst/sample : int -> a, ?snd/sample : int -> b ) : (a,b)
  (fst/sample(seed), snd/sample(next(seed + 1)))

fun int/shrink( n : int ) : list<int>
  if n == 0 then [] else [0, n / 2, n - 1]

fun list/shrink( xs : list<a>, ?shrink : a -> list<a> ) : list<list<a>>
  match xs
    Nil -> []
    Cons(x, rest) ->
      val simpler-heads = ?shrink(x).map(fn(y) Cons(y, rest))
      [rest] ++ simpler-heads ++ list/shrink(rest).map(fn(ys) Cons(x, ys))

fun pair/shrink( p : (a,b), ?fst/shrink : a -> list<a>, ?snd/shrink : b -> list<b> ) : list<(a,b)>
  fst/shrink(p.fst).map(fn(x) (x, p.snd)) ++ snd/shrink(p.snd).map(fn(y) (p.fst, y))

fun smallest( failing : a, holds : a -> bool, ?shrink : a -> list<a> ) : div a
  match ?shrink(failing).find(fn(x) !holds(x))
    Just(simpler) -> smallest(simpler, holds)
    Nothing       -> failing

fun check( name : string, holds : a -> bool, ?sample : int -> a, ?shrink : a -> list<a>, ?show : a -> string ) : io ()
  match list(1, 100).map(fn(run) ?sample(next(run))).find(fn(x) !holds(x))
    Nothing      -> println(name ++ ": holds")
    Just(input)  -> println(name ++ ": fails for " ++ ?show(smallest(input, holds)))

pub fun main()
  check("reversing twice", fn(xs : list<int>) xs.reverse.reverse == xs)
  check("lists are sorted", fn(xs : list<int>) xs.sort == xs)
  check("appending commutes", fn(p : (list<int>, list<int>)) p.fst ++ p.snd == p.snd ++ p.fst)

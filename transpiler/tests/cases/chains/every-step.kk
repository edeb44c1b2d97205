// Each step gives in a loop what it gives alone. `whole` keeps the list from being fused.
fun whole( xs : list<a> ) : list<a>
  match xs
    Cons(x, rest) -> Cons(x, whole(rest))
    Nil -> Nil

fun both( fused : a, plain : a, ?show : a -> string ) : console ()
  println(if fused.show == plain.show then fused.show else "DIFFERS " ++ fused.show ++ plain.show)

fun half( n : int ) : maybe<int>
  if n.is-even then Just(n / 2) else Nothing

pub fun main()
  val ns = whole(list(1, 7))
  val text = "to be, or not to be, a word that is too long to be held inline"
  val ws = whole(text.words)
  both(list(1, 7).map-indexed(fn(i, n) i * n), ns.map-indexed(fn(i, n) i * n))
  both(list(2, 9, 2).map-while(fn(n) if n < 7 then half(n) else Nothing), [1, 2, 3])
  both(list(1, 7).filter-map(half), ns.filter-map(half))
  both(list(1, 7).remove(is-odd).reverse.take(2), [6, 4])
  both(list(1, 7).take-while(fn(n) n != 4), ns.take-while(fn(n) n != 4))
  both(list(1, 7).drop-while(is-odd), ns.drop-while(is-odd))
  both(list(1, 7).drop(5), ns.drop(5))
  both(list(1, 7).tail.take(-1), [])
  both(list(1, 3).flatmap(fn(n) list(1, n)), [1, 1, 2, 1, 2, 3])
  both(list(1, 4).flatmap(fn(n) if n.is-odd then [n, n] else []).take(3), [1, 1, 3])
  both(list(1, 3).flatmap(fn(n) whole(list(n, 3))), [1, 2, 3, 2, 3, 3])
  both(list(1, 3).map(fn(n) whole([n, 0])).concat.length, 6)
  both((list(1, 2) ++ ns ++ [9]).sum, 40)
  both(list(1, 3, fn(n) n * n).last, Just(9))
  both(vector-init(4, fn(i) i + 1).list.foldl(1, (*)), 24)
  both(list(1, 7).find(fn(n) n > 4), Just(5))
  both(list(1, 7).find-maybe(half), Just(1))
  both(list(1, 7).index-of(fn(n) n == 3), 2)
  both(list(1, 7).map(fn(n) n * 2).index-of(fn(n) n > 5), 2)
  both((list(1, 7).all(is-pos), list(1, 7).any(is-neg), list(1, 7).contains(7)), (True, False, True))
  both((list(3, 2).is-empty, list(3, 2).head, list(3, 5).head), (True, Nothing, Just(3)))
  both((list(3, 5).minimum, list(3, 5).maximum, list(3, 2).maximum(8)), (3, 5, 8))
  both(text.words.map(to-upper).join("-"), ws.map(to-upper).whole.join("-"))
  both(text.split(", ").sort.reverse.join, text.split(", ").whole.sort.whole.reverse.whole.join)
  both(text.list.filter(is-alpha).take(6).string, "tobeor")
  both("añb".split("").map(count), [1, 1, 1])
  both(ws.filter(fn(w) w.count > 3).sort.take(2).vector.list, ["held", "inline"])
  both(ws.map(fn(w) (w.count, w)).sort.drop(15).map(snd), ["inline"])
  both(ns.zip(ns.drop(1)).map(fn((a, b)) a * b).sum, 112)
  both(ws.zip(list(1, 3).zip("xy".list)), [("to", (1, 'x')), ("be,", (2, 'y'))])
  both(ns.zip(ns.filter(is-even).take(2)).zip(ws), [((1, 2), "to"), ((2, 4), "be,")])
  both(ns.zipwith-indexed(list(1, 2).flatmap(fn(n) [n, n]), fn(i, a, b) i + a * b), [1, 3, 8, 11])
  both((1..4).map(fn(n) n * n).sum + (min-int..min-int).list.length + (1..=4).filter(is-even).sum, 20)
  both(list(max-int - 1, max-int).map(negate).length, 2)
  both([max-int, max-int, min-int, min-int].map(id).sum, -2)
  val v = ws.vector
  both(v.drop(14).zip(v.take(5)).map(fn((a, b)) a ++ b).list, ["heldto", "inlinebe,"])
  both(v.filter(fn(w) w.count == 2).drop(4).list, ["to", "be"])

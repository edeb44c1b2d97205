// Each function of the library that takes a function, with one that throws at 3 and one that does not.
fun ok( n : int ) : exn int
  if n == 3 then throw("three") else n

fun letter( c : char ) : exn char
  if c == 'c' then throw("letter") else c

fun both( name : string, action : list<int> -> <exn,console,div> a, ?show : a -> string ) : <console,div> ()
  fun outcome( xs ) try({ action(xs).show }, fn(e) e.message)
  println(name ++ " " ++ outcome([1, 2]) ++ " " ++ outcome([1, 2, 3, 4]))

fun text( xs : list<int> ) : string
  xs.map(fn(n) (n + 96).char).string

pub fun main()
  val big = fn(n : int) ok(n) > 1
  val small = fn(n : int) ok(n) < 9
  val none = fn(n : int) if ok(n) > 9 then Just(n) else Nothing
  val some = fn(n : int) Just(ok(n))
  val visit = fn(n : int) ignore(ok(n))
  both("list", fn(xs) list(1, xs.length, ok))
  both("take-while", fn(xs) xs.take-while(small))
  both("drop-while", fn(xs) xs.drop-while(small))
  both("span", fn(xs) xs.span(small))
  both("zipwith", fn(xs) zipwith(xs, xs, fn(a, b) ok(a) + b))
  both("zipwith-indexed", fn(xs) zipwith-indexed(xs, xs, fn(i, a, b) ok(a) + b + i))
  both("map", fn(xs) xs.map(ok))
  both("map-indexed", fn(xs) xs.map-indexed(fn(i, n) i + ok(n)))
  both("map-while", fn(xs) xs.map-while(some))
  both("flatmap", fn(xs) xs.flatmap(fn(n) [n, ok(n)]))
  both("filter-map", fn(xs) xs.filter-map(some))
  both("filter", fn(xs) xs.filter(big))
  both("remove", fn(xs) xs.remove(big))
  both("partition", fn(xs) xs.partition(big))
  both("foldl", fn(xs) xs.foldl(0, fn(total, n) total * 10 + ok(n)))
  both("foldr", fn(xs) xs.foldr(0, fn(n, total) total * 10 + ok(n)))
  both("foldl1", fn(xs) xs.foldl1(fn(total, n) total * 10 + ok(n)))
  both("foldr1", fn(xs) xs.drop(2).foldr1(fn(total, n) total * 10 + n))
  both("foreach", fn(xs) xs.foreach(visit))
  both("foreach-indexed", fn(xs) xs.foreach-indexed(fn(i, _) visit(i)))
  both("find", fn(xs) xs.find(big))
  both("find-maybe", fn(xs) xs.find-maybe(none))
  both("lookup", fn(xs) xs.zip(xs.reverse).lookup(big))
  both("index-of", fn(xs) xs.index-of(fn(n) !small(n)))
  both("all", fn(xs) xs.all(small))
  both("any", fn(xs) xs.any(big))
  both("show", fn(xs) xs.show(?show = fn(n) ok(n).show))
  both("vector-init", fn(xs) vector-init(xs.length, ok))
  both("vector/map", fn(xs) xs.vector.map(ok))
  both("vector/foreach", fn(xs) xs.vector.foreach(visit))
  both("vector/foreach-indexed", fn(xs) xs.vector.foreach-indexed(fn(_, n) visit(n)))
  both("string/map", fn(xs) xs.text.map(letter))
  both("string/count", fn(xs) xs.text.count(fn(c) letter(c) == 'a'))
  both("string/foreach", fn(xs) xs.text.foreach(fn(c) ignore(letter(c))))
  both("for", fn(xs) for(xs.length, visit))
  both("range/for", fn(xs) for(1, xs.length, visit))
  both("for-while", fn(xs) for-while(xs.length, none))
  both("range/for-while", fn(xs) for-while(1, xs.length, some))
  both("fold", fn(xs) fold(xs.length, 0, fn(i, total) total + ok(i)))
  both("range/fold", fn(xs) fold(1, xs.length, 0, fn(i, total) total + ok(i)))
  both("repeat") fn(xs)
    var n := 0
    val step = [fn() { n := ok(n + 1) }].head.unjust
    repeat(xs.length, step)
    n
  both("while") fn(xs)
    var n := 0
    fun step() n := ok(n + 1)
    while({ n < xs.length }, step)
    n

// Vectors have the functions of lists, which give the same answers.
fun same( v : vector<a>, xs : list<a>, ?(==) : (a,a) -> bool, ?show : a -> string,
    ?kk-file-line : string ) : ()
  assert-eq(v.list, xs)

fun compare( xs : list<int> ) : console ()
  val v = xs.vector
  [-1, 0, 2, 9].foreach fn(n)
    same(v.take(n), xs.take(n))
    same(v.drop(n), xs.drop(n))
    same(v.split(n).snd, xs.split(n).snd)
    same(v.chunks(n).map(sum), xs.chunks(n).map(sum))
    same(v.windows(n).map(product), xs.windows(n).map(product))
    assert-eq(v.at(n), xs[n])
    assert-eq(v.contains(n), xs.contains(n))
  same(v.tail, xs.tail)
  same(v.init, xs.init)
  same(v.take-while(is-odd), xs.take-while(is-odd))
  same(v.drop-while(is-odd), xs.drop-while(is-odd))
  same(v.span(is-odd).fst, xs.span(is-odd).fst)
  same(v ++ v.reverse, xs ++ xs.reverse)
  same(v.append(v).distinct, xs.append(xs).distinct)
  same(v.intersperse(0), xs.intersperse(0))
  same(v.zip(v.tail).unzip.snd, xs.zip(xs.tail).unzip.snd)
  same(v.zipwith(v, fn(a, b) a * b), xs.zipwith(xs, fn(a, b) a * b))
  same(v.enumerate, xs.enumerate)
  same(v.flatmap(fn(x) vector(x, x)), xs.flatmap(fn(x) replicate(x, x)))
  same(v.filter-map(half), xs.filter-map(half))
  same(v.map-while(half), xs.map-while(half))
  same(v.map(half).concat-maybe, xs.map(half).concat-maybe)
  same(v.filter(is-odd), xs.filter(is-odd))
  same(v.remove(is-odd), xs.remove(is-odd))
  same(v.partition(is-odd).snd, xs.partition(is-odd).snd)
  same(v.sort, xs.sort)
  same(v.sort-by(fn(x) x % 2), xs.sort-by(fn(x) x % 2))
  assert-eq((v.head, v.last, v.head(7), v.is-empty), (xs.head, xs.last, xs.head(7), xs.is-empty))
  assert-eq(v.foldl(0, fn(n, x) n * 10 + x), xs.foldl(0, fn(n, x) n * 10 + x))
  assert-eq(v.foldr(0, fn(x, n) n * 10 + x), xs.foldr(0, fn(x, n) n * 10 + x))
  assert-eq(try({ v.foldr1(fn(a, b) a - b) }).maybe, try({ xs.foldr1(fn(a, b) a - b) }).maybe)
  assert-eq((v.find(is-even), v.find-maybe(half)), (xs.find(is-even), xs.find-maybe(half)))
  assert-eq((v.index-of(is-even), v.count(is-odd)), (xs.index-of(is-even), xs.count(is-odd)))
  assert-eq((v.all(is-odd), v.any(is-odd)), (xs.all(is-odd), xs.any(is-odd)))
  assert-eq((v.sum, v.minimum, v.maximum(5)), (xs.sum, xs.minimum, xs.maximum(5)))
  assert-eq(v.map(show).maximum, xs.map(show).maximum)
  assert-eq(v.map(show).join-end(";"), xs.map(show).join-end(";"))
  assert-eq(v.map(float64).sum, xs.map(float64).sum)
  assert-eq(v.map(float64).minimum, xs.map(float64).minimum)
  assert-eq(v.min-by(fn(x) x % 2), xs.min-by(fn(x) x % 2))
  assert-eq(v.hash, xs.hash)
  println((v.map(show).join("+"), v.max-by(fn(x) x % 2), v.sort.binary-search(3)))
  println((v.group-by(is-odd), xs.group-by(fn(x) x % 3), v.chunks(2), xs.windows(4)))

fun half( n : int ) : maybe<int>
  if n.is-even then Just(n / 2) else Nothing

fun small( n : int ) : exn bool
  if n > 3 then throw("large " ++ n.show) else n.is-odd

fun outcome( action : () -> exn a, ?show : a -> string ) : console ()
  println(try(action))

pub fun main()
  compare([])
  compare([2])
  compare([3, 1, 4, 1, 5])
  [[1, 2, 3].vector, [2, 4, 5].vector].foreach fn(v)
    outcome { (v.filter(small), v.partition(small), v.index-of(small)) }
    outcome { v.foldl(0, fn(n, x) if small(x) then n + 1 else n) }
    outcome { v.foldr(0, fn(x, n) if small(x) then n + 1 else n) }
    outcome { v.map-indexed(fn(_, x) small(x)) ++ v.zipwith(v, fn(x, _) small(x)) }
    outcome { v.map-while(fn(x) Just(small(x))) }
    outcome { v.find-maybe(fn(x) if small(x) then Just(x) else Nothing) }
    outcome { (v.sort-by(small), v.group-by(small), v.max-by(small)) }

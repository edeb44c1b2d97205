// `for` finds `next` as any name is found.
fun total( items : s, ?next : s -> maybe<(int, s)> ) : div int
  var sum := 0
  for n in items { sum += n }
  sum

fun untyped( xs )
  for x in xs { print(x + 1) }

pub fun main()
  println((total([1, 2]), total(1..=4), total([5, 6].vector)))
  untyped([1, 2])
  val next = "a plain local hides nothing"
  val odd = 1..6
  for n in odd { print(n) }
  fun skipping/next( xs : list<a> ) : maybe<(a, list<a>)>
    match xs
      [x, _, ..rest] -> Just((x, rest))
      _ -> Nothing
  for n in [1, 2, 3, 4] { print(n) }
  println(next.count)
  println!("{odd} {} {} {}", odd.step-by(2), (0..3).reverse, (1..=3).map(fn(n) n * n))
  println!("{} {} {}", odd.sum, odd.contains(6), odd.filter(is-even))

// Fields stay pieces of their line through `trim`, a helper's match and a second `map`.
fun amount( fields : list<string> ) : int
  match fields
    [name, _, cents] -> cents.trim.parse-int.default(0) + name.count
    [_] -> -1
    _ -> 0

fun second( line : string ) : string
  val fields = line.split(",").map(trim)
  if fields.length < 2 then "?" else fields[1].default("") ++ fields.last.default("")

fun first-or-sum( xs : list<int> ) : console int
  println("asked")
  match xs
    Cons(x, _) | x > 2 -> x
    _ -> xs.sum

pub fun main()
  var text := "a, x , 10\nbb,y,20 \nlone\n,,,"
  println(text.lines.map(fn(line) line.split(",")).map(amount))
  println(text.lines.map(fn(line) line.split(",")).filter(fn(fs) fs.length == 3).map(amount).sum)
  println(text.lines.map(fn(line) amount(line.split(",").map(trim-left))))
  println(text.lines.map(second))
  println(text.lines.map(trim).map(trim-right).sort.reverse)
  println(text.split(",").map(trim).zip(text.lines.map(trim-left)))
  for piece in text.split(" ").map(trim)
    text := piece
  println(text)
  println(first-or-sum(list(1, 3).map(fn(x) { println(x); x * 2 })))
  println(list(1, 4).map(fn(n) list(n, 4)).foldl(0, fn(total, xs) total + first-or-sum(xs)))

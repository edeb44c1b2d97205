// Splits lines into fields, matches some and sums others.
fun amount( line : string, ?separator : string ) : int
  match line.split(separator)
    [_, kind, count, price] | kind.trim == "sale" ->
      count.parse-int.default(0) * price.parse-int.default(0)
    _ -> 0

fun widest( line : string, ?separator : string ) : int
  line.split(separator).map(trim).filter(is-notempty).map(fn(field) field.count).maximum

fun third( line : string, ?separator : string ) : int
  val fields = line.split(separator)
  if fields.length < 4 then 0 else fields.drop(2).head.default("").parse-int.default(0)

pub fun main()
  val separator = ","
  val text = list(1, 50000).map(fn(i)
    "order " ++ i.show ++ (if i % 3 == 0 then ", refund," else ", sale,") ++ (i % 17).show ++ "," ++ (i * 37 % 9973).show
  ).join("\n")
  var total := 0
  for(1, 20) fn(round)
    total := total + round * text.lines.map(fn(line) amount(line) + widest(line) + third(line)).sum
  println(total)

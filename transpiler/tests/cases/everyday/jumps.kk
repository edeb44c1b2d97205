// Jumps out of nested loops, beside tail calls, exceptions and guards.
fun locate( rows : list<vector<string>>, wanted : string ) : maybe<(int, int)>
  for (r, row) in rows.enumerate
    for c in 0..row.length
      if row.at(c) == Just(wanted) then return Just((r, c))
  Nothing

fun descend( xs : list<string>, last : string, fuel : int ) : div string
  for x in xs
    if fuel > 0 && x != last then return descend(xs, x, fuel - 1)
  last

fun first-square-above( limit : int ) : div int
  var n := 0
  while True
    n += 1
    if n * n > limit then return n * n

fun only-round( n : int ) : <div,exn> int
  while True
    return if n < 0 then throw("negative") else n

fun leaves-from-heads( early : bool ) : <console,div> ()
  for x in (if early then return () else [1]) { print(x) }

fun leaves-from-condition( early : bool ) : div ()
  while id(if early then return () else False) { () }

fun checked( xs : list<int> ) : exn ()
  for x in xs
    if x == 0 then return
    if x < 0 then throw("negative")

pub fun main()
  println(locate([["a"].vector, ["b", "c"].vector], "c"))
  println(descend(["x", "y"], "", 1_000_001))
  println(first-square-above(50) + only-round(0))
  println([[1, 0, -1], [1, -1]].map(fn(xs) try({ checked(xs); "fine" }, fn(e) e.message)))
  leaves-from-heads(True)
  leaves-from-condition(True)
  var i := 0
  while (i < 10)
    i += 1
    val step = match i
      2 -> continue
      n | n > 4 -> break
      n -> n * 10
    for j in 0..(if step == 30 then continue else 2)
      print!("{step}.{j} ")
  while (i + 1) * 2 < 20 { i += 2 }
  println(i)
  var v := [1, 2].vector
  for x in v
    v.push(x + 2)
  println(v)
  for n in (max-int - 1)..=max-int { print(n % 10) }
  for _ in 3..3 { print("never") }
  println("")

// The functions on chars, strings and slices.
fun mixed( lent : &string, owned : string ) : list<bool>
  val made = owned ++ ""
  [lent == made, made == lent, made == "a", "a" == made, lent < made, made.trim <= lent, made.trim == made.to-lower]

fun chars-compared( a : char, b : char ) : list<bool>
  [a == b, a != b, a < b, a <= b, a > b, a >= b]

fun classes( c : char ) : string
  val flags = [c.is-lower, c.is-upper, c.is-digit, c.is-hex-digit, c.is-alpha, c.is-alpha-num,
               c.is-ascii, c.is-control, c.is-white]
  flags.map(fn(b : bool) if b then "y" else "-").join

fun chars()
  println(chars-compared('a', 'b'))
  println(chars-compared('é', 'é'))
  println(chars-compared('é', 'z'))
  println([cmp('a', 'b').int, cmp('a', 'a').int, cmp('a', 'B').int])
  println(['A'.int, 'é'.int, '\U01F600'.int])
  println([65.char, char(0xe9), char(0x1F600)].string)
  println(('a' + 2.char).string ++ ('c' - 'a' + 'A').string)
  println(('7' - '0').int)
  ['a', 'f', 'g', 'F', 'Z', '0', '9', '_', ' ', '\t', '\n', '\r', '\x0B', '\x00', '\x7F', 'é', 'É', '٣', '\u00A0'].foreach fn(c : char)
    println(c.int.show.pad-left(4) ++ " " ++ classes(c))
  ['a', ' ', '~', '\n', '\t', '\r', '\\', '\'', '"', '\x00', '\x1B', '\x7F', 'é', 'λ', '語', '\U01F600'].foreach fn(c : char)
    println(c.show ++ " " ++ show-char(c))
  println("".show)
  println("plain text".show)
  println("a\nb\tc\rd\\e\"f'g".show)
  println("\x01\x7F é λ 語 \U01F600".show)
  println("quoted".show.show)
  println(["é", "\n"])
  println('x')

fun strings-compared( a : string, b : string ) : list<bool>
  [a == b, a != b, a < b, a <= b, a > b, a >= b]

fun bar( parts : list<string> ) : string
  "|" ++ parts.join("|") ++ "|"

fun strings()
  val s = "añb語😀"
  [("a", "b"), ("ab", "a"), ("", ""), ("Z", "a"), ("é", "z")].foreach fn((a, b))
    println(strings-compared(a, b).show ++ " " ++ string/cmp(a, b).int.show)
  println(bar(['é'.string, ['a', '語'].string, listchar/string([]), s.vector.string]))
  println((s.count, "".count, s.vector.length))
  println(s.list.map(fn(c : char) c.int))
  println("".list)
  println(bar(["" || "fallback", "given" || "fallback", "" || ""]))
  println(["banana".count("an"), "banana".count("x"), "aaaa".count("aa"), "".count("a"), "ééé".count("é")])
  println(pred/count(s, fn(c) c.is-ascii))
  println([s.contains("b語"), s.contains("ba"), s.contains(""), "".contains("a")])
  println(bar(["é-".repeat(3), "x".repeat(0), "x".repeat(-1), "".repeat(5)]))
  println(["".is-empty, " ".is-empty, "".is-notempty, " ".is-notempty])
  println(bar(["a-b-c".replace-all("-", "→"), "aaa".replace-all("aa", "b"), "abab".replace-all("ab", ""),
               "aa".replace-all("a", "aa"), "abc".replace-all("x", "y"), "abc".replace-all("", "y")]))
  println(bar(["Mixed 1 Case".to-upper, "Mixed 1 Case".to-lower, "".to-upper]))
  println(bar(["straße é".to-upper, "ÉCOLE".to-lower, "élan".capitalize]))
  println(bar(["word up".capitalize, "1st".capitalize, "".capitalize]))
  println(bar(["ab".pad-left(4), "ab".pad-left(4, '0'), "ab".pad-left(1), "ab".pad-left(-1), "é".pad-left(3, '·')]))
  println(bar(["ab".pad-right(4), "ab".pad-right(4, fill = '.'), "ab".pad-right(2), "é".pad-right(3, '·')]))
  val padded = " \t a b \r\n"
  println([padded.trim, padded.trim-left, padded.trim-right, "   ".trim, "".trim])
  println(["xxaxx".trim-left("x"), "xxaxx".trim-right("x"), "ababa".trim-left("ab"), "aaa".trim-right("a"), "a".trim-left("")])
  println(["a,b,,c".split(","), ",".split(","), "".split(","), "abc".split(","), "a::b:c".split("::")])
  println(bar(s.split("")))
  println(["a,b,c".split(",", 1), "a,b,c".split(",", 2), "a,b,c".split(",", 9)])
  println(["a,b,c".split(",", 0), "a,b,c".split(",", -1)])
  println(s.map(fn(c : char) if c.is-ascii then '_' else c))
  s.foreach(fn(c : char) print(c.string ++ "."))
  println("")

fun around( sl : sslice ) : string
  sl.before.string ++ "[" ++ sl.string ++ "]" ++ sl.after.string

fun found( m : maybe<sslice> ) : string
  match m
    Just(sl) -> around(sl)
    Nothing -> "not found"

fun spell( sl : sslice ) : div string
  match sl.next
    Just((c, rest)) -> c.string ++ rest.count.show ++ spell(rest)
    Nothing -> "."

fun slices()
  val s = "añb語😀z"
  println(around(s.slice))
  println(around(s.first) ++ " " ++ around(s.last))
  [0, 2, 6, 9].foreach fn(n : int)
    println([s.first(n), s.last(n), s.slice.take(n), s.slice.drop(n)].map(around).join(" "))
  println([s.first(-1), s.last(-1), s.slice.drop(-1)].map(around).join(" "))
  println(around(s.slice.drop(1).take(3).drop(1)))
  println(around("".first) ++ around("".last))
  println([s.slice.count, s.last(2).count, "".slice.count])
  println([s.slice.is-empty, s.slice.after.is-empty, "".slice.is-empty])
  println(spell(s.slice))
  println(spell(s.slice.drop(2).take(2)))
  println(spell("".slice))
  println([s.head, s.tail, "語".head, "語".tail, "".head, "".tail].join("|"))
  println(["語x".head-char, "".head-char].map(fn(m : maybe<char>) m.map(fn(c : char) c.int)))
  val t = "é-ab-ab-é"
  println([t.find("ab"), t.find("é"), t.find("x"), t.find("")].map(found).join(" "))
  println([t.find-last("ab"), t.find-last("é"), t.find-last("x")].map(found).join(" "))
  println([t.starts-with("é-"), t.starts-with("ab"), t.starts-with(""), t.starts-with(t)].map(found).join(" "))
  println([t.ends-with("-é"), t.ends-with("ab"), t.ends-with(""), t.ends-with(t)].map(found).join(" "))

pub fun main()
  chars()
  strings()
  slices()
  println(mixed("a", "a") ++ mixed("a", "B "))
  println(["ab".first == "ba".last, "ab".first == "ab".last])
  println([cmp("ab".first, "ab".last).int, cmp("b".slice, "ab".slice).int])
  println(["one", "two"].map(fn(word : string) match word { "one" -> 1; _ -> 0 }))

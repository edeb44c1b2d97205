// Every function of std/data/map, and that old versions stay as they were.
import std/data/map

fun reversed( a : int, b : int ) : order
  cmp(b, a)

pub fun main()
  val ages = map([("cy", 30), ("al", 20), ("bo", 25), ("al", 21)])
  val none : map<string,int> = empty-map()
  println((ages, none))
  println((ages.count, ages.is-empty, none.is-empty))
  println([ages.lookup("bo"), ages.lookup("di"), none.lookup("bo")])
  println([ages.contains("cy"), ages.remove("cy").contains("cy"), ages.contains("cy")])
  println([ages.insert("di", 1), ages.insert("al", 1), ages.remove("zed")])
  println(ages.update("al", 0, inc).update("ed", 7, fn(n) n * 2))
  println(ages.union(map([("al", 0), ("zed", 9)])))
  println(ages.filter(fn(name, age) name != "al" && age < 30))
  println(ages.map(fn(age) age.is-even))
  println(ages.foldl("", fn(text, name, age) text ++ name ++ age.show))
  ages.foreach fn(name, age) print(name ++ "=" ++ age.show ++ " ")
  println((ages.list, ages.keys, ages.values))
  println((ages.minimum, ages.maximum, none.minimum))
  println([ages == ages, ages == none, ages != ages.insert("al", 0), none < ages, ages < ages.insert("al", 0)])
  println(map([(1, 'a'), (2, 'b')], ?cmp = reversed).insert(3, 'c').keys)
  println([(1, "one")].map(fn((n, _)) n))

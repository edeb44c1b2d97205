// Entries of maps as places. The long loops would take minutes if an update copied.
import std/data/hash-map
import std/data/hash-set
import std/data/map

struct state( counts : hash-map<int,int>, seen : hash-set<int>, first : string, last : string )

pub fun main()
  var groups : hash-map<string,vector<int>> := hash-map([("a", [].vector)])
  var nested : hash-map<int,hash-map<int,int>> := empty-hash-map()
  nested[0] := empty-hash-map()
  var s := State(empty-hash-map(), empty-hash-set(), "a", "b")
  val before = (groups, s)
  for i in 0..200_000
    groups["a"].push(i)
    nested[0][i] := i
    s.counts[i] := i
    s.counts[i] += 1
    s.seen := s.seen.insert(i)
  println((groups["a"].length, nested[0].count, s.counts[7], s.seen.count))
  println((before.fst["a"], before.snd.counts.count, before.snd.seen.count))
  println(try({ groups["b"].push(1); "pushed" }, fn(e) e.message))
  var sorted := map([("k", [1].vector)])
  sorted["k"].push(2)
  println((sorted["k"].pop, sorted["k"]))
  s.first += s.last
  s.first += s.first
  println(s.first)

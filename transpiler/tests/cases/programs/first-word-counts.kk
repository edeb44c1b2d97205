// Counts the words of an embedded text and prints the five most frequent.
import std/data/hash-map

struct entry( word : string, count : int )

val lines = [
  "It was the best of times, it was the worst of times,",
  "it was the age of wisdom, it was the age of foolishness,",
  "it was the epoch of belief, it was the epoch of incredulity,",
  "it was the season of Light, it was the season of Darkness.",
  "We had everything before us; we had nothing before us!"
]

fun normalize( word : string ) : string
  word.to-lower.list.filter(fn(c) c.is-alpha).string

fun count-words( text : string ) : hash-map<string,int>
  var counts : hash-map<string,int> := empty-hash-map()
  for raw in text.words
    val word = normalize(raw)
    if word.is-empty then continue
    counts[word] := counts.lookup(word).default(0) + 1
  counts

fun ranked( counts : hash-map<string,int> ) : list<entry>
  var entries : vector<entry> := [].vector
  for (word, n) in counts
    entries.push(Entry(word, n))
  entries.list.sort-by(fn(e) (-e.count, e.word))

fun longest( entries : list<entry> ) : string
  var best := ""
  for e in entries
    if e.word.count > best.count then
      best := e.word
  best

pub fun main()
  val text = lines.join("\n")
  val entries = text.count-words.ranked
  val total = entries.map(fn(e) e.count).sum
  println!("{total} words, {} distinct", entries.length)
  println!("longest: {}", longest(entries))
  println("")
  for (i, e) in entries.take(5).enumerate
    val share = 100.0 * e.count.float64 / total.float64
    val bar = "#".repeat(e.count)
    println!("{}. {:<8} {:>3} {share:>5.1}% {bar}", i + 1, e.word, e.count)
  val once = entries.filter(fn(e) e.count == 1).map(fn(e) e.word)
  println("")
  println!("only once: {}", once.join(", "))

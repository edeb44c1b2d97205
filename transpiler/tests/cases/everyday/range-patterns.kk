// Ranges that overlap each other and literals, alone and inside other patterns.
fun size( n : int ) : string
  match n
    0 -> "none"
    -9..10 | n.is-even -> "small and even"
    5..=20 -> "some"
    -9..=9 -> "small"
    _ -> "many"

fun sort( pair : (char, list<int>) ) : int
  match pair
    ('a'..='m', [1..3, ..]) -> 1
    (c as 'h'..'{', [_, ..rest]) -> c.int + rest.length
    (_, [.._]) -> 0

pub fun main()
  println([0, 4, 7, 10, 3, -9, -10, 21].map(size))
  println([('i', [2]), ('i', [3, 3]), ('z', [1]), ('{', [1])].map(sort))

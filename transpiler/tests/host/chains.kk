import rust "crate::library"

fun tagged( books : vector<book>, tag : string ) : list<string>
  books.list.filter(fn(b) b.tags.any(fn(t) t == tag)).map(fn(b) b.title)

fun longest( books : vector<book>, ?cmp : (book, book) -> order ) : list<string>
  books.list.filter(fn(b) !b.tags.is-empty).sort.take(2).map(fn(b) b.title)

pub fun main()
  val books = shelf()
  fun cmp( a : book, b : book )
    int/cmp(b.pages.sum, a.pages.sum)
  println(tagged(books, "sea"))
  println(longest(books))
  println((books[0].tags.length, books[0].tags[1], books[1].pages[0], books[2].title.count))
  val first = books[0]
  for tag in first.tags
    print(tag ++ " ")
  println(first.tags.list.zip(first.pages.list))
  println(try({ first.pages[5] }, fn(_) -1))
  // Nothing here is copied, which `Clone` would count.
  println(copies())

// Each rule for loans, broken once.
import rust "crate::lending"

fun changed() : int
  var page := text/new("a b")
  val opening = page.first
  page.clear  // error: borrow page changed lent used
  opening.size

fun given-away() : string
  val page = text/new("a b")
  val opening = page.first
  page.finish ++ opening.show  // error: borrow page given

fun read-under-guard() : ()
  var page := text/new("a b")
  var edit := page.edit
  val size = page.size  // error: borrow page used &mut
  edit.append(size.show)

fun changed-in-loop() : div ()
  var page := text/new("a b")
  for _ in page.words
    page.clear  // error: borrow page loop .list

fun outlives-function() : word
  val page = text/new("a b")
  page.first  // error: borrow page ends function

fun outlives-block( other : &text ) : int
  var best := other.first
  if best.size > 1 then
    val page = text/new("a b")
    best := page.first  // error: borrow page outlives
  best.size

pub fun main()
  changed(); given-away(); read-under-guard(); changed-in-loop(); outlives-function()
  outlives-block(text/new("")).println

// What cannot hold a value that borrows.
import rust "crate::lending"

pub struct quote( said : word )  // error: borrow word kept

pub fun in-ref( page : &text ) : io int
  val cell = ref(page.first)  // error: borrow word ref
  (!cell).size

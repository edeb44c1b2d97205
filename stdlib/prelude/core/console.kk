// Printing to standard output. A closed pipe ends `main` quietly, and is a panic in any other function that Rust calls.

// Prints a string as it is.
pub extern string/print( s : string ) : console ()
  rust inline "console::print(&#1)"

// Prints a string as it is, and ends the line.
pub extern string/println( s : string ) : console ()
  rust inline "console::println(&#1)"

// Prints what `show` gives.
pub fun default/show/print( x : a, ?show : a -> string ) : console ()
  string/print(?show(x))

// Prints what `show` gives, and ends the line.
pub fun default/show/println( x : a, ?show : a -> string ) : console ()
  string/println(?show(x))

// Standard input.

// The next line, without its end. Throws at the end of the input.
pub extern readline() : <console,exn> string
  rust inline "console::next_line()"

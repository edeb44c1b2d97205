// What the language needs for text.

// What follows yields.

// `text += more`.
extern append-text( text : &mut string, more : string ) : ()
  rust inline "in_place::append(&mut #1, &#2)"

// The program's arguments and environment.

// The arguments, without the program's own name.
pub extern get-args() : ndet list<string>
  rust inline "system::arguments()"

// The value of an environment variable.
pub extern get-env-value( name : string ) : ndet maybe<string>
  rust inline "system::variable(&#1)"

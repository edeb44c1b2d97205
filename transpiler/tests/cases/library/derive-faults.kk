import lib/suits

struct task( run : () -> int )
alias name = string

derive task : show  // error: unresolved show
derive task : size  // error: unsupported size
derive missing : show  // error: unresolved missing
derive name : show  // error: unsupported alias
derive deck : show  // error: unsupported abstract
derive int : show  // error: unsupported library

struct job( task : task )
derive job : hash  // error: unresolved hash

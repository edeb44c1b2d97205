import lib/suits

struct task( run : () -> int )
alias name = string

derive task : show  // error: unresolved show
derive task : hash  // error: unsupported hash
derive missing : show  // error: unresolved missing
derive name : show  // error: unsupported alias
derive deck : show  // error: unsupported abstract
derive int : show  // error: unsupported library

//! The forms that programs are made of. In a form:
//!
//! | Written | Stands for |
//! |---|---|
//! | `$word` | An expression of that sort. `$block` is a few statements. |
//! | `@text` | A variable of that sort that may be changed |
//! | `#word` | A new name, known until the next `~` or the form's end |
//! | `$T`, `@T`, `#T` | The same for one sort, which is any |

pub struct Sort {
    pub name: &'static str,
    /// How a signature says it.
    pub written: &'static str,
    /// The first ends soonest.
    pub forms: &'static [&'static str],
}

const fn sort(name: &'static str, written: &'static str, forms: &'static [&'static str]) -> Sort {
    Sort {
        name,
        written,
        forms,
    }
}

pub const HELPERS: &str = r#"import rust "crate::lending"
fun greet( name : string, ?sink : &sink ) : () { sink.note(name) }
fun add-up( n : int, ?tally : &mut tally ) : int { tally.add(n); tally.total }
fun opening( page : &text ) : word { page.first }
fun bring-types( page : &text, s : &mut shelf ) { page.words; s.named-mut(""); board().lock; () }
fun same( x ) { x }
fun either( c, a, b ) { if c then a else b }
fun twice( action : () -> e int ) : e int { action() + action() }
fun priced( x ) : int { postage(x) + x.grams }
fun risky( n : int ) : exn int { if n > 3 then throw("much") else n }
"#;

#[rustfmt::skip]
pub const SORTS: &[Sort] = &[
    sort("int", "int", &[
        "2", "($int + $int)", "$word.size", "$word.size", "$text.size", "$text.size", "$edit.size",
        "$sentence.count", "$job.priority", "$lent.priority", "$guard.hits", "$counter.total",
        "add-up($int, ?tally = @counter)", "$words.map(fn(#word) $int~).sum",
        "$words.foldl($int, fn(#int, #word) $int~)", "$list.length", "$jobs.length",
        "twice(fn() $int)", "twice($action)", "($action)()", "priced($string)",
        "priced(Parcel($int))", "risky($int)", "try(fn() risky($int), fn(_) $int)",
        "$found.map(fn(#word) $int~).default($int)", "$pair.snd", "$request.shelf.all.length",
        "naturals().map(fn(#int) $int~).take(2).sum", "$list.map(fn(#word) $int~).sum",
    ]),
    sort("bool", "bool", &[
        "True", "($int > $int)", "($bool && $bool)", "$job.is-urgent", "$found.is-just",
        "$words.any(fn(#word) $bool~)", "$jobs.all(fn(#job) $bool~)", "($string == $string)",
    ]),
    sort("string", "string", &[
        "\"a bc\"", "($string ++ $string)", "$word.spelling", "$word.show", "$text.finish",
        "$job.name", "$job.run", "$request.user", "label($word)", "$text.pieces.join($string)",
        "$list.show", "format!(\"{} {}\", $word, $int)",
    ]),
    sort("text", "text", &["text/new(\"one two\")", "text/new($string)"]),
    sort("word", "word", &[
        "$text.first", "$text.first", "opening($text)", "word/of($string)", "longer($word, $word)",
        "$edit.first", "$pair.fst", "$found.default($word)", "$words.foldl($word, longer)",
    ]),
    sort("edit", "edit", &["@text.edit", "@edit.edit"]),
    sort("parser", "parser", &["parser/new($string)"]),
    sort("sentence", "sentence", &["sentence/default()"]),
    sort("found", "maybe<word>", &[
        "$text.find('o')", "Just($word)", "@parser.token", "@words.next", "$list.head",
        "$words.find(fn(#word) $bool~)", "$found.map(fn(#word) $word~)",
    ]),
    sort("pair", "(word, int)", &["($word, $int)"]),
    sort("words", "iterator<word>", &["$text.words"]),
    sort("list", "list<word>", &[
        "$text.words.list", "$words.list", "[$word, $word]", "$words.filter(fn(#word) $bool~)",
        "$list.filter(fn(#word) $bool~)", "$list.sort-by(fn(#word) $int~)",
    ]),
    sort("shelf", "shelf", &["shelf/sample()"]),
    sort("job", "job", &[
        "Job(\"wash\", 1)", "Job($string, $int)", "$shelf.front", "$shelf.best", "$jobs[$int]",
        "$shelf.named($string).default($job)",
    ]),
    sort("jobs", "vector<job>", &[
        "jobs()", "$shelf.all", "$shelf.queue", "$jobs.filter(fn(#job) $bool~)",
        "$jobs.sort-by(fn(#job) $int~)",
    ]),
    sort("lent", "mutable<job>", &["@shelf.named-mut($string).unjust"]),
    sort("request", "request", &["Request($string, $shelf)"]),
    sort("board", "board", &["board()"]),
    sort("guard", "mutex-guard<metrics>", &["$board.lock"]),
    sort("counter", "counter", &["counter/default()"]),
    sort("sink", "sink", &[
        "(Screen : sink)", "(Prefixed($string) : sink)", "(boxed-screen() : sink)",
    ]),
    sort("action", "() -> io int", &["(fn() $int)"]),
];

/// Expressions of every sort.
pub const ANY_SORT: &[&str] = &[
    "(if $bool then $T else $T)",
    "(match $found { Just(#word) -> $T~; Nothing -> $T })",
    "(match $pair { (#word, #int) | $bool -> $T~; _ -> $T })",
    "(if $bool then { $block; $T } else $T)",
    "same($T)",
    "either($bool, $T, $T)",
];

pub const STATEMENTS: &[&str] = &[
    "println($int)",
    "println($int)",
    "println($string)",
    "@T := $T",
    "@T := $T",
    "@text.clear",
    "@edit.append($string)",
    "@edit.clear",
    "@text.edit.append($string)",
    "@sentence.push($word)",
    "@guard.hit",
    "@guard.hits += $int",
    "$board.lock.hit",
    "@lent.priority := $int",
    "@shelf.best := $job",
    "@shelf.queue.push($job)",
    "@jobs.push($job)",
    "@counter.add($int)",
    "$sink.twice($string)",
    "greet($string, ?sink = $sink)",
    "greet($string, ?sink = Prefixed($string))",
    "if $bool then { $block } else { $block }",
    "for #word in $words { $block }",
    "for #word in $list { $block; if $bool then break }",
    "for #job in $jobs { $block }",
    "for #job in $shelf.iter { $block }",
    "if $bool then { $block; throw($string) }",
    "while True && $bool { $block }",
    "$words.foreach(fn(#word) { $block })",
    "[1, 2].foreach(fn(#int) { $block })",
    "match $found { Just(#word) -> { $block }~; Nothing -> { $block } }",
    "match @text.try-edit { Just(#edit) -> { $block }~; Nothing -> { $block } }",
    "match @shelf.named-mut($string) { Just(#lent) -> { $block }~; Nothing -> () }",
];

//! Drives `implik lsp` as an editor would.

mod support;

use std::collections::HashMap;
use std::io::{BufReader, Write};
use std::process::{Child, ChildStdout, Stdio};

use lsp_server::{Message, Notification, Request, ResponseError};
use serde_json::{Value, json};
use tempfile::TempDir;

struct Editor {
    server: Child,
    output: BufReader<ChildStdout>,
    folder: TempDir,
    texts: HashMap<String, String>,
    /// The latest for each URI, with the count of all.
    published: (HashMap<String, Value>, usize),
}

impl Editor {
    fn start(files: &[(&str, &str)]) -> Self {
        let mut server = support::implik()
            .arg("lsp")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        let mut editor = Self {
            server,
            output,
            folder: support::folder(files),
            texts: HashMap::new(),
            published: Default::default(),
        };
        let answer = editor
            .request("initialize", json!({ "capabilities": {} }))
            .unwrap();
        assert_eq!(answer["capabilities"]["positionEncoding"], "utf-16");
        editor
    }

    fn with(text: &str) -> Self {
        let mut editor = Self::start(&[]);
        editor.write("main.kk", text);
        editor
    }

    fn uri(&self, name: &str) -> String {
        let path = self.folder.path().canonicalize().unwrap().join(name);
        format!("file://{}", path.display())
            .replace(' ', "%20")
            .replace('é', "%C3%A9")
    }

    fn notify(&mut self, method: &str, parameters: Value) {
        Message::from(Notification::new(method.into(), parameters))
            .write(self.server.stdin.as_mut().unwrap())
            .unwrap();
    }

    /// Takes in diagnostics, and gives an answer.
    fn receive(&mut self) -> Option<Result<Value, ResponseError>> {
        match Message::read(&mut self.output)
            .unwrap()
            .expect("the server is running")
        {
            Message::Response(response) => return Some(response.response_result),
            Message::Notification(Notification { params, .. }) => {
                self.published.0.insert(
                    params["uri"].as_str().unwrap().to_owned(),
                    params["diagnostics"].clone(),
                );
                self.published.1 += 1;
            }
            Message::Request(request) => panic!("{request:?}"),
        }
        None
    }

    fn request(&mut self, method: &str, parameters: Value) -> Result<Value, ResponseError> {
        let request = Request::new(1.into(), method.into(), parameters);
        Message::from(request)
            .write(self.server.stdin.as_mut().unwrap())
            .unwrap();
        std::iter::repeat_with(|| self.receive())
            .flatten()
            .next()
            .unwrap()
    }

    /// Opens or changes a document, and waits for all the diagnostics that follow.
    fn write(&mut self, name: &str, text: &str) {
        let uri = self.uri(name);
        let before = self.published.1;
        match self.texts.insert(name.to_owned(), text.to_owned()) {
            None => self.notify(
                "textDocument/didOpen",
                json!({ "textDocument": { "uri": uri, "text": text } }),
            ),
            Some(_) => {
                let change =
                    json!({ "textDocument": { "uri": uri }, "contentChanges": [{ "text": text }] });
                self.notify("textDocument/didChange", change);
            }
        }
        while self.published.1 == before {
            self.receive();
        }
        self.request("nothing", Value::Null).unwrap_err();
    }

    fn codes(&self, name: &str) -> Vec<&str> {
        self.published.0[&self.uri(name)]
            .as_array()
            .unwrap()
            .iter()
            .map(|each| each["code"].as_str().unwrap())
            .collect()
    }

    /// Asks about `main.kk`, at the `|` in a piece of its text.
    fn ask(&mut self, feature: &str, place: &str) -> Value {
        let text = &self.texts["main.kk"];
        let before =
            &text[..text.find(&place.replace('|', "")).unwrap() + place.find('|').unwrap()];
        let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
        let position = json!({ "line": before.matches('\n').count(), "character": column });
        let range = json!({ "start": position, "end": position });
        let parameters = json!({
            "textDocument": { "uri": self.uri("main.kk") },
            "position": position,
            "range": range,
        });
        self.request(&format!("textDocument/{feature}"), parameters)
            .unwrap()
    }

    /// The text of `main.kk` with these insertions or replacements, each within one line.
    fn edited(&self, edits: impl DoubleEndedIterator<Item = (Value, Value, String)>) -> String {
        let mut lines: Vec<Vec<u16>> = self.texts["main.kk"]
            .split('\n')
            .map(|line| line.encode_utf16().collect())
            .collect();
        for (start, end, text) in edits.rev() {
            let number = |value: &Value| value.as_u64().unwrap() as usize;
            lines[number(&start["line"])].splice(
                number(&start["character"])..number(&end["character"]),
                text.encode_utf16(),
            );
        }
        lines
            .iter()
            .map(|line| String::from_utf16(line).unwrap())
            .collect::<Vec<_>>()
            .join("\n")
    }

    /// The text after each quick fix.
    fn fixed(&mut self, place: &str) -> Vec<String> {
        let actions = self.ask("codeAction", place);
        let apply = |action: &Value| {
            let edits = action["edit"]["changes"][self.uri("main.kk")]
                .as_array()
                .unwrap()
                .iter();
            self.edited(edits.map(|edit| {
                (
                    edit["range"]["start"].clone(),
                    edit["range"]["end"].clone(),
                    string(&edit["newText"]),
                )
            }))
        };
        actions.as_array().unwrap().iter().map(apply).collect()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        drop(self.server.stdin.take());
        self.server.wait().unwrap();
    }
}

fn string(value: &Value) -> String {
    value.as_str().unwrap().to_owned()
}

const PROGRAM: &str = "// Spells a flag.
fun bool/text( b : bool ) : string
  if b then \"yes\" else \"no\"

fun list/text( xs : list<a>, ?text : a -> string ) : string
  xs.map(?text).join

fun broken() : int
  (1 + 

fun mistyped() : int
  \"one\"

fun good() : (string,string)
  (\"😀\", text([True]))
";

#[test]
fn diagnostics_follow_unsaved_text_across_imports() {
    let mut editor = Editor::start(&[("the café/shapes.kk", "pub val sides : int = \"four\"\n")]);
    let main = "the café/main.kk";
    let shapes = "the café/shapes.kk";
    editor.write(main, "import shapes\r\nval pair = (\"😀\", corners)\r\n");
    assert_eq!(
        (editor.codes(main), editor.codes(shapes)),
        (vec!["unresolved"], vec!["mismatch"])
    );
    let range = &editor.published.0[&editor.uri(main)][0]["range"];
    assert_eq!(
        *range,
        json!({ "start": { "line": 1, "character": 18 }, "end": { "line": 1, "character": 25 } })
    );

    editor.write(shapes, "pub val corners : int = 4\n");
    assert_eq!((editor.codes(main), editor.codes(shapes)), (vec![], vec![]));
}

#[test]
fn warnings_and_borrow_errors_are_reported() {
    let mut editor = Editor::with("pub fun half( n : int, ?base : int ) : int\n  n / 2\n");
    assert_eq!(editor.published.0[&editor.uri("main.kk")][0]["severity"], 2);
    editor.write(
        "main.kk",
        "pub fun keep( n : &mut int ) : (() -> int)\n  fn() n\n",
    );
    assert_eq!(editor.codes("main.kk"), ["borrow"]);
}

#[test]
fn hints_show_qualifiers_and_implicits_beside_broken_functions() {
    let mut editor = Editor::with(PROGRAM);
    assert_eq!(editor.codes("main.kk"), ["syntax", "mismatch"]);
    let whole =
        json!({ "start": { "line": 0, "character": 0 }, "end": { "line": 99, "character": 0 } });
    let hints = editor.request(
        "textDocument/inlayHint",
        json!({ "textDocument": { "uri": editor.uri("main.kk") }, "range": whole }),
    );
    let hints = hints.unwrap().as_array().unwrap().clone();
    let shown = editor.edited(hints.iter().map(|hint| {
        (
            hint["position"].clone(),
            hint["position"].clone(),
            string(&hint["label"]),
        )
    }));
    assert!(shown.contains("xs.list/map(?text).list/join\n"), "{shown}");
    assert!(
        shown.contains("(\"😀\", list/text([True], ?text = bool/text))"),
        "{shown}"
    );
}

#[test]
fn hover_gives_the_type_and_the_chain() {
    let mut editor = Editor::with(PROGRAM);
    let call = string(&editor.ask("hover", "te|xt([True])")["contents"]["value"]);
    for part in [
        "list/text : (xs : list<a>, ?text : (a) -> string) -> string",
        "?text : (bool) -> string",
        "chose bool/text",
    ] {
        assert!(call.contains(part), "{call}");
    }
    assert!(
        string(&editor.ask("hover", "fun bool/t|ext")["contents"]["value"])
            .ends_with("Spells a flag.")
    );
    assert!(
        string(&editor.ask("hover", "xs.m|ap")["contents"]["value"]).contains("from first to last")
    );
    assert_eq!(editor.ask("hover", "// Sp|ells"), Value::Null);
}

#[test]
fn definition_goes_to_the_overload_that_won() {
    let mut editor = Editor::with(PROGRAM);
    let own = editor.ask("definition", "|text([True])");
    assert_eq!(
        (string(&own["uri"]), &own["range"]["start"]),
        (editor.uri("main.kk"), &json!({ "line": 4, "character": 4 }))
    );

    let library = editor.ask("definition", "xs.|map");
    let text = std::fs::read_to_string(
        string(&library["uri"])
            .trim_start_matches("file://")
            .replace("%20", " "),
    )
    .unwrap();
    let line = text
        .lines()
        .nth(library["range"]["start"]["line"].as_u64().unwrap() as usize)
        .unwrap();
    assert!(line.contains(" map( xs : list<a>"), "{line}");
}

#[test]
fn completion_offers_what_takes_the_receiver() {
    let start = "fun shout( s : string ) : string\n  s.to-upper\n\
                 fun twice( n : int ) : int\n  n * 2\nfun f( word : string )\n  ";
    let mut editor = Editor::with(start);
    for unfinished in [
        "word.|",
        "word.to-|",
        "word.in|\n  1",
        "println(word.|",
        "if word.|",
        "match word.|",
        "repeat(2) { print(\"(\" ++ word.|",
        "[word].map(fn(w) w.|)",
    ] {
        editor.write(
            "main.kk",
            &format!("{start}{}\n", unfinished.replace('|', "")),
        );
        let items = editor.ask("completion", unfinished);
        let offers = |name: &str| {
            items
                .as_array()
                .unwrap()
                .iter()
                .any(|item| item["label"] == name)
        };
        assert_eq!(
            ["shout", "to-upper", "twice", "foldl"].map(offers),
            [true, true, false, false],
            "{unfinished}"
        );
    }
}

#[test]
fn a_quick_fix_qualifies_an_ambiguous_name() {
    let mut editor =
        Editor::with("val a/start = 1\nval b/start = 2\nval pair = (\"😀\", start + 1)\n");
    assert_eq!(editor.codes("main.kk"), ["ambiguous"]);
    let fixed = editor.fixed("st|art + 1");
    assert!(
        ["a/start + 1", "b/start + 1"]
            .iter()
            .all(|use_| fixed.iter().any(|text| text.contains(use_))),
        "{fixed:?}"
    );
    editor.write("main.kk", &fixed[0]);
    assert_eq!(editor.codes("main.kk"), [""; 0]);
}

#[test]
fn a_quick_fix_adds_a_missing_implicit() {
    let mut editor = Editor::with("fun twice( xs : list<a> ) : string\n  xs.show.repeat(2)\n");
    assert_eq!(editor.codes("main.kk"), ["unresolved"]);
    let fixed = editor.fixed("xs.s|how");
    assert!(fixed[0].contains("xs : list<a>, ?show : "), "{fixed:?}");
    editor.write("main.kk", &fixed[0]);
    assert_eq!(editor.codes("main.kk"), [""; 0]);
}

#[test]
fn no_request_brings_the_server_down() {
    let mut editor = Editor::with(PROGRAM);
    let document = json!({ "uri": editor.uri("main.kk") });
    for feature in [
        "hover",
        "definition",
        "inlayHint",
        "completion",
        "codeAction",
    ] {
        let method = format!("textDocument/{feature}");
        assert_eq!(editor.request(&method, json!(7)).unwrap_err().code, -32602);
        assert_eq!(
            editor
                .request(&method, json!({ "textDocument": { "uri": "untitled:1" } }))
                .unwrap(),
            Value::Null
        );
        // The last is between the halves of a surrogate pair.
        for (line, character) in [(u64::MAX, 0), (0, u64::MAX), (8, 7), (14, 5)] {
            let position = json!({ "line": line, "character": character });
            let range = json!({ "start": position, "end": { "line": 0, "character": 0 } });
            editor
                .request(
                    &method,
                    json!({ "textDocument": document, "position": position, "range": range }),
                )
                .unwrap();
        }
    }
    editor.notify(
        "textDocument/didChange",
        json!({ "textDocument": document, "contentChanges": [{ "text": 1 }] }),
    );
    editor
        .server
        .stdin
        .as_mut()
        .unwrap()
        .write_all(b"Content-Length: 5\r\n\r\n{oops")
        .unwrap();
    assert_eq!(
        editor
            .request("textDocument/rename", json!({}))
            .unwrap_err()
            .code,
        -32601
    );

    editor.request("shutdown", Value::Null).unwrap();
    editor.notify("exit", Value::Null);
    assert_eq!(editor.server.wait().unwrap().code(), Some(0));
}

#[test]
fn loops_and_holes_lead_to_what_they_use() {
    let mut editor = Editor::with(
        "fun int/next( n : int ) : maybe<(bool,int)>\n  Nothing\n\
         pub fun main()\n  for flag in 3\n    println!(\"{flag} {}\", [flag])\n",
    );
    assert_eq!(editor.codes("main.kk"), [""; 0]);
    let line = |found: Value| found["range"]["start"]["line"].clone();
    assert_eq!(line(editor.ask("definition", "f|or flag")), 0);
    assert_eq!(line(editor.ask("definition", "{fl|ag}")), 3);
    let hole = string(&editor.ask("hover", " {|}")["contents"]["value"]);
    assert!(hole.contains("list/show"), "{hole}");
}

//! The language server. It speaks the protocol, and leaves every question about a program to
//! `inspect`.

mod features;
mod places;
mod reports;
mod workspace;

use std::io::{self, ErrorKind};
use std::sync::mpsc::{self, Receiver};

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};

use crate::driver::crash;
use reports::Published;
pub use workspace::Settings;
use workspace::Workspace;

/// How the conversation ended.
pub enum Ending {
    ShutDown,
    Abandoned,
}

struct Server {
    workspace: Workspace,
    published: Published,
    is_shut_down: bool,
}

/// Serves the editor on standard input and output.
pub fn serve(settings: Settings) -> Ending {
    let mut server = Server {
        workspace: Workspace::new(settings),
        published: Published::default(),
        is_shut_down: false,
    };
    let messages = read_messages();
    // Diagnostics wait until the editor has nothing more to say, so a burst of edits is checked
    // once.
    while let Some(message) = messages.try_recv().ok().or_else(|| {
        server.publish();
        messages.recv().ok()
    }) {
        match message {
            Message::Request(request) => send(server.respond(request)),
            Message::Notification(notification) if notification.method == "exit" => break,
            Message::Notification(notification) => _ = server.notice(&notification),
            Message::Response(_) => {}
        }
    }
    if server.is_shut_down {
        Ending::ShutDown
    } else {
        Ending::Abandoned
    }
}

fn read_messages() -> Receiver<Message> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        loop {
            match Message::read(&mut io::stdin().lock()) {
                Ok(Some(message)) => _ = sender.send(message),
                Err(error) if error.kind() == ErrorKind::InvalidData => {
                    eprintln!("skipped a message: {error}")
                }
                Ok(None) | Err(_) => break,
            }
        }
    });
    receiver
}

/// If the editor has gone, standard input ends too.
fn send(message: impl Into<Message>) {
    _ = message.into().write(&mut io::stdout().lock());
}

impl Server {
    fn respond(&mut self, Request { id, method, params }: Request) -> Response {
        let refuse = |code: ErrorCode, message: &str| {
            Response::new_err(id.clone(), code as i32, message.to_owned())
        };
        let feature = match &*method {
            _ if self.is_shut_down => {
                return refuse(ErrorCode::InvalidRequest, "the server has been shut down");
            }
            "initialize" => return Response::new_ok(id, self.initialize(&params)),
            "shutdown" => {
                self.publish();
                self.is_shut_down = true;
                return Response::new_ok(id, Value::Null);
            }
            "textDocument/hover" => features::hover,
            "textDocument/definition" => features::definition,
            "textDocument/inlayHint" => features::inlay_hints,
            "textDocument/completion" => features::completion,
            "textDocument/codeAction" => features::code_actions,
            _ => {
                return refuse(
                    ErrorCode::MethodNotFound,
                    &format!("`{method}` is not supported"),
                );
            }
        };
        let Some(uri) = params["textDocument"]["uri"].as_str() else {
            return refuse(ErrorCode::InvalidParams, "the request names no document");
        };
        match crash::guard(|| feature(&mut self.workspace, uri, &params)) {
            Ok(result) => Response::new_ok(id, result),
            Err(crash) => refuse(ErrorCode::InternalError, &crash.to_string()),
        }
    }

    fn initialize(&mut self, parameters: &Value) -> Value {
        let options = &parameters["initializationOptions"];
        let settings = &mut self.workspace.settings;
        settings.strict |= options["strict"] == true;
        let root = parameters["rootUri"]
            .as_str()
            .map(places::path)
            .unwrap_or_default();
        let folders = options["include"]
            .as_array()
            .into_iter()
            .flatten()
            .filter_map(Value::as_str);
        settings
            .include_folders
            .extend(folders.map(|folder| root.join(folder)));
        json!({
            "serverInfo": { "name": "implik", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "positionEncoding": "utf-16",
                "textDocumentSync": { "openClose": true, "change": 1, "save": true },
                "hoverProvider": true,
                "definitionProvider": true,
                "inlayHintProvider": true,
                "completionProvider": { "triggerCharacters": ["."] },
                "codeActionProvider": { "codeActionKinds": ["quickfix"] },
            },
        })
    }

    fn notice(&mut self, Notification { method, params }: &Notification) -> Option<()> {
        let uri = params["textDocument"]["uri"].as_str();
        match &**method {
            "textDocument/didOpen" => self
                .workspace
                .open(uri?, params["textDocument"]["text"].as_str()?),
            "textDocument/didChange" => {
                for change in params["contentChanges"].as_array()? {
                    self.workspace
                        .change(uri?, &change["range"], change["text"].as_str()?);
                }
            }
            "textDocument/didClose" => self.workspace.close(uri?),
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => {
                self.workspace.forget_analyses()
            }
            _ => return None,
        }
        self.published.is_stale = true;
        Some(())
    }

    fn publish(&mut self) {
        for parameters in self.published.refresh(&mut self.workspace) {
            send(Notification::new(
                "textDocument/publishDiagnostics".to_owned(),
                parameters,
            ));
        }
    }
}

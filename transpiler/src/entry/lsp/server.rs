//! Reacts to each message of the editor.

use lsp_server::{ErrorCode, Notification, Request, RequestId, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument, DidOpenTextDocument,
    DidSaveTextDocument, Notification as _, PublishDiagnostics,
};
use lsp_types::request::{
    CodeActionRequest, Completion, GotoDefinition, HoverRequest, Initialize, InlayHintRequest,
    Request as _, Shutdown,
};
use lsp_types::{
    CodeActionKind, CodeActionOptions, CompletionOptions, InitializeResult, OneOf,
    PositionEncodingKind, ServerCapabilities, ServerInfo, TextDocumentContentChangeEvent,
    TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde::Serialize;
use serde_json::Value;
use url::Url;

use super::parameters::Parameters;
use super::reports::Published;
use super::workspace::{self, Settings, Workspace};
use super::{features, send};
use crate::driver::crash;

pub struct Server {
    workspace: Workspace,
    published: Published,
    pub is_shut_down: bool,
}

impl Server {
    pub fn new(settings: Settings) -> Self {
        Self {
            workspace: Workspace::new(settings),
            published: Published::default(),
            is_shut_down: false,
        }
    }

    pub fn respond(&mut self, Request { id, method, params }: Request) -> Response {
        if self.is_shut_down {
            return refuse(
                id,
                ErrorCode::InvalidRequest,
                "the server has been shut down",
            );
        }
        let parameters = &Parameters::new(params);
        match &*method {
            Initialize::METHOD => Response::new_ok(id, self.initialize(parameters)),
            Shutdown::METHOD => {
                self.publish();
                self.is_shut_down = true;
                Response::new_ok(id, ())
            }
            HoverRequest::METHOD => self.answer(id, parameters, features::hover),
            GotoDefinition::METHOD => self.answer(id, parameters, features::definition),
            InlayHintRequest::METHOD => self.answer(id, parameters, features::inlay_hints),
            Completion::METHOD => self.answer(id, parameters, features::completion),
            CodeActionRequest::METHOD => self.answer(id, parameters, features::code_actions),
            _ => {
                let message = format!("`{method}` is not supported");
                refuse(id, ErrorCode::MethodNotFound, &message)
            }
        }
    }

    fn answer<T: Serialize>(
        &mut self,
        id: RequestId,
        parameters: &Parameters,
        feature: fn(&mut Workspace, &Url, &Parameters) -> T,
    ) -> Response {
        let Some(uri) = parameters.document() else {
            return refuse(
                id,
                ErrorCode::InvalidParams,
                "the request names no document",
            );
        };
        match crash::guard(|| feature(&mut self.workspace, &uri, parameters)) {
            Ok(result) => Response::new_ok(id, result),
            Err(crash) => refuse(id, ErrorCode::InternalError, &crash.to_string()),
        }
    }

    fn initialize(&mut self, parameters: &Parameters) -> InitializeResult {
        let settings = &mut self.workspace.settings;
        settings.strict |= parameters.get("/initializationOptions/strict") == Some(true);
        let root = parameters.get("/rootUri");
        let root = root.as_ref().map(workspace::path_of).unwrap_or_default();
        let folders: Option<Vec<Value>> = parameters.get("/initializationOptions/include");
        for folder in folders.iter().flatten().filter_map(Value::as_str) {
            settings.include_folders.push(root.join(folder));
        }
        InitializeResult {
            server_info: Some(ServerInfo {
                name: "implik".to_owned(),
                version: Some(env!("CARGO_PKG_VERSION").to_owned()),
            }),
            capabilities: capabilities(),
        }
    }

    /// A notification that is unknown or malformed is ignored.
    pub fn notice(&mut self, Notification { method, params }: Notification) {
        let parameters = Parameters::new(params);
        match (&*method, parameters.document()) {
            (DidOpenTextDocument::METHOD, Some(uri)) => {
                let Some(text) = parameters.get::<String>("/textDocument/text") else {
                    return;
                };
                self.workspace.open(&uri, &text);
            }
            (DidChangeTextDocument::METHOD, Some(uri)) => {
                let changes: Option<Vec<TextDocumentContentChangeEvent>> =
                    parameters.get("/contentChanges");
                let Some(changes) = changes else {
                    return;
                };
                for change in changes {
                    self.workspace.change(&uri, change.range, &change.text);
                }
            }
            (DidCloseTextDocument::METHOD, Some(uri)) => self.workspace.close(&uri),
            (DidSaveTextDocument::METHOD | DidChangeWatchedFiles::METHOD, _) => {
                self.workspace.forget_analyses();
            }
            _ => return,
        }
        self.published.is_stale = true;
    }

    pub fn publish(&mut self) {
        for parameters in self.published.refresh(&self.workspace) {
            let method = PublishDiagnostics::METHOD.to_owned();
            send(Notification::new(method, parameters));
        }
    }
}

fn refuse(id: RequestId, code: ErrorCode, message: &str) -> Response {
    Response::new_err(id, code as i32, message.to_owned())
}

fn capabilities() -> ServerCapabilities {
    let synchronisation = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::FULL),
        save: Some(true.into()),
        ..TextDocumentSyncOptions::default()
    };
    let code_actions = CodeActionOptions {
        code_action_kinds: Some(vec![CodeActionKind::QUICKFIX]),
        ..CodeActionOptions::default()
    };
    ServerCapabilities {
        position_encoding: Some(PositionEncodingKind::UTF16),
        text_document_sync: Some(synchronisation.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(OneOf::Left(true)),
        inlay_hint_provider: Some(OneOf::Left(true)),
        completion_provider: Some(CompletionOptions {
            trigger_characters: Some(vec![".".to_owned()]),
            ..CompletionOptions::default()
        }),
        code_action_provider: Some(code_actions.into()),
        ..ServerCapabilities::default()
    }
}

//! The language server. It speaks the protocol, and leaves every question about a program to
//! `inspect`.

mod features;
mod parameters;
mod positions;
mod reports;
mod server;
mod workspace;

use std::io::{self, ErrorKind};
use std::sync::mpsc::{self, Receiver};

use lsp_server::Message;
use lsp_types::notification::{Exit, Notification as _};

use server::Server;
pub use workspace::Settings;

/// How the conversation ended.
pub enum Ending {
    ShutDown,
    Abandoned,
}

/// Serves the editor on standard input and output.
pub fn serve(settings: Settings) -> Ending {
    let mut server = Server::new(settings);
    let messages = read_messages();
    // Diagnostics wait until the editor has nothing more to say, so a burst of edits is checked
    // once.
    while let Some(message) = messages.try_recv().ok().or_else(|| {
        server.publish();
        messages.recv().ok()
    }) {
        match message {
            Message::Request(request) => send(server.respond(request)),
            Message::Notification(notification) if notification.method == Exit::METHOD => break,
            Message::Notification(notification) => server.notice(notification),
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
                Ok(Some(message)) => {
                    if sender.send(message).is_err() {
                        break;
                    }
                }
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
    let _ = message.into().write(&mut io::stdout().lock());
}

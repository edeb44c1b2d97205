//! What inference is given, and never changes.

use std::cell::OnceCell;

use super::Settings;
use crate::base::ids::{Id, Table};
use crate::base::module::{ModuleId, Origin};
use crate::base::source::{FileId, LineIndex, Sources, Span};
use crate::front::modules::Units;

pub struct Input<'a> {
    pub settings: &'a Settings<'a>,
    pub units: &'a Units,
    pub sources: &'a Sources,
    lines: Table<FileId, OnceCell<LineIndex>>,
}

impl<'a> Input<'a> {
    pub fn new(settings: &'a Settings<'a>, units: &'a Units, sources: &'a Sources) -> Self {
        let lines = sources.values().map(|_| OnceCell::new()).collect();
        Self {
            settings,
            units,
            sources,
            lines,
        }
    }

    pub fn root(&self) -> ModuleId {
        ModuleId::from_index(0)
    }

    pub fn is_library(&self, module: ModuleId) -> bool {
        self.units[module].origin == Origin::Library
    }

    /// The empty span at the top of a module's file.
    pub fn start_of(&self, module: ModuleId) -> Span {
        Span {
            file: self.units[module].file,
            start: 0,
            end: 0,
        }
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.sources[span.file]
            .text
            .get(span.start as usize..span.end as usize)
            .unwrap_or_default()
    }

    /// Counts from 1.
    pub fn line(&self, span: Span) -> u32 {
        let text = &self.sources[span.file].text;
        let lines = self.lines[span.file].get_or_init(|| LineIndex::new(text));
        lines.line(span.start) + 1
    }

    /// What `kk-file` is in a module, at a span of its text.
    pub fn file_name(&self, module: ModuleId, span: Span) -> String {
        if module != self.root() {
            return format!("{}.kk", self.units[module].name);
        }
        if let Some(name) = self.settings.file_name {
            return name.to_owned();
        }
        let name = self.sources[span.file].path.file_name().unwrap_or_default();
        name.to_string_lossy().into_owned()
    }

    pub fn is_at_cursor(&self, span: Span) -> bool {
        let is_inside = |cursor| (span.start..=span.end).contains(&cursor);
        self.settings.cursor.is_some_and(is_inside) && span.file == self.units[self.root()].file
    }
}

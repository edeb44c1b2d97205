//! The written part of a definition's type, read when its name is first looked up.

use std::mem;
use std::rc::Rc;

use super::{AnnotationSite, Declarer, Source};
use crate::base::ids::VariableId;
use crate::check::typed::DefinitionId;
use crate::check::types::{Kind, Type, TypeId};
use crate::front::syntax::tree::{self, DeclarationKind};
use crate::front::syntax::{self, Fixities};

pub struct Header {
    pub rigid: Vec<VariableId>,
    /// What is left to inference.
    pub holes: Vec<VariableId>,
    pub ty: TypeId,
}

impl Declarer<'_> {
    pub fn header(&mut self, definition: DefinitionId) -> Rc<Header> {
        if let Some(header) = &self.declarations.info[definition].header {
            return header.clone();
        }
        let header = match self.syntax_of(definition) {
            Some(syntax) => self.within(
                self.declarations.definitions[definition].module,
                |declarer| declarer.read_header(&syntax),
            ),
            None => Header {
                rigid: self.declarations.definitions[definition].generics.clone(),
                holes: Vec::new(),
                ty: self.declarations.definitions[definition].ty,
            },
        };
        self.declarations.definitions[definition].generics = header.rigid.clone();
        self.declarations.definitions[definition].ty = header.ty;
        self.declarations.info[definition]
            .header
            .insert(header.into())
            .clone()
    }

    pub fn syntax_of(&mut self, definition: DefinitionId) -> Option<Rc<tree::Declaration>> {
        match self.declarations.info[definition].source.clone() {
            Source::Syntax(syntax) => Some(syntax),
            Source::Generated => None,
            Source::Unparsed(span) => {
                let mut diagnostics = Vec::new();
                let text = &self.input.sources[span.file].text;
                let mut syntax = syntax::parse_declaration(text, span, &mut diagnostics);
                Fixities::default().associate(&mut syntax, &mut diagnostics);
                self.reporter.extend(diagnostics);
                self.declarations.definitions[definition].documentation =
                    syntax.documentation.clone();
                self.declarations.info[definition].source = Source::Syntax(syntax.into());
                self.syntax_of(definition)
            }
        }
    }

    fn read_header(&mut self, syntax: &tree::Declaration) -> Header {
        let (ty, annotations) = match &syntax.kind {
            DeclarationKind::Function(_, function) => self.signature(
                AnnotationSite::TopLevel,
                &function.type_parameters,
                &function.parameters,
                function.result.as_ref(),
            ),
            DeclarationKind::Extern(function) => {
                let (ty, annotations) = self.signature(
                    AnnotationSite::TopLevel,
                    &function.type_parameters,
                    &function.parameters,
                    Some(&function.result),
                );
                return Header {
                    rigid: [annotations.rigid, annotations.holes].concat(),
                    holes: Vec::new(),
                    ty,
                };
            }
            DeclarationKind::Value(tree::ValueDeclaration {
                annotation: Some(ty),
                ..
            }) => {
                let mut annotations =
                    self.annotations(AnnotationSite::TopLevel, &[], &[(ty, Kind::Value)]);
                (
                    self.convert(&mut annotations, ty, &Kind::Value),
                    annotations,
                )
            }
            _ => {
                let mut annotations = self.annotations(AnnotationSite::TopLevel, &[], &[]);
                (self.hole(&mut annotations, &Kind::Value), annotations)
            }
        };
        let mut header = Header {
            rigid: annotations.rigid,
            holes: annotations.holes,
            ty,
        };
        if let Type::Forall(variables, body) = self.prefix.types[ty].clone() {
            let level = mem::replace(&mut self.prefix.level, 1);
            let (body, rigid) = self.prefix.skolemise(&variables, body);
            self.prefix.level = level;
            header.ty = body;
            header.rigid.extend(rigid);
        }
        header
    }
}

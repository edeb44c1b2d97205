//! The written part of a definition's type, read when its name is first looked up.

use std::rc::Rc;

use super::{Place, Source};
use crate::base::ids::VariableId;
use crate::check::infer::checker::Checker;
use crate::check::typed::DefinitionId;
use crate::check::types::{Kind, Type, TypeId};
use crate::front::syntax::tree::{self, DeclarationKind};
use crate::front::syntax::{self, Fixities};

pub(in crate::check::infer) struct Header {
    pub rigid: Vec<VariableId>,
    /// What is left to inference.
    pub holes: Vec<VariableId>,
    pub ty: TypeId,
}

impl Checker<'_> {
    pub(in crate::check::infer) fn header(&mut self, definition: DefinitionId) -> Rc<Header> {
        if let Some(header) = &self.records[definition].header {
            return header.clone();
        }
        let header = match self.syntax_of(definition) {
            Some(syntax) => self.within(self.definitions[definition].module, |checker| {
                checker.read_header(&syntax)
            }),
            None => Header {
                rigid: self.definitions[definition].generics.clone(),
                holes: Vec::new(),
                ty: self.definitions[definition].ty,
            },
        };
        (
            self.definitions[definition].generics,
            self.definitions[definition].ty,
        ) = (header.rigid.clone(), header.ty);
        self.records[definition]
            .header
            .insert(header.into())
            .clone()
    }

    pub(in crate::check::infer) fn syntax_of(
        &mut self,
        definition: DefinitionId,
    ) -> Option<Rc<tree::Declaration>> {
        match self.records[definition].source.clone() {
            Source::Syntax(syntax) => Some(syntax),
            Source::Generated => None,
            Source::Unparsed(span) => {
                let mut syntax = syntax::parse_declaration(
                    &self.sources[span.file].text,
                    span,
                    &mut self.diagnostics,
                );
                Fixities::default().associate(&mut syntax, &mut self.diagnostics);
                self.definitions[definition].documentation = syntax.documentation.clone();
                self.records[definition].source = Source::Syntax(syntax.into());
                self.syntax_of(definition)
            }
        }
    }

    fn read_header(&mut self, syntax: &tree::Declaration) -> Header {
        let (ty, annotations) = match &syntax.kind {
            DeclarationKind::Function(_, function) => self.signature(
                Place::TopLevel,
                &function.type_parameters,
                &function.parameters,
                function.result.as_ref(),
            ),
            DeclarationKind::Extern(function) => {
                let (ty, annotations) = self.signature(
                    Place::TopLevel,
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
                let mut annotations = self.annotations(Place::TopLevel, &[], &[(ty, Kind::Value)]);
                (
                    self.convert(&mut annotations, ty, &Kind::Value),
                    annotations,
                )
            }
            _ => {
                let mut annotations = self.annotations(Place::TopLevel, &[], &[]);
                (self.hole(&mut annotations, &Kind::Value), annotations)
            }
        };
        let mut header = Header {
            rigid: annotations.rigid,
            holes: annotations.holes,
            ty,
        };
        if let Type::Forall(variables, body) = self.prefix.types[ty].clone() {
            let level = std::mem::replace(&mut self.prefix.level, 1);
            let (body, rigid) = self.prefix.skolemise(&variables, body);
            (self.prefix.level, header.ty) = (level, body);
            header.rigid.extend(rigid);
        }
        header
    }
}

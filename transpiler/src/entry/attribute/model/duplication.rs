//! Whether a written type is known to be `Copy` or `Clone`.

use super::type_scope::{Generic, bound_name, type_arguments};
use super::types::is_primitive;
use super::{Model, Ty, TypeScope};
use crate::entry::attribute::is_among;
use crate::front::crates::{ItemId, ItemKind, Meaning, Namespace, RustPath, Tokens};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Duplication {
    Neither,
    Clone,
    Copy,
}

/// Types of `std` that have what their arguments have.
const TRANSPARENT: &str = "Option Result Reverse Wrapping Saturating Bound Poll NonZero \
    NonZeroUsize NonZeroU8 NonZeroU16 NonZeroU32 NonZeroU64 Duration Instant SystemTime Ordering \
    IpAddr Ipv4Addr Ipv6Addr SocketAddr ErrorKind TypeId ThreadId Arguments";
/// Those that are `Clone` whatever their arguments are.
const SHARING: &str = "Arc Rc Weak Sender SyncSender Cow PhantomData";
/// Those that are `Clone` if their arguments are.
const OWNING: &str = "String Vec Box VecDeque HashMap HashSet BTreeMap BTreeSet BinaryHeap \
    LinkedList PathBuf OsString CString Range RangeInclusive RangeFrom RangeTo Cell RefCell \
    OnceCell OnceLock Cursor RandomState Waker Thread Chars Iter Permissions Metadata";

impl Model<'_> {
    pub(super) fn duplication(
        &mut self,
        scope: &TypeScope,
        mut ty: Tokens,
        depth: usize,
    ) -> Duplication {
        let Some(depth) = depth.checked_sub(1) else {
            return Duplication::Neither;
        };
        match (ty.peek(), scope.get(ty.peek()).filter(|_| ty.count() == 1)) {
            ("&", _) if ty.trees().take(3).any(|tree| tree.peek() == "mut") => {
                return Duplication::Neither;
            }
            ("&" | "*" | "fn" | "for" | "unsafe" | "extern", _) => return Duplication::Copy,
            ("dyn", _) => return Duplication::Neither,
            ("(" | "[", _) => {
                let mut parts = Vec::new();
                let mut rest = ty.any_group().unwrap_or(ty).until(&[";"]);
                while !rest.is_empty() {
                    parts.push(rest.until_outside_angles(&[","]));
                    rest.skip();
                }
                return self.least(scope, parts, depth);
            }
            (_, Some(Generic::Written(own))) => return self.duplication(scope, own.clone(), depth),
            // The parameter of an alias, whose argument is judged where it is written.
            (_, Some(Generic::Known(_))) => return Duplication::Copy,
            _ => {}
        }
        if let Some(bounds) = scope.bounds_of(&ty) {
            return Duplication::among(|name| bounds.iter().any(|it| bound_name(it) == name));
        }
        let path = RustPath::take(&mut ty);
        let arguments = type_arguments(&mut ty);
        let (own, depends_on_arguments) = match self.meaning(scope.module, &path, Namespace::Type) {
            Some(Meaning::Outside(outside))
                if outside.path.len() == 1 || is_among("std core alloc", &outside.path[0]) =>
            {
                Duplication::of_std(outside.path.last().map_or("", |name| name))
            }
            Some(meaning) => match self.crates.settle(meaning, Namespace::Type) {
                Ok(Meaning::Item(id)) => self.of_item(id, depth),
                _ => return Duplication::Neither,
            },
            None => return Duplication::Neither,
        };
        if depends_on_arguments {
            own.min(self.least(scope, arguments, depth))
        } else {
            own
        }
    }

    /// With whether that depends on its arguments.
    fn of_item(&mut self, id: ItemId, depth: usize) -> (Duplication, bool) {
        let item = &self.crates.items[id];
        if let (ItemKind::Alias, Some(body)) = (item.kind, item.body.clone()) {
            let scope = self
                .scope_inside(item.module, Some(id))
                .instance(&Ty::Unknown, &[]);
            return (self.duplication(&scope, body, depth), true);
        }
        let derived = Duplication::among(|name| item.attributes.lists("derive", name));
        match self.crates.written_impl(id, "Clone") {
            _ if derived != Duplication::Neither => (derived, true),
            Some(block) => {
                let asks = block.generics.mentions("Clone") || block.where_clause.mentions("Clone");
                (Duplication::Clone, asks)
            }
            None => (Duplication::Neither, false),
        }
    }

    fn least(&mut self, scope: &TypeScope, parts: Vec<Tokens>, depth: usize) -> Duplication {
        let each = parts
            .into_iter()
            .map(|part| self.duplication(scope, part, depth));
        each.min().unwrap_or(Duplication::Copy)
    }
}

impl Duplication {
    fn among(has_trait: impl Fn(&str) -> bool) -> Self {
        match () {
            () if has_trait("Copy") => Self::Copy,
            () if has_trait("Clone") => Self::Clone,
            () => Self::Neither,
        }
    }

    /// With whether that depends on its arguments.
    fn of_std(name: &str) -> (Self, bool) {
        match name {
            _ if is_primitive(name) || is_among(TRANSPARENT, name) => (Self::Copy, true),
            _ if is_among(SHARING, name) => (Self::Clone, false),
            _ if is_among(OWNING, name) => (Self::Clone, true),
            _ => (Self::Neither, false),
        }
    }
}

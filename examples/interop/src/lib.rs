//! Encodes and sorts the crate's own types, and one from another crate.

pub mod model;

implik_macros::implicit! {
    import rust "crate::model"
    import json

    extern type version
      rust "semver::Version"

    derive version : show, cmp

    fun version/json( v : version ) : string
      json(v.show)

    fun email/json( e : email ) : string
      json(e.address)

    fun licence/json( l : licence ) : string
      match l
        Open(name)  -> json(name)
        Proprietary -> "null"

    // The caller's scope decides how contacts are written.
    fun package/json( p : package, ?contacts/json : vector<maybe<email>> -> string,
                      ?log : &mut log ) : string
      log.note("encoded " ++ p.name)
      object([
        field("name", p.name),
        field("version", p.version),
        field("downloads", p.downloads),
        field("licence", p.licence),
        field("contacts", p.contacts),
      ])

    /// Everything about the packages.
    pub fun encode( packages : vector<package>, ?log : &mut log ) : string
      json(packages)

    /// The same, without the user of any address.
    pub fun encode-for-public( packages : vector<package>, ?log : &mut log ) : string
      fun hidden/json( e : email ) : string
        string/json("***@" ++ e.domain)
      json(packages)

    fun names( packages : vector<package>, ?cmp : (package, package) -> order ) : vector<string>
      packages.list.sort.map(fn(p) p.name).vector

    /// The names, from the lowest version up.
    pub fun by-version( packages : vector<package> ) : vector<string>
      names(packages, ?cmp = fn(a, b) cmp(a.version, b.version))

    /// The names, from the most downloaded down.
    pub fun by-downloads( packages : vector<package> ) : vector<string>
      names(packages, ?cmp = fn(a, b) cmp(b.downloads, a.downloads))
}

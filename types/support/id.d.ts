// The id of a variable, or of a rigid size: its name, `@`, and a tag for the scope that binds it, as in `T@swap`.
//
// Ids are the keys of bindings and the names within sizes, so they must be text. Build and read them with these.

/** The id of a name in the scope that has this tag. */
export type IdOf<Name extends string, Tag extends string> = `${Name}@${Tag}`

/** The name within an id. */
export type NameOf<Id> = Id extends `${infer Name}@${string}` ? Name : Id

/** The tag within an id, without the mark of a renamed variable. */
export type TagOf<Id> = Id extends `${string}@${infer Tag}` ? (Tag extends `${infer Plain}_` ? Plain : Tag) : never

/** Matches the ids of the variables of a `Define` body, which nothing substitutes. */
export type BodyId = `${string}@${bigint}${string}`

/** Matches every id, as opposed to a bare name. */
export type AnyId = IdOf<string, string>

/** The id of the broadcasting `...` of a scope. */
export type DotsId<Tag extends string> = IdOf<'...', Tag>

// Messages about the user's own type parameters. No type can read their names, but the compiler prints them within a
// template.

/** The name under which the rules know the type parameter at this place in a list. */
export type OpenName<Index extends number> = `TypeParameter${Index}_`

/** A sentence with the type parameters for their names. Each of the `Opens` holds one as its `type`. */
export type InUsersWords<Sentence, Opens, Done extends string = ''> = Opens extends [{ type: any }, ...{ type: any }[]]
  ? Sentence extends `${infer Before}TypeParameter${infer Index extends number}_${infer After}`
    ? InUsersWords<After, Opens, `${Done}${Before}${Opens[Index]['type']}`>
    : `${Done}${Sentence & string}`
  : Sentence & string

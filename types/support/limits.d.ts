// How much input we take. Past these comes a `limit` error that names the limit,
// where the compiler would give up without saying why.

import type { Eager } from './eager.js'
import type { Fail } from './fail.js'

export interface Limits {
  /** Lines in a source. */
  lines: 5000
  /** Lines in an annotation or a signature that is given on its own. */
  annotationLines: 400
  /** Characters in a source. */
  characters: 520000
  /** Characters in a line. */
  lineLength: 4000
  /** Brackets within brackets. */
  brackets: 32
  /** Indented blocks within blocks. */
  blocks: 16
  /** Items between one pair of brackets. */
  items: 256
  /** Tokens in one item or statement. A pair of brackets with all that it holds counts as one. */
  tokens: 512
  /** Operators within operators with no bracket between them, as in `- - x` or a run of `else` branches. */
  operators: 20
  /** Decorators, `elif` branches, `except` handlers or cases in one statement. */
  clauses: 256
  /** Statements directly in a class. */
  members: 900
  /** Lines that are read a second time, because a bracket or string before them turned out never to close. */
  rereading: 5000
  /** Types within types, in what is inferred. */
  typeDepth: 28
  /** Items of a tuple, members of a union or parameters, in what is inferred. */
  typeItems: 300
  /** All that an inferred type holds, at any depth. */
  typeParts: 5000
  /** Places that define one name in one scope. Plain assignments do not count. */
  definitions: 200
  /** Assignments in a row that only give a type another name. */
  renames: 24
  /** Patterns within patterns, in a `case`. */
  patternDepth: 22
  /** The classes from which one class derives. */
  ancestors: 96
  /** Unions of sizes or shapes among the TypeScript arguments of one call. */
  unions: 8
}

interface Counted {
  lines: 'lines in a source'
  annotationLines: 'lines in an annotation'
  characters: 'characters in a source'
  lineLength: 'characters in a line'
  brackets: 'levels of brackets'
  blocks: 'levels of blocks'
  items: 'items in one pair of brackets'
  tokens: 'tokens in one expression or statement'
  operators: 'levels of operators'
  clauses: 'decorators or clauses in one statement'
  members: 'statements in a class'
  rereading: 'lines read again after brackets that are never closed'
  typeDepth: 'levels in a type'
  definitions: 'definitions of one name'
  renames: 'assignments in a row that rename a type'
  patternDepth: 'levels in a pattern'
  typeItems: 'items in a tuple or union'
  typeParts: 'parts in a type'
  unions: 'unions of sizes or shapes in one call'
  ancestors: 'ancestors of a class'
}

/** The error for input that is past the named limit. */
export type PastLimit<Name extends keyof Limits> = Eager<
  Fail<'limit', `This is past the limit of ${Limits[Name]} ${Counted[Name]}`>
>

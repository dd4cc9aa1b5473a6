// `import` and `from … import`.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Bracketed, NewLine } from '../tokens/token.js'
import type { AttributeNode, EllipsisNode, NameNode } from '../tree/expression.js'
import type { ImportedNode, ImportFromNode, ImportNode } from '../tree/statement.js'
import type { Expected, Failed, Parsed, Unexpected } from './parsed.js'

export type TakeImport<Tokens, Names extends unknown[] = []> = Tokens extends [
  NameNode<infer First extends string>,
  ...infer After,
]
  ? TakeAlias<TakeDotted<After, First>, Absent> extends Parsed<infer Name, infer Rest>
    ? Rest extends [',', ...infer More]
      ? TakeImport<More, [...Names, Name]>
      : Parsed<ImportNode<[...Names, Name]>, Rest>
    : never
  : Failed<Expected<'the name of a module', Tokens>>

type TakeDotted<Tokens, Path extends string> = Tokens extends [AttributeNode<infer Name extends string>, ...infer Rest]
  ? TakeDotted<Rest, `${Path}.${Name}`>
  : Tokens extends ['.', NameNode<infer Name extends string>, ...infer Rest]
    ? TakeDotted<Rest, `${Path}.${Name}`>
    : Parsed<Path, Tokens>

type TakeAlias<Named, Line> =
  Named extends Parsed<infer Name, infer Tokens>
    ? Tokens extends ['as', NameNode<infer Alias>, ...infer Rest]
      ? Parsed<ImportedNode<Name, Alias, Line>, Rest>
      : Parsed<ImportedNode<Name, '', Line>, Tokens>
    : never

export type TakeImportFrom<Tokens> =
  TakeModule<Tokens, ''> extends Parsed<infer Module, infer After>
    ? Module extends ''
      ? Failed<Expected<'the name of a module', After>>
      : After extends ['import', ...infer Names]
        ? FromModule<Module, TakeImported<Names>>
        : Failed<Expected<'"import"', After>>
    : never

type FromModule<Module, Result> =
  Result extends Parsed<infer Names, infer Rest> ? Parsed<ImportFromNode<Module, Names>, Rest> : never

/** A relative module starts with dots, which were lexed as an ellipsis or an attribute where they could be. */
type TakeModule<Tokens, Dots extends string> = Tokens extends [infer First extends '.' | EllipsisNode, ...infer Rest]
  ? TakeModule<Rest, `${Dots}${First extends '.' ? '.' : '...'}`>
  : Tokens extends [NameNode<infer Name extends string>, ...infer Rest]
    ? TakeDotted<Rest, `${Dots}${Name}`>
    : TakeDotted<Tokens, Dots>

type TakeImported<Tokens> = Tokens extends ['*', ...infer Rest]
  ? Parsed<One<ImportedNode<'*', '', Absent>>, Rest>
  : Tokens extends [Bracketed<'names', infer Inside>, ...infer Rest]
    ? TakeNames<LinesAtNames<Inside>, true> extends Parsed<infer Names, infer Left>
      ? Left extends []
        ? Parsed<Names, Rest>
        : Failed<Unexpected<Left>>
      : never
    : TakeNames<Tokens, false>

/** Moves each `NewLine` on to the start of the next name. `Later` holds the last one that was seen. */
type LinesAtNames<Tokens, Later extends unknown[] = [], Done extends unknown[] = []> = Tokens extends [
  infer Token,
  ...infer Rest,
]
  ? Token extends NewLine
    ? LinesAtNames<Rest, [Token], Done>
    : Done extends [] | [...unknown[], ',']
      ? LinesAtNames<Rest, [], [...Done, ...Later, Token]>
      : LinesAtNames<Rest, Later, [...Done, Token]>
  : Done

/** Only names in parentheses may end with a comma. */
type TakeNames<Tokens, IsEnclosed, Line = Absent, Names extends unknown[] = []> = Tokens extends [
  NewLine<infer Later>,
  ...infer Rest,
]
  ? TakeNames<Rest, IsEnclosed, Later, Names>
  : Tokens extends [NameNode<infer Name>, ...infer After]
    ? TakeAlias<Parsed<Name, After>, Line> extends Parsed<infer Imported, infer Rest>
      ? Rest extends [',', ...infer More]
        ? TakeNames<More, IsEnclosed, Line, [...Names, Imported]>
        : Parsed<[...Names, Imported], Rest>
      : never
    : [Tokens, IsEnclosed, Names] extends [[], true, [unknown, ...unknown[]]]
      ? Parsed<Names, []>
      : Failed<Expected<'a name to import', Tokens>>

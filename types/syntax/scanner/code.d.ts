// The scanner outside strings. It goes from stop to stop (a comma, bracket, quote, `#` or backslash), has the
// run between two stops lexed, parses an item at each comma, and folds each pair of brackets into one token.
//
// Its state travels as parameters, which costs less than a record. `Line` is `Absent` on a statement's first
// line, and `Steps` has a dot for each stop.

import type { Fail } from '../../support/fail.js'
import type { Limits, PastLimit } from '../../support/limits.js'
import type { After, Before, FourTimes, Holding, TenTimes, TrimStart, Twice } from '../../support/text.js'
import type { Absent } from '../../terms/term.js'
import type { Folded, RoleOf } from '../grammar/brackets.js'
import type { Item, UndividedRole, Unfinished } from '../grammar/item.js'
import type { Malformed } from '../grammar/parsed.js'
import type { Lex } from '../tokens/lex.js'
import type { NewLine } from '../tokens/token.js'
import type { Frame, Paused, State, Stuck } from './state.js'
import type { EndField, OpenString } from './string.js'

type RareStop = '{' | '}' | '"' | "'" | '#' | '\\'

type WithStop = Holding<',' | '(' | ')' | '[' | ']' | RareStop>

/** The text up to its first stop. Each cut leaves less to search, and a short piece is likely to be cached. */
type RunOf<Text> = Text extends Holding<','> ? CommaFreeRun<Before<Text, ','>> : CommaFreeRun<Text>

type CommaFreeRun<Text> = Text extends WithStop ? CommaFreeRun<Before<Text, SomeStop<Text>>> : Text

// biome-ignore format: a table
type SomeStop<Text> =
  Text extends Holding<'('> ? '(' :
  Text extends Holding<'['> ? '[' :
  Text extends Holding<']'> ? ']' :
  Text extends Holding<')'> ? ')' :
  Text extends Holding<'#'> ? '#' :
  Text extends Holding<'"'> ? '"' :
  Text extends Holding<"'"> ? "'" :
  Text extends Holding<'{'> ? '{' :
  Text extends Holding<'}'> ? '}' : '\\'

/** Each stop takes up to four of the 1,000 steps that the compiler allows a loop. */
export type Spent = Twice<TenTimes<TenTimes<'.'>>>

export type ScanCode<
  Text,
  Part extends unknown[],
  Items extends unknown[],
  Top extends Frame,
  Line,
  Steps extends string,
  Run = RunOf<Text>,
> = Steps extends Spent
  ? Paused<Text, State<Part, Items, Top, ''>>
  : [Top['role'], Run] extends ['field', Holding<':'>]
    ? EndField<
        Text extends `${string}:${infer Format}` ? Format : '',
        [...Part, ...Lex<Before<Run, ':'>>],
        ':',
        Top,
        Line,
        Steps
      >
    : Text extends `${Run & string}${infer Stop}${infer Rest}`
      ? Stop extends ','
        ? AtComma<Rest, [...Part, ...Lex<Run>], Items, Top, Line, `${Steps}.`>
        : Stop extends '(' | '[' | '{'
          ? AtOpener<Stop, Rest, [...Part, ...Lex<Run>], Items, Top, Line, `${Steps}.`>
          : Stop extends ')' | ']' | '}'
            ? AtCloser<Stop, Rest, [...Part, ...Lex<Run>], Items, Top, Line, `${Steps}.`>
            : Stop extends '"' | "'"
              ? OpenString<Stop, Rest, Run, Part, Items, Top, Line, `${Steps}.`>
              : AtEnding<`${Stop}${Rest}`, [...Part, ...Lex<Run>], Items, Top>
      : State<[...Part, ...Lex<Run>], Items, Top, ''>

type AtEnding<Ending, Part, Items, Top> = Ending extends `#${string}` | '\\'
  ? State<Part, Items, Top, Ending>
  : TrimStart<After<Ending, '\\'>> extends ''
    ? State<Part, Items, Top, '\\'>
    : Stuck<Malformed<'A backslash outside a string must end its line'>, After<Ending, '\\'>>

type AtComma<
  Rest,
  Part extends unknown[],
  Items extends unknown[],
  Top extends Frame,
  Line,
  Steps extends string,
  Next = ItemBeforeComma<Top['role'], Part>,
> = Next extends Unfinished
  ? ScanCode<Rest, [...Part, ','], Items, Top, Line, Steps>
  : Next extends Fail
    ? Stuck<Next, Rest>
    : Items['length'] extends Limits['items']
      ? Stuck<PastLimit<'items'>, Rest>
      : ScanCode<Rest, Line extends Absent ? [] : Resumed<Top, Line>, [...Items, Next], Top, Line, Steps>

type ItemBeforeComma<Role, Part> = Role extends UndividedRole
  ? Unfinished<Absent>
  : Part extends [] | [NewLine]
    ? Malformed<'Unexpected ","'>
    : Item<Role, Part>

/** What tells the tokens that come next of their line, if the frame was opened on another. */
export type Resumed<Top extends Frame, Line> = Top['line'] extends Line ? [] : [NewLine<Line>]

interface Closers {
  '(': ')'
  '[': ']'
  '{': '}'
}

export type TooDeep = `${Twice<FourTimes<FourTimes<'.'>>>}${string}`

type AtOpener<
  Opener extends keyof Closers,
  Rest,
  Part,
  Items,
  Top extends Frame,
  Line,
  Steps extends string,
> = Top['depth'] extends TooDeep
  ? Stuck<PastLimit<'brackets'>, Rest>
  : ScanCode<
      Rest,
      [],
      [],
      Frame<RoleOf<Opener, Part>, Closers[Opener], Part, Items, Top, Line, `${Top['depth']}.`>,
      Line,
      Steps
    >

type AtCloser<
  Closer extends string,
  Rest,
  Part,
  Items extends unknown[],
  Top extends Frame,
  Line,
  Steps extends string,
> =
  Top extends Frame<
    infer Role,
    Closer,
    infer Before extends unknown[],
    infer Earlier extends unknown[],
    infer Outer extends Frame
  >
    ? Role extends 'field'
      ? EndField<Rest, Part, '}', Top, Line, Steps>
      : Folded<Role, Items, Part> extends infer Token
        ? Token extends Fail
          ? Stuck<Token, Rest>
          : ScanCode<
              Rest,
              [...Before, Token, ...(Line extends Absent ? [] : Resumed<Top, Line>)],
              Earlier,
              Outer,
              Line,
              Steps
            >
        : never
    : Stuck<Mismatched<Closer, Top['closer']>, Rest>

type Mismatched<Found extends string, Wanted extends string> = Malformed<
  Wanted extends '' ? `Unexpected "${Found}": no bracket is open` : `Expected "${Wanted}" but found "${Found}"`
>

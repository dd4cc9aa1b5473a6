// The scanner outside strings. It goes from stop to stop (a comma, bracket, quote, `#`, backslash, or the colon
// in an f-string's field), has the run between two stops lexed, parses an item at each comma, and folds each pair
// of brackets into one token.
//
// Its state travels as parameters, which costs less than a record. `Line` is `Absent` on a statement's first
// line, and `Steps` has a dot for each stop.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Limits, PastLimit } from '../../support/limits.js'
import type { After, Before, FourTimes, Holding, TenTimes, TrimStart, Twice } from '../../support/text.js'
import type { Folded, RoleOf, WithLast } from '../grammar/brackets.js'
import type { Capturing, Item, UndividedRole, Unfinished } from '../grammar/item.js'
import type { Malformed } from '../grammar/parsed.js'
import type { Lex } from '../tokens/lex.js'
import type { NewLine } from '../tokens/token.js'
import type { FoldFlat, Sound, WithStop } from './flat.js'
import type { Frame, Outermost, Paused, State, Stuck } from './state.js'
import type { EndField, OpenString } from './string.js'

/** The text up to its first stop. Each cut leaves less to search, and a short piece is likely to be cached. */
type RunOf<Text> = Text extends `${infer Piece},${string}` ? CommaFreeRun<Piece> : CommaFreeRun<Text>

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

interface InField {
  role: 'field'
}

/** Each stop takes up to four of the 1,000 steps that the compiler allows a loop. */
export type Spent = Twice<TenTimes<TenTimes<'.'>>>

export type ScanCode<
  Text,
  Part extends unknown[],
  Items extends unknown[],
  Top extends Frame,
  Line,
  Steps extends string,
  Run = Top extends InField ? Before<RunOf<Text>, ':'> : RunOf<Text>,
> = Steps extends Spent
  ? Paused<Text, State<Part, Items, Top, ''>>
  : Text extends `${Run & string}${infer Stop}${infer Rest}`
    ? Stop extends ','
      ? AtComma<Rest, [...Part, ...Lex<Run>], Items, Top, Line, `${Steps}.`>
      : Stop extends '(' | '[' | '{'
        ? AtOpener<Stop, Rest, [...Part, ...Lex<Run>], Items, Top, Line, `${Steps}.`>
        : Stop extends ')' | ']' | '}'
          ? AtCloser<Stop, Rest, [...Part, ...Lex<Run>], Items, Top, Line, `${Steps}.`>
          : Stop extends '"' | "'"
            ? OpenString<Stop, Rest, Run, Part, Items, Top, Line, `${Steps}.`>
            : Stop extends ':'
              ? EndField<Rest, [...Part, ...Lex<Run>], Stop, Top, Line, Steps>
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
    ? [Next, MayCapture<Top>] extends [Capturing<infer Item>, true]
      ? AtComma<Rest, Part, Items, Top, Line, Steps, Item>
      : Stuck<Next, Rest>
    : Items['length'] extends Limits['items']
      ? Stuck<PastLimit<'items'>, Rest>
      : ScanCode<Rest, Resumed<Top['line'], Line>, [...Items, Next], Top, Line, Steps>

type ItemBeforeComma<Role, Part> = Role extends UndividedRole
  ? Unfinished<Absent>
  : Part extends [] | [NewLine]
    ? Malformed<'Unexpected ","'>
    : Item<Role, Part>

/** What tells the tokens that come next of their line, if the frame was opened on another. */
export type Resumed<Opened, Line> = Opened extends Line ? [] : One<NewLine<Line>>

interface Closers {
  '(': ')'
  '[': ']'
  '{': '}'
}

export type TooDeep = Twice<FourTimes<FourTimes<'.'>>>

type AtOpener<
  Opener extends keyof Closers,
  Rest,
  Part extends unknown[],
  Items extends unknown[],
  Top extends Frame,
  Line,
  Steps extends string,
  Role = RoleOf<Opener, Part>,
  Inside extends string = Rest extends `${infer Text}${Closers[Opener]}${string}` ? Text : '#',
> = Top['depth'] extends TooDeep
  ? Stuck<PastLimit<'brackets'>, Rest>
  : FoldFlat<Role, Inside> extends infer Token extends Sound
    ? ScanCode<After<Rest, `${Inside}${Closers[Opener]}`>, [...Part, Token], Items, Top, Line, Steps>
    : ScanCode<Rest, [], [], Frame<Role, Closers[Opener], Part, Items, Top, Line, `${Top['depth']}.`>, Line, Steps>

type AtCloser<
  Closer extends string,
  Rest,
  Part,
  Items extends unknown[],
  Top extends Frame,
  Line,
  Steps extends string,
  Token = Closer extends Top['closer'] ? Folded<Top['role'], Items, Part> : Mismatched<Closer, Top['closer']>,
> = Token extends Fail
  ? Token extends Capturing<infer Last>
    ? MayCapture<Top> extends true
      ? AtCloser<Closer, Rest, Part, Items, Top, Line, Steps, WithLast<Top['role'], Items, Last>>
      : Stuck<Token, Rest>
    : Stuck<Token, Rest>
  : Top['role'] extends 'field'
    ? EndField<Rest, Part, Closer, Top, Line, Steps>
    : ScanCode<Rest, [...Top['part'], Token, ...Resumed<Top['line'], Line>], Top['items'], Top['outer'], Line, Steps>

/** Whether the brackets belong to a `with` or a `case`, the statements in which they may hold `as`. */
type MayCapture<Top> =
  Top extends Frame<any, any, infer Part, any, infer Outer>
    ? Outer extends Outermost
      ? Part extends ['case', ...unknown[]] | ['with'] | ['async', 'with']
        ? true
        : false
      : MayCapture<Outer>
    : false

type Mismatched<Found extends string, Wanted extends string> = Malformed<
  Wanted extends '' ? `Unexpected "${Found}": no bracket is open` : `Expected "${Wanted}" but found "${Found}"`
>

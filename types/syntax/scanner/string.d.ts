// The scanner inside a string. A string is a frame whose role is its prefix, so that it can go on over lines,
// and so that the braces of an f-string can hold any code, strings of the same quote included.

import type { Fail } from '../../support/fail.js'
import type { Limits, PastLimit } from '../../support/limits.js'
import type { After, Before, Holding } from '../../support/text.js'
import type { Field } from '../grammar/item.js'
import type { Malformed } from '../grammar/parsed.js'
import type { Lex } from '../tokens/lex.js'
import type { NewLine } from '../tokens/token.js'
import type { AtNode, BytesNode, FormattedNode, NameNode, StringNode } from '../tree/expression.js'
import type { Resumed, ScanCode, Spent, TooDeep } from './code.js'
import type { Frame, Paused, State, Stuck } from './state.js'

type Raw = 'r' | 'rb' | 'br' | 'rf' | 'fr'
type Bytes = 'b' | 'rb' | 'br'
/** `format` is the part of an f-string's field after the colon. */
type Formatted = 'f' | 'rf' | 'fr' | 'format'
type Prefix = Exclude<'u' | Raw | Bytes | Formatted, 'format'>

/** The tokens of the run before a quote, and the prefix with which it ends. */
type SplitPrefix<Run, Tokens = Lex<Run>> = Tokens extends [...infer Start, NameNode<infer Name extends string>]
  ? [Lowercase<Name>, Run] extends [Prefix, `${string}${Name}`]
    ? [Start, Lowercase<Name>]
    : [Tokens, '']
  : [Tokens, '']

export type OpenString<
  Quote extends string,
  Text,
  Run,
  Part extends unknown[],
  Items,
  Top extends Frame,
  Line,
  Steps extends string,
> =
  SplitPrefix<Run> extends [infer Tokens extends unknown[], infer Role]
    ? Text extends `${Quote}${Quote}${infer Rest}`
      ? ScanString<
          Rest,
          '',
          [],
          Frame<Role, `${Quote}${Quote}${Quote}`, [...Part, ...Tokens], Items, Top, Line, Top['depth']>,
          Line,
          Steps
        >
      : ScanString<Text, '', [], Frame<Role, Quote, [...Part, ...Tokens], Items, Top, Line, Top['depth']>, Line, Steps>
    : never

/** The text up to the first character that means something in this string. */
type RunOf<Text, Top extends Frame> = Top['role'] extends Formatted
  ? Before<Before<Before<Before<Text, Top['closer']>, '\\'>, '{'>, '}'>
  : Before<Before<Text, Top['closer']>, '\\'>

/** `Value` is the text so far, and `Fields` the expressions so far of an f-string. */
export type ScanString<
  Text,
  Value extends string,
  Fields extends unknown[],
  Top extends Frame,
  Line,
  Steps extends string,
  Run = RunOf<Text, Top>,
> = Steps extends Spent
  ? Paused<Text, State<Value, Fields, Top, ''>>
  : Text extends `${Run & string}${Top['closer']}${infer Rest}`
    ? CloseString<Rest, `${Value}${Run & string}`, Fields, Top, Line, `${Steps}.`>
    : Text extends `${Run & string}\\${infer Rest}`
      ? AtBackslash<Rest, `${Value}${Run & string}`, Fields, Top, Line, `${Steps}.`>
      : Text extends `${Run & string}${infer Brace}${infer Rest}`
        ? AtBrace<Brace, Rest, Fields, Top, Line, `${Steps}.`>
        : Top['closer'] extends '"' | "'"
          ? Stuck<Malformed<'The string has no closing quote'>, ''>
          : State<`${Value}${Run & string}\n`, Fields, Top, ''>

// biome-ignore format: a table
interface Escapes {
  '\\': '\\'; "'": "'"; '"': '"'; a: '\x07'; b: '\b'; f: '\f'; n: '\n'; r: '\r'; t: '\t'; v: '\v'
}

type AtBackslash<
  Text,
  Value extends string,
  Fields extends unknown[],
  Top extends Frame,
  Line,
  Steps extends string,
> = Text extends ''
  ? State<Top['role'] extends Raw ? `${Value}\\\n` : Value, Fields, Top, ''>
  : Text extends `${infer Letter extends keyof Escapes}${infer Rest}`
    ? ScanString<Rest, `${Value}${Top['role'] extends Raw ? `\\${Letter}` : Escapes[Letter]}`, Fields, Top, Line, Steps>
    : ScanString<
        [Top['role'], Text] extends ['f', `N{${string}}${infer Rest}`] ? Rest : Text,
        `${Value}\\`,
        Fields,
        Top,
        Line,
        Steps
      >

type AtBrace<Brace extends string, Text, Fields extends unknown[], Top extends Frame, Line, Steps extends string> = [
  Top['closer'],
  Text,
] extends [Holding<'"' | "'">, `${Brace}${string}`]
  ? ScanString<After<Text, Brace>, '', Fields, Top, Line, Steps>
  : Brace extends '}'
    ? Stuck<Malformed<'A "}" in an f-string must be doubled'>, Text>
    : Top['depth'] extends TooDeep
      ? Stuck<PastLimit<'brackets'>, Text>
      : ScanCode<
          Text,
          Resumed<Top['line'], Line>,
          [],
          Frame<'field', '}', [], Fields, Top, Line, `${Top['depth']}.`>,
          Line,
          Steps
        >

/** The code in a field ends at its closing brace, or at the colon that starts its format. */
export type EndField<
  Rest,
  Tokens,
  Mark,
  Top extends Frame,
  Line,
  Steps extends string,
  Value = Field<Tokens>,
> = Value extends Fail
  ? Stuck<Value, Rest>
  : ScanString<
      Rest,
      '',
      [...Top['items'], Value],
      Mark extends '}' ? Top['outer'] : Frame<'format', '}', [], [], Top['outer'], Top['line'], Top['depth']>,
      Line,
      `${Steps}.`
    >

type CloseString<
  Rest,
  Value,
  Fields extends unknown[],
  Top extends Frame,
  Line,
  Steps extends string,
> = Top['role'] extends 'format'
  ? ScanString<Rest, '', Fields, Top['outer'], Line, Steps>
  : ScanCode<
      Rest,
      [...Appended<Top['part'], Literal<Top['role'], Value, Fields>>, ...Resumed<Top['line'], Line>],
      Top['items'],
      Top['outer'],
      Line,
      Steps
    >

type Literal<Role, Value, Fields> = Role extends Formatted
  ? WithFields<Fields>
  : Role extends Bytes
    ? BytesNode<Value>
    : StringNode<Value>

interface AnyLiteral {
  kind: 'string' | 'bytes' | 'formatted'
}

/** Adjacent literals are one. */
type Appended<Part extends unknown[], Next> = Part extends [...unknown[], AnyLiteral]
  ? Part extends [...infer Start, infer Last]
    ? [...Start, Joined<Last, Next>]
    : never
  : Part extends [...unknown[], AnyLiteral, NewLine]
    ? Part extends [...infer Start, infer Last, NewLine<infer Line>]
      ? [
          ...Start,
          Joined<Last, Next extends FormattedNode<infer Values> ? FormattedNode<AllAt<Line, Values>> : Next>,
          NewLine<Line>,
        ]
      : never
    : [...Part, Next]

type AllAt<Line, Values, Done extends unknown[] = []> = Values extends [infer Value, ...infer Rest]
  ? AllAt<Line, Rest, [...Done, AtNode<Line, Value>]>
  : Done

type Joined<First, Second> = [First, Second] extends [
  StringNode<infer Start extends string>,
  StringNode<infer End extends string>,
]
  ? StringNode<`${Start}${End}`>
  : [First, Second] extends [BytesNode<infer Start extends string>, BytesNode<infer End extends string>]
    ? BytesNode<`${Start}${End}`>
    : [First | Second] extends [StringNode | FormattedNode]
      ? WithFields<[...FieldsOf<First>, ...FieldsOf<Second>]>
      : Second extends Fail
        ? Second
        : Malformed<'A bytes literal cannot be joined to a string'>

type WithFields<Fields> = Fields extends Record<Limits['items'], unknown> ? PastLimit<'items'> : FormattedNode<Fields>

type FieldsOf<Node> = Node extends FormattedNode<infer Values extends unknown[]> ? Values : []

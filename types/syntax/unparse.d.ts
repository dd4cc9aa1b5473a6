// From a tree back to text, for messages that quote an expression.

import type { Absent } from '../support/absent.js'
import type { FourTimes, Holding, TenTimes } from '../support/text.js'

/**
 * An expression, an argument or a slice as Python would spell it. What lies more than ten levels down is `…`,
 * as are the parts that a message has no use for: a lambda's parameters, a comprehension's clauses, an f-string.
 */
export type Unparse<Node, Depth extends string = ''> = Node extends {
  kind: infer Kind extends keyof Spellings<any, ''>
}
  ? Depth extends `${TenTimes<'.'>}${string}`
    ? '…'
    : Spellings<Node, `${Depth}.`>[Kind]
  : ''

type Field<Node, Name> = Name extends keyof Node ? Node[Name] : never

type Text<Node, Name> = Field<Node, Name> extends infer Value extends string ? Value : ''

type Child<Node, Name, Depth extends string> = SpellNode<Field<Node, Name>, Depth>

type SpellNode<Node, Depth extends string> = Unparse<Node, Depth> extends infer Result extends string ? Result : ''

type List<Nodes, Separator extends string, Depth extends string, Done extends string = ''> = Nodes extends [
  infer First,
  ...infer Rest,
]
  ? List<Rest, Separator, Depth, `${Done}${Done extends '' ? '' : Separator}${SpellNode<First, Depth>}`>
  : Done

type Items<Node, Depth extends string> = List<Field<Node, 'items'>, ', ', Depth>

/** A tuple of one item needs its comma. */
type LoneComma<Node> = Node extends
  | { kind: 'tuple'; items: [unknown] }
  | { isTuple: true; items: [{ kind: Unstarred }] }
  ? ','
  : ''

type Unstarred = Exclude<keyof Spellings<any, ''>, 'starred'>

interface Spellings<Node, Depth extends string> {
  at: Child<Node, 'value', Depth>
  name: Text<Node, 'name'>
  int: Text<Node, 'text'>
  float: Text<Node, 'text'>
  imaginary: Text<Node, 'text'>
  string: QuoteText<Text<Node, 'value'>>
  bytes: `b${QuoteText<Text<Node, 'value'>>}`
  formatted: 'f"…"'
  bool: Node extends { value: true } ? 'True' : 'False'
  none: 'None'
  ellipsis: '...'
  chain: `${Operand<Field<Node, 'head'>, 'chain', Depth>}${List<Field<Node, 'trailers'>, '', Depth>}`
  attribute: `.${Text<Node, 'name'>}`
  call: `(${List<Field<Node, 'arguments'>, ', ', Depth>})`
  index: `[${Items<Node, Depth>}${LoneComma<Node>}]`
  slice: `${Child<Node, 'lower', Depth>}:${Child<Node, 'upper', Depth>}${Node extends { step: Absent } ? '' : ':'}${Child<Node, 'step', Depth>}`
  starred: `*${Operand<Field<Node, 'value'>, 'compare', Depth>}`
  'double-starred': `**${Operand<Field<Node, 'value'>, 'compare', Depth>}`
  keyword: `${Text<Node, 'name'>}=${Child<Node, 'value', Depth>}`
  tuple: `(${Items<Node, Depth>}${LoneComma<Node>})`
  list: `[${Items<Node, Depth>}]`
  set: `{${Items<Node, Depth>}}`
  dict: `{${Items<Node, Depth>}}`
  entry: `${Child<Node, 'key', Depth>}: ${Child<Node, 'value', Depth>}`
  comprehension: Parenthesise<Field<Node, 'form'>, `${Child<Node, 'element', Depth>} for …`>
  unary: `${Node extends { operator: 'not' } ? 'not ' : Text<Node, 'operator'>}${Operand<Field<Node, 'value'>, RankOf<Node>, Depth>}`
  binary: Operation<Node, Depth>
  comparison: Operation<Node, Depth>
  logical: Operation<Node, Depth>
  conditional: `${Operand<Field<Node, 'whenTrue'>, 'if', Depth>} if ${Operand<Field<Node, 'test'>, 'if', Depth>} else ${Child<Node, 'whenFalse', Depth>}`
  lambda: `lambda${Node extends { parameters: [] } ? '' : ' …'}: ${Child<Node, 'body', Depth>}`
  walrus: `(${Text<Node, 'name'>} := ${Child<Node, 'value', Depth>})`
  await: `await ${Operand<Field<Node, 'value'>, 'await', Depth>}`
  yield: `(yield${Node extends { value: Absent } ? '' : ' '}${Node extends { isFrom: true } ? 'from ' : ''}${Child<Node, 'value', Depth>})`
  as: `${Child<Node, 'value', Depth>} as ${Child<Node, 'target', Depth>}`
}

type Parenthesise<Form, Inside extends string> = Form extends 'list'
  ? `[${Inside}]`
  : Form extends 'generator'
    ? `(${Inside})`
    : `{${Inside}}`

type QuoteText<Value extends string> =
  Value extends Holding<'\\' | '\n' | '"'> ? `"${EscapeText<Value>}"` : `"${Value}"`

interface Escapes {
  '\\': '\\\\'
  '\n': '\\n'
  '"': '\\"'
}

/** A long text is cut short: it is only quoted, and the loop must end. */
type EscapeText<Value, Done extends string = '', Steps = ''> = Value extends `${infer First}${infer Rest}`
  ? Steps extends FourTimes<TenTimes<TenTimes<'.'>>>
    ? `${Done}…`
    : EscapeText<Rest, `${Done}${First extends keyof Escapes ? Escapes[First] : First}`, `${Steps & string}.`>
  : Done

type Operation<Node, Depth extends string> = Links<
  Field<Node, 'links'>,
  RankOf<Node>,
  Depth,
  Operand<Field<Node, 'first'>, RankOf<Node>, Depth>
>

type Links<Rest, Rank, Depth extends string, Done extends string> = Rest extends [
  { operator: infer Operator extends string; value: infer Value },
  ...infer After,
]
  ? Links<After, Rank, Depth, `${Done} ${Operator} ${Operand<Value, Rank, Depth>}`>
  : Done

/** From the loosest to the tightest. */
type Ranks = ' if or and not compare | ^ & << + * sign ** await chain '

// biome-ignore format: a table
interface Peers {
  '-': '+'; '>>': '<<'; '/': '*'; '//': '*'; '%': '*'; '@': '*'
}

type RankOf<Node> = Node extends {
  kind: 'binary' | 'logical'
  links: [{ operator: infer Operator extends string }, ...unknown[]]
}
  ? Operator extends keyof Peers
    ? Peers[Operator]
    : Operator
  : Node extends { kind: 'unary'; operator: infer Operator }
    ? Operator extends 'not'
      ? 'not'
      : 'sign'
    : Node extends { kind: infer Kind extends keyof KindRanks }
      ? KindRanks[Kind]
      : 'atom'

// biome-ignore format: a table
interface KindRanks {
  conditional: 'if'; lambda: 'if'; as: 'if'; comparison: 'compare'; await: 'await'; chain: 'chain'
}

/** An operand, in parentheses unless it binds more tightly than what holds it. */
type Operand<Node, Holder, Depth extends string> = Node extends { kind: 'at'; value: infer Value }
  ? Operand<Value, Holder, Depth>
  : BindsNoTighter<RankOf<Node>, Holder> extends true
    ? `(${SpellNode<Node, Depth>})`
    : SpellNode<Node, Depth>

type BindsNoTighter<Rank, Holder> = Rank extends Holder
  ? true
  : Ranks extends `${string} ${Rank & string} ${infer Tighter}`
    ? ` ${Tighter}` extends Holding<` ${Holder & string} `>
      ? true
      : false
    : false

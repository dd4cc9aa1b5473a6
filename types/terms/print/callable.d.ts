// Signatures as text.

import type { Joined } from '../../support/text.js'
import type { Callable, Parameter } from '../callable.js'
import type { Repeat, Unbounded } from '../runs/run.js'
import type { Gradual, Tuple, Union } from '../term.js'
import type { Variadic } from '../variable.js'
import type { Print, PrintItems, PrintTerm } from './print.js'

export type PrintCallable<Term extends Callable, In> =
  Print<Term['returns'], In> extends infer Returns extends string
    ? `(${PrintParameters<Term['parameters'], In>}) -> ${ParenthesiseResult<Term['returns'], Returns>}`
    : never

type ParenthesiseResult<Term, Text extends string> = [Term, Text] extends [
  Callable | Union,
  `${string} ${'|' | '->'} ${string}`,
]
  ? `(${Text})`
  : Text

/** As a type argument: `P`, `...`, `(int, str)`. */
export type PrintParameterList<Parameters, In> = Parameters extends [Parameter<'spec', any, infer Spec>]
  ? Print<Spec>
  : Parameters extends Anything
    ? '...'
    : `(${PrintParameters<Parameters, In>})`

type Anything = [Parameter<'rest', '', Unbounded<Gradual>>, Parameter<'keywords', '', Gradual>]

/** `Last` is the parameter before, which decides whether a `/` or a `*` is due. */
type PrintParameters<Parameters, In, Last = unknown, Text extends string = ''> = Parameters extends Anything
  ? Joined<Joined<Text, ', ', Slash<Last, unknown>>, ', ', '...'>
  : Parameters extends [infer Head extends Parameter, ...infer Rest]
    ? PrintParameter<Head, In> extends infer Printed extends string
      ? PrintParameters<Rest, In, Latest<Last, Head>, Joined<Joined<Text, ', ', Marks<Last, Head>>, ', ', Printed>>
      : never
    : Joined<Text, ', ', Slash<Last, unknown>>

/** Nameless parameters need no `/`, unless one with a name stands before them. */
type Latest<Last, Next> = [Next, Last] extends [
  Parameter<'positional', ''>,
  Parameter<'positional' | 'standard', infer Name>,
]
  ? Parameter<'positional', Name>
  : Next

type Marks<Last, Next> = Joined<Slash<Last, Next>, ', ', Star<Last, Next>>

type Slash<Last, Next> =
  Next extends Parameter<'positional'>
    ? ''
    : Last extends Parameter<'positional', ''>
      ? ''
      : Last extends Parameter<'positional'>
        ? '/'
        : ''

type Star<Last, Next> = Next extends Parameter<'keyword'> ? (Last extends Parameter<'keyword' | 'rest'> ? '' : '*') : ''

type PrintParameter<Of extends Parameter, In> = Of['kind'] extends 'rest'
  ? PrintRest<Of['name'], Of['type'], In>
  : Of['kind'] extends 'keywords' | 'spec'
    ? `**${WithName<Of['kind'] extends 'spec' ? '' : Of['name'], Print<Of['type'], In>>}`
    : PrintTerm<Of['type'], In> extends infer Type extends string
      ? Joined<WithName<Of['name'], Type>, ' = ', Of['default']>
      : never

type WithName<Name extends string, Text extends string> = Joined<Name, ': ', Text>

type PrintRest<Name extends string, Type, In> =
  Type extends Tuple<[Repeat<infer Of>]>
    ? `*${WithName<Name, Print<Of, In>>}`
    : Type extends Tuple
      ? Name extends ''
        ? PrintItems<Type['items'], In>
        : `*${Name}: ${Type['items'] extends [Variadic] ? PrintItems<Type['items'], In> : `*${Print<Type, In>}`}`
      : `*${WithName<Name, Print<Type, In>>}`

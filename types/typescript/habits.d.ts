// TypeScript's spellings in an annotation, and what to write in their place.

import type { Fail } from '../support/fail.js'
import type { IdOf } from '../support/id.js'
import type { FreeTag } from '../terms/native/rigid.js'

interface Spellings {
  number: 'int or float'
  string: 'str'
  boolean: 'bool'
  void: 'None'
  undefined: 'None'
  null: 'None'
  unknown: 'object'
  any: 'Any'
  never: 'Never'
  Array: 'list'
  Record: 'dict'
  Promise: 'Promise[T], with its type argument'
}

export type TypeScriptName = keyof Spellings

type Advice<Name extends keyof Spellings> = `"${Name}" is TypeScript's name: write ${Spellings[Name]}`

/** The message of a problem, or the advice if it is about one of these names. */
export type Advised<Message extends string> =
  Message extends `"${infer Name extends keyof Spellings}" is ${'not defined' | 'a data type'}${string}`
    ? Advice<Name>
    : Message

/** Advice on one of these names that a signature took for a variable, or `never`. */
export type Mistaken<Variable, Listed> = Variable extends { id: IdOf<infer Name extends keyof Spellings, FreeTag> }
  ? Name extends keyof Listed
    ? never
    : Advice<Name>
  : never

/** A syntax error, with a hint if the text looks like TypeScript. */
export type Hinted<Failure extends Fail, Text> = Failure['code'] extends 'syntax'
  ? Fail<'syntax', `${Failure['message']}${HintOn<Text>}`>
  : Failure

type HintOn<Text> = Text extends `${string}<${string}`
  ? ': type arguments go in square brackets, as in Tensor[N, D]'
  : Text extends `${string}[]${string}`
    ? Text extends `${string}[[]${string}`
      ? ''
      : ': an array is list[T]'
    : Text extends `${string}?:${string}`
      ? ': an optional parameter has a default, as in "x: int = 0"'
      : Text extends `${string}->${string}`
        ? Text extends `async ${string}`
          ? ': in place of async, write "-> Awaitable[R]"'
          : ''
        : Text extends `${string})${':' | '=>' | ' =>'}${string}`
          ? ': the result follows "->"'
          : ''

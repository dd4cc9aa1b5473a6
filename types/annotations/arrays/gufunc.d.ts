// `Gufunc["(m,n),(n,p)->(m,p)"]`: the function that has the signature of a generalised ufunc.

import type { NoMember } from '../../solver/context.js'
import type { Field } from '../../support/field.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { ParseGufunc } from '../../syntax/gufunc.js'
import type { AtNode, StringNode } from '../../syntax/tree/expression.js'
import type { OneOrOverloaded } from '../../terms/callable.js'
import type { FreeTag } from '../../terms/native/rigid.js'
import type { FormEntity, TensorEntity } from '../names/environment.js'
import type { Lookup } from '../names/name.js'
import type { Outcome, Wrong } from '../reading.js'
import type { AnnotateSignature } from '../signature.js'
import type { Site } from '../site.js'

export type ReadGufunc<Node, Here extends Site> = Node extends AtNode
  ? ReadGufunc<Node['value'], Here>
  : Node extends StringNode
    ? Outcome<GufuncOf<Node['value'], ArrayEntity<Here>, Here['context']>, []>
    : Wrong<'type-arguments', 'Gufunc takes a signature in quotes, as in Gufunc["(m,n),(n,p)->(m,p)"]'>

/** The built-in array class, whatever the program has done with its name. */
type ArrayEntity<Here extends Site> = 'NDArray' extends keyof Here['context']['host']['builtins']
  ? TensorEntity<Here['context']['host']['builtins']['NDArray']>
  : Lookup<'Tensor', Here>

/** A `Callable`, an `Overloaded` or a `Fail`. `Operand` is the `TensorEntity` of the operands. */
export type GufuncOf<Text extends string, Operand, Context> =
  ParseGufunc<Text, 'an array'> extends infer Nodes
    ? Nodes extends unknown[]
      ? OneOrOverloaded<EachCallable<Nodes, GufuncEnvironment<Operand, Context>>>
      : Nodes
    : never

type EachCallable<Nodes, Environment> = {
  [Index in keyof Nodes]: Field<AnnotateSignature<Nodes[Index], Environment, FreeTag>, 'callable'>
}

interface GufuncEnvironment<Operand, Context> {
  lookup: Meanings<Operand>
  attribute: NoMember
  context: Context
  implicit: true
  known: 'an array' | 'tuple'
}

interface Meanings<Operand> extends TypeFn {
  result: this['args'][0] extends 'tuple' ? FormEntity<'tuple'> : Operand
}

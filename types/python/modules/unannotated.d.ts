// What is left unknown in a source that imports an array library.
//
// Such code seldom has annotations, and what could be inferred in their place is too narrow for it: an attribute is
// `None` until `fit` has run, and one dictionary holds arrays of every shape. Other sources keep Pyright's rules.

import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { BinaryNode, ComprehensionNode, DictNode, ListNode, NoneNode } from '../../syntax/tree/expression.js'
import type { Instance, NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { Builtin } from '../builtins/builtin.js'
import type { TensorName } from '../builtins/names.js'
import type { AnyFrame, Fields } from '../scopes/fields.js'
import type { UsesArrays } from '../trace/entry.js'
import type { Give, Step } from '../walk/machine.js'

/** Whether the source of a frame is one of arrays. */
export type IsArrayCode<Frame extends AnyFrame> = Frame['settings']['rules']['shapes'] extends true
  ? UsesArrays<Frame>
  : false

/** Whether a frame is a function of such a source that annotates none of its parameters, nor its result. */
export type IsUnannotated<Frame extends AnyFrame> = Frame['kind'] extends 'function'
  ?
      | Frame['node']['signature']['returns']
      | Frame['node']['signature']['parameters'][number]['annotation'] extends Absent
    ? IsArrayCode<Frame>
    : false
  : false

/** The types that are assigned to an undeclared variable or attribute. One placeholder makes it unknown. */
export type WithoutPlaceholders<Types extends unknown[], Frame extends AnyFrame> = [
  Extract<Types[number], Placeholder>,
] extends [never]
  ? Types
  : IsArrayCode<Frame> extends true
    ? One<Unsettled>
    : Types

/** Unlike a plain `Unknown`, it outweighs what other methods assign. */
export interface Unsettled extends UnknownTerm {
  unsettled: true
}

type Placeholder =
  NoneTerm | UnknownTerm | Instance<{ id: 'list' }, [Filler]> | Instance<{ id: 'dict' }, [unknown, Filler]>

type Filler = NoneTerm | Instance<{ id: TensorName }>

/** The steps that follow the value of an assignment to what is not declared. */
export type Loosening<Node extends Fields, Frame extends AnyFrame> = Node extends FirstOfMany
  ? IsArrayCode<Frame> extends true
    ? One<Loosen>
    : []
  : []

/** What says little of all that will be kept in it. */
type FirstOfMany = NoneNode | DictNode | ListNode<[unknown]> | BinaryNode<ListNode> | ComprehensionNode<'dict'>

interface Loosen extends Step {
  next: Give<Loosened<this['value']>, this['state']>
}

type Loosened<Type> =
  Type extends Instance<{ id: 'dict' }, [infer Key, unknown]>
    ? Builtin<'dict', Two<Key, UnknownTerm>>
    : Type extends Instance<{ id: 'list' }>
      ? Builtin<'list', One<UnknownTerm>>
      : Type extends NoneTerm
        ? UnknownTerm
        : Type

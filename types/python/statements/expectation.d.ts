// The type that the target of an assignment expects of its value.

import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { AttributeNode, ChainNode, IndexNode } from '../../syntax/tree/expression.js'
import type { Instance } from '../../terms/term.js'
import type { EntryHint } from '../expressions/displays/typed-dicts.js'
import type { Begin } from '../expressions/evaluate.js'
import type { OwnerOf } from '../expressions/narrowing/references.js'
import type { Fields } from '../scopes/fields.js'
import type { Give, Step } from '../walk/machine.js'
import type { Writable } from './targets.js'
import type { DeclaredFor } from './variables.js'

/** Gives the declared type of an attribute or name, or `Absent`. */
export interface Expectation<Target extends Fields> extends Step {
  next: Target extends ChainNode<any, [...unknown[], AttributeNode<infer Name extends string>]>
    ? Begin<OwnerOf<Target>, Absent, [ExpectAttribute<Name>], this['state']>
    : Target extends ChainNode<any, [...unknown[], IndexNode<[infer Key], false>]>
      ? Begin<OwnerOf<Target>, Absent, [ExpectItem<Key>], this['state']>
      : Give<Target['kind'] extends 'name' ? DeclaredFor<Target['name'], this['scope']> : Absent, this['state']>
}

interface ExpectAttribute<Name extends string> extends Step {
  next: Writable<this['value'], Name, this['scope']> extends infer Declared
    ? Give<Declared extends Fail ? Absent : Declared, this['state']>
    : never
}

interface ExpectItem<Key> extends Step {
  next: Give<
    this['value'] extends Instance<{ id: 'dict' | 'MutableMapping' | 'list' }, [...unknown[], infer Item]>
      ? Key extends { kind: 'slice' }
        ? this['value']
        : Item
      : EntryHint<[this['value']], Key>,
    this['state']
  >
}

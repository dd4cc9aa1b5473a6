// Storing a value in a target: a name, an attribute, an item, or a tuple of targets.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Unparse } from '../../syntax/unparse.js'
import type { Same } from '../../terms/same.js'
import type { Gradual, Instance, UnknownTerm } from '../../terms/term.js'
import type { TensorName } from '../builtins/names.js'
import type { KeysOfDict } from '../declarations/typed-dict.js'
import type { Attribute, NoAttribute } from '../expressions/attributes.js'
import type { SetDictItem } from '../expressions/displays/typed-dicts.js'
import type { Begin, BeginAll, Evaluate, Unwrapped } from '../expressions/evaluate.js'
import type { KeyOf, LastOf, OwnerOf } from '../expressions/narrowing/references.js'
import type { Special } from '../expressions/protocols.js'
import type { KeyType } from '../expressions/subscript.js'
import type { AsTensor, TensorStored } from '../expressions/tensors.js'
import type { WritableMember } from '../members/member.js'
import type { AsArray } from '../modules/rules/operands.js'
import type { AnyScope, AnyState, Fields, Sealed } from '../scopes/fields.js'
import type { Lookup } from '../scopes/lookup.js'
import type { Followed, Give, Just, Step, Then } from '../walk/machine.js'
import type { Complain } from '../walk/state.js'
import type { Because, Shown } from '../walk/words.js'
import type { Unpacked } from './unpacking.js'
import type { Fitted, Holding, SetName, Settled, StoreName } from './variables.js'

/** Stores the value. A `'private'` target, as in a comprehension, is a new variable that no scope knows. */
export interface StoreIn<Target extends Fields, Reach = 'scope'> extends Step {
  next: Store<Unwrapped<Target>, this['value'], Reach, this['state']>
}

export interface StoreEach<Targets> extends Step {
  next: Targets extends [infer Target extends Fields, ...infer Rest]
    ? Followed<
        Store<Unwrapped<Target>, this['value'], 'scope', this['state']>,
        Rest extends [] ? [] : [Just<this['value']>, StoreEach<Rest>]
      >
    : Then<[], this['state']>
}

export interface StoreWalrus<Name extends string> extends Step {
  next: Give<this['value'], StoreName<Name, this['value'], this['state']>>
}

type Store<Target extends Fields, Value, Reach, State extends AnyState> = Target['kind'] extends 'name'
  ? Then<
      [],
      Reach extends 'private'
        ? Holding<Target['name'], Settled<Value, State>, State>
        : StoreName<Target['name'], Value, State>
    >
  : Target['kind'] extends 'starred'
    ? Store<Unwrapped<Target['value']>, Value, Reach, State>
    : Target['kind'] extends 'chain'
      ? StoreWithin<OwnerOf<Target>, LastOf<Target>, KeyOf<Target>, Value, State>
      : Unpacked<Value, Target['items'], State['scope']> extends infer Parts
        ? Then<[StoreParts<Target['items'], Parts, Reach>], Complain<State, Parts>>
        : never

interface StoreParts<Targets, Parts, Reach> extends Step {
  next: Targets extends [infer Target extends Fields, ...infer Rest]
    ? (Parts extends Fail ? [UnknownTerm] : Parts) extends [infer Part, ...infer Later]
      ? Followed<
          Store<Unwrapped<Target>, Part, Reach, this['state']>,
          Rest extends [] ? [] : [StoreParts<Rest, Parts extends Fail ? Parts : Later, Reach>]
        >
      : never
    : Then<[], this['state']>
}

/** The store of `target: Declared = value`. In a class or a stub, `...` stands for a value that is left out. */
export interface StoreDeclared<Target extends Fields, Declared, Node extends Fields> extends Step {
  next: Node['kind'] extends 'ellipsis'
    ? Then<[], this['state']>
    : Target['kind'] extends 'name'
      ? Then<
          [],
          SetName<Target['name'], this['value'], Declared, Sealed<Lookup<this['scope'], Target['name']>>, this['state']>
        >
      : Then<
          [Evaluate<OwnerOf<Target>>],
          Fitted<KeyOf<Target>, Unparse<Target>, this['value'], Declared, this['state']>
        >
}

type StoreWithin<
  Owner extends Fields,
  Last extends Fields,
  Key,
  Value,
  State extends AnyState,
> = Last['kind'] extends 'attribute'
  ? Begin<Owner, Absent, One<StoreAttribute<Last['name'], Key, Value>>, State>
  : BeginAll<[Owner, ...Last['items']], Absent, One<StoreItem<Last, Key, Value>>, State>

// An array whose `shape` or `dtype` is assigned is no longer what it was.
interface StoreAttribute<Name extends string, Key, Value> extends Step {
  next: [Key, AsArray<this['value']>] extends [`${infer Owner}.${'shape' | 'dtype'}`, Instance]
    ? Then<[], Holding<Owner, UnknownTerm, this['state']>>
    : Writable<this['value'], Name, this['scope']> extends infer Declared
      ? Then<
          [],
          Declared extends Fail
            ? Complain<this['state'], Declared>
            : Fitted<Key, Name, Value, Declared, this['state']> extends infer Now extends Fields
              ? IsConverted<Declared, this['value'], Name, this['scope']> extends true
                ? Holding<Key, Absent, Now>
                : Now
              : never
        >
      : never
}

/** A property may take one type and give another. */
type IsConverted<Declared, Owner, Name extends string, Scope extends AnyScope> = Declared extends Absent
  ? false
  : Same<Attribute<Owner, Name, Scope>, Declared> extends true
    ? false
    : true

/** The declared type of an attribute, `Absent` if it has none, or a `Fail`. */
export type Writable<Owner, Name extends string, Scope extends AnyScope> = Owner extends Gradual
  ? Owner
  : WritableMember<Owner, Name, Scope> extends infer Declared
    ? Declared extends Absent
      ? NoAttribute<Owner, Name, Scope>
      : Declared extends UnknownTerm
        ? Absent
        : Declared
    : never

interface StoreItem<Index extends Fields, Key, Value> extends Step {
  next: this['value'] extends [infer Owner, ...infer Types]
    ? Then<
        [],
        Holding<
          Key,
          Absent,
          Complain<this['state'], SetItem<Owner, KeyType<Index, Types, this['scope']>, Value, this['scope']>>
        >
      >
    : never
}

type SetItem<Owner, Key, Value, Scope extends AnyScope> = Key extends Fail
  ? Key
  : KeysOfDict<Owner> extends unknown[]
    ? SetDictItem<Owner, Key, Value, Scope>
    : Owner extends Instance<{ id: TensorName }>
      ? TensorStored<Owner, Key, Value>
      : Special<Owner, '__setitem__', [Key, Value], Scope> extends infer Result
        ? Result extends Absent
          ? AsTensor<Owner, Scope> extends Instance
            ? true
            : Fail<'index', `The items of ${Shown<Owner, Scope>} cannot be assigned`>
          : Because<'assignment', `Cannot assign to an item of ${Shown<Owner, Scope>}`, Result>
        : never

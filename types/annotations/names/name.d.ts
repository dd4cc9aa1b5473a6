// Looking a name up, and what it means without brackets.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { NameNode } from '../../syntax/tree/expression.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { ReadBareForm } from '../forms/form.js'
import type { BareClass } from '../generics/specialise.js'
import type { Outcome, Plain, Quote, Wrong } from '../reading.js'
import type { BareTensor } from '../shapes/tensor.js'
import type { Site } from '../site.js'
import type { ReadBareAlias } from './alias.js'
import type { BracketedForm } from './builtin.js'
import type { FormEntity, NeedsBrackets } from './environment.js'
import type { ReadImplicit, ReadVariable } from './variable.js'

interface UndefinedFields<Name> {
  kind: 'undefined'
  name: Name
}
export type Undefined<Name = any> = Eager<UndefinedFields<Name>>

export type Lookup<Name, Here extends Site> = Name extends keyof Here['locals']
  ? Here['locals'][Name]
  : Name extends Here['known']
    ? Ask<Here['lookup'], Record<0, Name>, Name>
    : Undefined<Name>

// The arguments are a record by index: a tuple would cost four times as much, in the members of `Array`.
export type Ask<Question extends TypeFn, Args, Name> = OrUndefined<(Question & Record<'args', Args>)['result'], Name>

type OrUndefined<Entity, Name> = Entity extends Absent ? Undefined<Name> : Entity

/** A name that is no type without brackets is free to be a variable, as in `[Head, *Tail]`. */
export type IsFree<Entity, Here extends Site> = Here['implicit'] extends true
  ? Entity extends { kind: 'undefined' | 'operator' } | FormEntity<BracketedForm> | NeedsBrackets
    ? true
    : false
  : false

export type ReadName<Entity, Node, Here extends Site, Place> = Entity extends { kind: 'term'; term: infer Term }
  ? Plain<Term>
  : Entity extends { operator: { failure: infer Failure } }
    ? Outcome<Failure, []>
    : IsFree<Entity, Here> extends true
      ? Node extends NameNode
        ? ReadImplicit<Node['name'], Here, Place>
        : NoTypeName<Entity, Node>
      : Entity extends { kind: 'class'; class: infer Class }
        ? Plain<BareClass<Class>>
        : Entity extends { kind: 'variable'; term: infer Term; size: infer IsSize }
          ? ReadVariable<Term, IsSize, Here, Place>
          : Entity extends { kind: 'form'; name: infer Name }
            ? ReadBareForm<Name, Here, Place>
            : Entity extends { kind: 'alias' }
              ? ReadBareAlias<Entity, Here>
              : Entity extends { kind: 'tensor'; class: infer Class }
                ? Plain<BareTensor<Class>>
                : NoTypeName<Entity, Node>

export type NoTypeName<Entity, Node> = Entity extends { kind: 'unknown' }
  ? Plain<UnknownTerm>
  : Entity extends Undefined
    ? Wrong<'undefined-name', `"${Entity['name']}" is not defined`>
    : Entity extends { kind: 'operator' | 'constructor' | 'jaxtyping' }
      ? Wrong<'type-arguments', `${Quote<Node>} needs type arguments`>
      : Entity extends { kind: 'module' }
        ? Wrong<'invalid-annotation', `${Quote<Node>} is a module, not a type`>
        : Entity extends { kind: 'value'; failure: infer Failure }
          ? Outcome<Failure, []>
          : Entity extends { kind: 'value' }
            ? Wrong<'invalid-annotation', `${Quote<Node>} is a value, not a type`>
            : Wrong<'invalid-annotation', `${Quote<Node>} is not a type`>

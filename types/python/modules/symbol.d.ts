// The names of a built-in module, as the scopes see them.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Apply, TypeFn } from '../../support/type-fn.js'
import type { RuleText, TypeOfTexts } from '../builtins/stub.js'
import type { BuiltIn, Foreign } from '../scopes/origin.js'
import type { ClassEntry, Defined, DefinitionAt, DefinitionIn } from './lookup.js'
import type { ApplyRule } from './rules/apply.js'
import type { FunctionOfRule, StubRule } from './rules/function.js'

/** The origin of `Module.Name`. A name that the stub lacks is foreign, and so unknown. */
export type StubOrigin<Module extends string, Name extends string, Settings> =
  DefinitionIn<Module, Name> extends infer Found extends Defined
    ? Found['entry'] extends ClassEntry
      ? BuiltIn<Found['path']>
      : Found['entry'] extends unknown[]
        ? ModuleValueName<Found['path']>
        : Found['entry'] extends infer Supplier extends TypeFn
          ? Apply<Supplier, [Found['name'], Settings]>
          : BuiltIn<Found['path']>
    : Foreign<`${Module}.${Name}`>

interface ValueNameFields<Path> {
  kind: 'built-in'
  name: Path
  isValue: true
}
/** A built-in origin that is no type. */
export type ModuleValueName<Path = any> = Eager<ValueNameFields<Path>>

/** The type of a function or a constant. */
export type ValueAt<Path> =
  DefinitionAt<Path> extends Defined<infer Module extends string, infer Name, infer Texts>
    ? Texts extends [`= ${infer Value}`]
      ? ApplyRule<StubRule<Module, Name, `(): return ${Value}`, Absent>, []>
      : Texts extends [RuleText]
        ? FunctionOfRule<Module, Name, Texts[0]>
        : TypeOfTexts<Texts, `${Module}.`>
    : never

// The members that a protocol requires.

import type { Instance } from '../../terms/term.js'
import type { Fields } from '../scopes/fields.js'

/** Its own, and those of the protocols that it derives from. */
export type ProtocolMembers<Class extends Fields> = Inherited<Class['ancestors'], Added<Class['names'], []>>

type Inherited<Ancestors, Found extends unknown[]> = Ancestors extends [infer First, ...infer Rest]
  ? Inherited<Rest, First extends Instance ? Added<First['class']['names'], Found> : Found>
  : Found

type Added<Names, Found extends unknown[]> = Names extends [infer First, ...infer Rest]
  ? Added<Rest, First extends Found[number] | NoMember ? Found : [...Found, First]>
  : Found

type NoMember = '__init__' | '__new__' | '__slots__' | '__doc__' | '__class_getitem__' | '__init_subclass__'

// The library's namespace, with the covered functions replaced.

import type { Strict } from '../../support/strict.js'
import type { Functions, Namespaces } from './tables.js'
import type { Uncovered } from './uncovered.js'

/**
 * The type to cast `numpy-ts` to. Its functions then check shapes, and give exact shapes and data types. The only
 * option is `strict`.
 *
 * @example
 * declare const np: Shaped<typeof import('numpy-ts')>
 * const product = np.matmul(np.ones([8, 2, 3]), np.zeros([3, 4]))
 * //=> NDArray<[8, 2, 4], 'float64'>
 */
export type Shaped<Library, Options extends { strict?: boolean } = { strict: false }> = ShapedLibrary<
  Library,
  Options extends Strict ? true : false
>

// Mapping the library's own keys keeps each member's place for go-to-definition.
type ShapedLibrary<Library, IsStrict extends boolean> = {
  readonly [Name in keyof Library]: Name extends keyof Namespaces<IsStrict>
    ? Namespace<Library[Name], Namespaces<IsStrict>[Name]>
    : Member<Library, Functions<IsStrict>, Name>
}

// `linalg` is `any` where the library's declarations do not resolve.
type Namespace<Library, Covered> = 'no such member' extends keyof Library
  ? Covered & Record<'tensorinv' | 'tensorsolve', Uncovered<any, 'tensorinv'>>
  : { readonly [Name in keyof Library]: Member<Library, Covered, Name> }

type Member<Library, Covered, Name extends keyof Library> = Name extends keyof Covered
  ? Covered[Name]
  : Uncovered<Library[Name], Name>

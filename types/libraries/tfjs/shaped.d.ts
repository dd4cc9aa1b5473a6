// The library's namespace, with the covered functions replaced.

import type { Documented } from './documented.js'
import type { RestNamespaces } from './rest.js'
import type { Functions, Namespaces } from './tables.js'
import type { Uncovered } from './uncovered.js'

/**
 * The type to cast `@tensorflow/tfjs-core`, or a package that exports it again, to. Its functions then check shapes
 * and data types, and give exact ones. The only option is `strict`.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs-core')>
 * const product = tf.matMul(tf.ones([8, 2, 3]), tf.zeros([3, 4]))
 * //=> Tensor<[8, 2, 4], 'float32'>
 */
export type Shaped<Library, Options extends { strict?: boolean } = { strict: false }> = ShapedLibrary<
  DocsOf<Documented, Library> & DocsOf<Functions<false>, Library> & Library,
  Options extends { strict: true } ? true : false
>

/** Adds nothing to the library's members but the documentation that `Source` has for them. */
type DocsOf<Source, Library> = Declared<Source, keyof Source & keyof Library>

type Declared<Source, Names extends keyof Source> = { [Name in Names]: unknown }

// Mapping the library's own keys keeps each member's documentation, and its place for go-to-definition.
type ShapedLibrary<Library, Strict extends boolean> = {
  readonly [Name in keyof Library]: Name extends NamespaceName
    ? Namespace<Library[Name], TableAt<Namespaces<Strict>, Name> & TableAt<RestNamespaces<Strict>, Name>>
    : Member<Library, Functions<Strict>, Name>
}

type NamespaceName = keyof Namespaces<false> | keyof RestNamespaces<false>

type TableAt<Tables, Name> = Name extends keyof Tables ? Tables[Name] : unknown

type Namespace<Library, Covered> = Members<Library & DocsOf<Covered, Library>, Covered>

type Members<Library, Covered> = { readonly [Name in keyof Library]: Member<Library, Covered, Name> }

// `tidy` and `keep` give back what they are given, and the library declares them so.
type Member<Library, Covered, Name extends keyof Library> = Name extends keyof Covered
  ? Covered[Name]
  : Name extends 'tidy' | 'keep'
    ? Library[Name]
    : Uncovered<Library[Name]>

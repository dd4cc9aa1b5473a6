// The order of names and of products, which makes a polynomial's text canonical.

type Latin = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyzÀÁÂÄÅÇÈÉÊÍÑÓÖØÚÜßàáâãäåæçèéêëìíîïñòóôõöøùúûü'
type Greek = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρςστυφχψω'
type Cyrillic = 'АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя'

/** `(` comes last, so that names stand before quotients. */
type Alphabet = ` !"#$%&')*+,-./:;<=>?@[]^{|}~0123456789${Latin}${Greek}${Cyrillic}(`

/** The compiler cannot order characters by code. Those outside the alphabet follow it, in the order written. */
type CompareCharacters<A extends string, B extends string> = Alphabet extends `${infer Before}${B}${string}`
  ? Before extends `${string}${A}${string}`
    ? 'less'
    : 'greater'
  : 'less'

export type CompareAtoms<A, B> = A extends B
  ? 'equal'
  : A extends `${infer Left}${infer Lefts}`
    ? B extends `${infer Right}${infer Rights}`
      ? Left extends Right
        ? CompareAtoms<Lefts, Rights>
        : CompareCharacters<Left, Right>
      : 'greater'
    : 'less'

/**
 * Orders two sorted lists of atoms: the longer first, then alphabetically. Multiplying both by the same atom keeps
 * the order, which long division relies on.
 */
export type CompareProducts<A, B, Verdict = 'equal'> = A extends [infer Left, ...infer Lefts]
  ? B extends [infer Right, ...infer Rights]
    ? CompareProducts<Lefts, Rights, Verdict extends 'equal' ? CompareAtoms<Left, Right> : Verdict>
    : 'less'
  : B extends []
    ? Verdict
    : 'greater'

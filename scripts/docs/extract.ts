// Finds the examples in a Markdown page or in a file's doc comments.

import { marked } from 'marked'

export interface Example {
  file: string
  language: 'ts' | 'python'
  /** The words after the language in a fence. */
  words: string[]
  /** Padded with blank lines, so that its line numbers are the file's. */
  code: string
}

const languages: Record<string, Example['language']> = { ts: 'ts', typescript: 'ts', python: 'python', py: 'python' }

const breaksIn = (text: string): number => text.split('\n').length - 1

/** `code` placed after `earlier`, with `linesBefore` lines above it in all. */
const placed = (earlier: string, linesBefore: number, code: string): string =>
  earlier + '\n'.repeat(linesBefore - breaksIn(earlier)) + code

/** A block marked `continued` takes in the last block of its language. */
function examplesInMarkdown(file: string, text: string): Example[] {
  const examples: Example[] = []
  const lines = text.split('\n')
  let fence = -1
  marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type !== 'code' || token.codeBlockStyle === 'indented') return
    const opening = token.raw.trimStart().split('\n')[0]?.trim() ?? ''
    const linesBefore = lines.findIndex((line, index) => index > fence && line.trimEnd().endsWith(opening)) + 1
    fence = linesBefore + breaksIn(token.raw.trim()) - 1

    const [name = '', ...words] = String(token.lang ?? '').split(/\s+/)
    const language = languages[name]
    if (!language) return
    const index = words.includes('continued') ? examples.findLastIndex((other) => other.language === language) : -1
    const [earlier] = index < 0 ? [] : examples.splice(index, 1)
    const code = placed(earlier?.code ?? '', linesBefore, token.text)
    examples.push({ file, language, words: [...(earlier?.words ?? []), ...words], code })
  })
  return examples
}

/** Only known tags end an example, which may hold Python's decorators. */
const exampleTag =
  /@example\b(.*?)(?=^[ \t]*\* @(?:example|see|remarks|deprecated|default|param|typeParam|returns)\b|\*\/)/gms

function examplesInComments(file: string, text: string): Example[] {
  return [...text.matchAll(exampleTag)].map(({ 1: body = '', index }) => {
    const code = body.replace(/^[ \t]*\* ?/gm, '').replace(/^```\w*$/gm, '')
    return { file, language: 'ts', words: [], code: placed('', breaksIn(text.slice(0, index)), code) }
  })
}

export const examplesIn = (file: string, text: string): Example[] =>
  (file.endsWith('.md') ? examplesInMarkdown : examplesInComments)(file, text.replaceAll('\r\n', '\n'))

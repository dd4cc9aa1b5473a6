// The editor, and how findings show in it.

import { editor, MarkerSeverity, Range, Uri } from 'monaco-editor/editor'
import 'monaco-editor/features/register.all'
import 'monaco-editor/languages/definitions/python/register'
import 'monaco-editor/languages/definitions/typescript/register'
import { part } from './dom.js'
import { type Finding, sourceAddress } from './findings.js'

export type Language = 'typescript' | 'python'

const models: Record<Language, editor.ITextModel> = {
  typescript: editor.createModel('', 'typescript', Uri.parse(sourceAddress)),
  python: editor.createModel('', 'python'),
}

const dark = matchMedia('(prefers-color-scheme: dark)')
const theme = (): string => (dark.matches ? 'vs-dark' : 'vs')
dark.addEventListener('change', () => editor.setTheme(theme()))

const view = editor.create(part('editor'), {
  model: null,
  theme: theme(),
  ariaLabel: 'Source. Press Escape and then Tab to leave it.',
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontSize: 14,
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  padding: { top: 8 },
  scrollBeyondLastLine: false,
  stickyScroll: { enabled: false },
  wordWrap: 'on',
})

// Tab indents, so it needs a way out: after Escape it moves the focus.
view.onKeyDown(({ browserEvent: { key } }) => {
  if (key !== 'Tab' && key !== 'Shift') view.updateOptions({ tabFocusMode: key === 'Escape' })
})

const notes = view.createDecorationsCollection()
let isOpening = false

export const sourceText = (): string => view.getValue()

/** Hears of the user's edits, and not of `openSource`. */
export const onEdit = (listener: () => void): void =>
  void view.onDidChangeModelContent(() => {
    if (!isOpening) listener()
  })

export function openSource(language: Language, text: string): void {
  isOpening = true
  notes.clear()
  models[language].setValue(text)
  models[language].setEOL(editor.EndOfLineSequence.LF)
  models[language].updateOptions({ tabSize: language === 'python' ? 4 : 2 })
  view.setModel(models[language])
  view.setScrollTop(0)
  showFindings([])
  isOpening = false
}

export function placeCursor(lineNumber: number, column = 1): void {
  view.setPosition({ lineNumber, column })
  view.revealLineInCenterIfOutsideViewport(lineNumber)
}

export function goTo({ line, span }: Finding): void {
  placeCursor(line, span?.column)
  view.focus()
}

function rangeOf({ line, span }: Finding, model: editor.ITextModel): Range {
  if (span) return new Range(line, span.column, span.endLine, span.endColumn)
  const within = Math.min(Math.max(line, 1), model.getLineCount())
  return new Range(within, model.getLineFirstNonWhitespaceColumn(within), within, model.getLineMaxColumn(within))
}

/** Errors and warnings are underlined, and notes stand at the ends of their lines. */
export function showFindings(findings: readonly Finding[]): void {
  const model = view.getModel()
  if (!model) return
  const markers = findings
    .filter(({ severity }) => severity !== 'note')
    .map((finding) => ({
      ...rangeOf(finding, model),
      message: finding.message,
      severity: finding.severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
    }))
  editor.setModelMarkers(model, 'starshape', markers)
  notes.set(
    findings
      .filter(({ severity }) => severity === 'note')
      .map((finding) => ({
        range: rangeOf(finding, model).collapseToEnd(),
        options: {
          showIfCollapsed: true,
          after: {
            content: `  ${finding.message.replace(/\s+/g, ' ')}`,
            inlineClassName: 'line-note',
            cursorStops: editor.InjectedTextCursorStops.Left,
          },
        },
      })),
  )
}

import { StreamLanguage, type StreamParser } from "@codemirror/language";
import { lintGutter, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { placeholder } from "@codemirror/view";
import { basicSetup, EditorView } from "codemirror";

interface EditorOptions {
  readonly label: string;
  readonly language: StreamParser<unknown>;
  readonly hint?: string;
  /** Without this the editor is read-only. */
  readonly onChange?: () => void;
}

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, { label, language, hint = "", onChange }: EditorOptions) {
    const extensions = [
      basicSetup,
      StreamLanguage.define(language),
      placeholder(hint),
      EditorView.contentAttributes.of({ "aria-label": label }),
      onChange
        ? [lintGutter(), EditorView.updateListener.of(({ docChanged }) => docChanged && queueMicrotask(onChange))]
        : EditorState.readOnly.of(true),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    if (insert === this.text) return;
    const { scrollTop } = this.view.scrollDOM;
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
    this.view.scrollDOM.scrollTop = scrollTop;
  }

  /** Both count from 1. */
  offsetAt(line: number, column: number): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }

  /** Underlines the word or character at each offset, in place of the earlier marks. */
  mark(severity: Diagnostic["severity"], notices: readonly { offset: number; message: string }[]): void {
    const { state } = this.view;
    const diagnostics = notices.map(({ offset, message }) => {
      const from = Math.min(offset, state.doc.length);
      const to = Math.min(Math.max(state.wordAt(from)?.to ?? 0, from + 1), state.doc.lineAt(from).to);
      return { from, to, severity, message };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }
}

import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Problem } from "@eigenframe/model";
import { tags } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import { byId, h } from "./dom.js";
import { wrapping } from "./wrapping.js";

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: [tags.punctuation, tags.bracket, tags.separator], color: "var(--muted)" },
]);

/** The model's text, with its problems marked on their lines and listed below. */
export class Editor {
  private readonly view = new EditorView({ parent: byId("editor") });

  constructor(private readonly onEdit: (typed: boolean) => void) {}

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** With a new history, so that undo never brings back another model. */
  open(text: string): void {
    const extensions = [
      basicSetup,
      yaml(),
      wrapping,
      lintGutter(),
      syntaxHighlighting(colours),
      EditorView.contentAttributes.of({ "aria-label": "Model text" }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged) this.onEdit(!transactions.some((each) => each.isUserEvent("input.slide")));
      }),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    byId("problems").replaceChildren();
  }

  slide(from: number, to: number, insert: string): void {
    this.view.dispatch({ changes: { from, to, insert }, userEvent: "input.slide" });
  }

  mark(problems: readonly Problem[], severity: "error" | "warning"): void {
    const diagnostics = problems.flatMap(({ line, text }): Diagnostic[] =>
      line === undefined ? [] : [{ ...this.rangeOf(line), severity, message: text }],
    );
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
    const items = problems.map(({ line, text }) => {
      const link =
        line === undefined ? [] : [h("button", { onclick: () => this.goTo(line) }, `Line ${line}`), " "];
      return h("li", { className: severity }, ...link, text);
    });
    byId("problems").replaceChildren(...items);
  }

  private rangeOf(line: number) {
    const { doc } = this.view.state;
    const { from, to, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    return { from: from + Math.max(text.search(/\S/), 0), to };
  }

  private goTo(line: number): void {
    this.view.dispatch({ selection: { anchor: this.rangeOf(line).from }, scrollIntoView: true });
    this.view.focus();
  }
}

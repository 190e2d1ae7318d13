import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from "@codemirror/view";

const hanging = new MatchDecorator({
  regexp: /^ *(?:- )?\S/g,
  decorate(add, from, to) {
    const indent = to - from + 1;
    const style = `padding-left: ${indent + 0.5}ch; text-indent: -${indent}ch`;
    add(from, from, Decoration.line({ attributes: { style } }));
  },
});

class Indents {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = hanging.createDeco(view);
  }

  update({ view, docChanged, viewportChanged }: ViewUpdate): void {
    if (docChanged || viewportChanged) this.decorations = hanging.createDeco(view);
  }
}

/** Long lines wrap under their own start, since indentation is what gives YAML its meaning. */
export const wrapping = [
  EditorView.lineWrapping,
  ViewPlugin.fromClass(Indents, { decorations: ({ decorations }) => decorations }),
];

import { byId, h } from "./dom.js";
import type { Inputs, Outline } from "./protocol.js";
import type { Field } from "./views/view.js";

/** A view's fields. An empty one shows, in grey, the default that was taken from the model. */
export class Form {
  private controls: { field: Field; control: HTMLInputElement | HTMLSelectElement }[] = [];
  private inputs: Inputs = {};

  constructor(private readonly onInput: (inputs: Inputs) => void) {
    byId("inputs").onsubmit = (event) => event.preventDefault();
  }

  show(fields: readonly Field[], inputs: Inputs): void {
    this.inputs = inputs;
    this.controls = fields.map((field) => {
      const { name, choices, wide, hint = "" } = field;
      const control = choices
        ? h("select")
        : h("input", {
            value: inputs[name] ?? "",
            size: wide ? 20 : 7,
            spellcheck: false,
            autocomplete: "off",
          });
      control.title = hint;
      control.oninput = () => this.onInput((this.inputs = { ...this.inputs, [name]: control.value }));
      return { field, control };
    });
    byId("inputs").replaceChildren(
      ...this.controls.map(({ field, control }) => h("label", {}, h("span", {}, field.label), control)),
    );
  }

  fill(outline: Outline, defaults: Inputs = {}): void {
    for (const { field, control } of this.controls) {
      const { name, choices } = field;
      if (control instanceof HTMLInputElement) control.placeholder = defaults[name] ?? control.placeholder;
      else offer(control, choices?.(outline) ?? [], defaults[name] ?? this.inputs[name] ?? control.value);
    }
  }
}

function offer(select: HTMLSelectElement, choices: readonly string[], chosen: string): void {
  select.replaceChildren(
    ...choices.map((value) => h("option", { value, selected: value === chosen }, value || "None")),
  );
  select.disabled = choices.length === 0;
}

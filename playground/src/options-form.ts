import { OPTIONS, type OptionInfo } from "../../shared/src/options/catalog";
import type { Options } from "../../shared/src/options/schema";

interface Control {
  readonly element: HTMLElement;
  /** Undefined stands for the default. */
  read(): unknown;
  show(value: unknown): void;
}

/** One field for each option of the schema. */
export class OptionsForm {
  private readonly fields = OPTIONS.map((option) => ({
    option,
    control: controlFor(option),
    label: create("label", {}),
  }));

  constructor(parent: HTMLElement, onChange: (key: keyof Options, value: unknown) => void) {
    for (const { option, control, label } of this.fields) {
      control.element.setAttribute("name", option.key);
      control.element.addEventListener("input", () => {
        const value = control.read();
        onChange(option.key, isDefault(option, value) ? undefined : value);
      });
      const name = create("code", { textContent: option.key });
      label.append(name, control.element, create("small", { textContent: option.description }));
      parent.append(label);
    }
  }

  show(options: Partial<Options>): void {
    for (const { option, control, label } of this.fields) {
      const value = options[option.key] ?? option.default;
      label.classList.toggle("changed", !isDefault(option, value));
      // Rewriting the field that is being typed in would swallow keystrokes.
      if (control.element !== document.activeElement) control.show(value);
    }
  }
}

function isDefault(option: OptionInfo, value: unknown): boolean {
  return JSON.stringify(value) === JSON.stringify(option.default);
}

function controlFor(option: OptionInfo): Control {
  if (typeof option.default === "boolean") return checkbox();
  if (option.integer) return numberField(JSON.stringify(option.default).replaceAll('"', ""));
  return option.words.length > 0 ? choice(option) : listField();
}

function checkbox(): Control {
  const element = create("input", { type: "checkbox" });
  return { element, read: () => element.checked, show: (value) => (element.checked = value === true) };
}

function numberField(placeholder: string): Control {
  const element = create("input", { type: "number", min: "0", placeholder });
  return {
    element,
    read: () => (element.value === "" ? undefined : element.valueAsNumber),
    show: (value) => (element.value = typeof value === "number" ? String(value) : ""),
  };
}

function choice(option: OptionInfo): Control {
  const element = create("select", {});
  if (option.default === null) element.add(new Option("(unset)", ""));
  for (const word of option.words) element.add(new Option(word));
  if (option.list) element.add(create("option", { text: "(in the YAML)", value: "", disabled: true }));
  return {
    element,
    read: () => element.value || undefined,
    show: (value) => (element.value = typeof value === "string" ? value : ""),
  };
}

function listField(): Control {
  const element = create("textarea", { rows: 2, placeholder: "One on each line", spellcheck: false });
  return {
    element,
    read: () => element.value.split("\n").flatMap((line) => line.trim() || []),
    show: (value) => (element.value = Array.isArray(value) ? value.join("\n") : ""),
  };
}

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

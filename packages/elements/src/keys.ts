/** The keys that an element adds to its members, as plain data. Their values arrive in `options`. */
export type Keys = Readonly<Record<string, Key>>;

export type Key = (QuantityKey | ChoiceKey | FreedomKey | GroupKey | OneOfKey) & {
  /** A model may leave the key out. Without this or a default it must give it. */
  readonly optional?: boolean;
};

/** A number, with units and expressions as anywhere in a model. It arrives in the model's units. */
export interface QuantityKey {
  /** Any unit of the right dimension, such as "Pa" or "m/V"; "" for a pure number. */
  readonly unit: string;
  readonly range?: "positive" | "non-negative";
  /** In `unit`, whatever the model's units are. */
  readonly default?: number;
}

/** One of some words. It arrives spelt as it is here. */
export interface ChoiceKey {
  readonly choices: readonly string[];
  readonly default?: string;
}

/** A global freedom of a node, such as `tip.uy`. It arrives as `{ node: index, freedom }`. */
export interface FreedomKey {
  readonly reference: "freedom";
}

/** Nested keys. They arrive as an object. */
export interface GroupKey {
  readonly keys: Keys;
}

/** The first of several forms that fits. Left out, it takes the first default among them. */
export interface OneOfKey {
  readonly oneOf: readonly Key[];
}

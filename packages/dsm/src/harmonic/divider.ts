import { Harmonic, solvePencil, type Pencil } from "@eigenframe/elements/internal";
import { RequestError } from "@eigenframe/modal";
import {
  ChannelComponent,
  Subdivision,
  type Assembly,
  type Component,
  type LumpedComponent,
  type Part,
} from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { ComplexLumped, type ComplexComponent } from "../complex/components.js";
import { HarmonicChannel } from "./harmonic-channel.js";

const MOST_SUB_ELEMENTS = 1 << 15;

function lossFactorOf({ members, springs }: Model, { kind, index }: Part): number {
  if (kind === "member") return members[index].properties.material.lossFactor;
  return kind === "spring" ? springs[index].lossFactor : 0;
}

const build = (pencil: Pencil) => solvePencil(pencil, "built");
type Built = ReturnType<typeof build>;

/** A channel that the builder made has many of its sub-elements already. */
const built = ({ channel }: ChannelComponent) =>
  "subElements" in channel ? (channel as Built) : build(channel.pencil);

/** The channels of a rotor's member that bend in uy, and in uz. */
const planesOf = ({ components }: Part): ChannelComponent[] =>
  components.filter(
    (each): each is ChannelComponent => each instanceof ChannelComponent && each.rows.length === 4,
  );

/** The sub-elements of a rotor's member in each of those two planes. */
export function chainsInPlanes(subdivision: Subdivision, member: number) {
  const { assembly } = subdivision;
  const part = assembly.numberOf("member", member);
  const all = subdivision.chainsOf(part);
  return planesOf(assembly.parts[part]).flatMap((plane) =>
    all.filter(({ component }) => component === plane),
  );
}

/** Divides an assembly's members into sub-elements that have no pole up to a given |s|. */
export class Divider {
  private readonly channels = new Map<ChannelComponent, Built>();
  private readonly made = new Map<object, ComplexComponent>();
  private readonly loadedInside: ReadonlySet<Component>;
  /** By a rotor's channel in uz: that in uy, whose sub-elements it mirrors. */
  private readonly mirrors = new Map<Component, ChannelComponent>();
  private last?: { modulus: number; key: string; subdivision: Subdivision };

  /**
   * The members that are `loadedInside` have point or trapezoidal loads, at which a taut one bends sharply. A divider that
   * `isLean` serves one |s| only, and no forces inside the members.
   */
  constructor(
    private readonly assembly: Assembly,
    loadedInside: readonly number[] = [],
    private readonly isLean = false,
  ) {
    this.loadedInside = new Set(
      loadedInside.flatMap((member) => assembly.parts[assembly.numberOf("member", member)].components),
    );
    for (const member of assembly.structure.model.rotors?.flatMap(({ members }) => members) ?? []) {
      const [y, z] = planesOf(assembly.parts[assembly.numberOf("member", member)]);
      this.mirrors.set(z, y);
    }
  }

  /** The same subdivision for as long as the sub-elements stay the same. */
  upTo(modulus: number): Subdivision {
    if (this.last?.modulus === modulus) return this.last.subdivision;
    const { parts, structure } = this.assembly;
    const divisions = new Map<Component, ComplexComponent[]>();
    for (const part of parts) {
      for (const component of part.components) {
        if (!divisions.has(component))
          divisions.set(
            component,
            this.subElementsOf(component, lossFactorOf(structure.model, part), modulus),
          );
      }
    }
    const key = Array.from(divisions.values(), ({ length }) => length).join();
    const subdivision =
      this.last?.key === key ? this.last.subdivision : new Subdivision(this.assembly, divisions);
    this.last = { modulus, key, subdivision };
    return subdivision;
  }

  private once(key: object, make: () => ComplexComponent): ComplexComponent {
    const made = this.made.get(key) ?? make();
    this.made.set(key, made);
    return made;
  }

  private subElementsOf(component: Component, lossFactor: number, modulus: number): ComplexComponent[] {
    if (!(component instanceof ChannelComponent))
      return [this.once(component, () => new ComplexLumped(component as LumpedComponent, lossFactor))];
    const original = this.mirrors.get(component);
    if (original)
      return (this.subElementsOf(original, lossFactor, modulus) as HarmonicChannel[]).map((each) =>
        this.once(
          each,
          () =>
            new HarmonicChannel(
              component.rows,
              new Harmonic.SubElement(each.source.subElement.mirrored(), lossFactor),
            ),
        ),
      );
    return this.polynomialsOf(component, modulus ** 2).map((subElement) =>
      this.once(
        subElement,
        () => new HarmonicChannel(component.rows, new Harmonic.SubElement(subElement, lossFactor)),
      ),
    );
  }

  private polynomialsOf(component: ChannelComponent, lambda: number) {
    const whole = this.isLean && Harmonic.lean(component.channel.pencil, lambda);
    if (whole) return [whole];
    const channel = this.channels.get(component) ?? built(component);
    this.channels.set(component, channel);
    const subElements = channel.subElements(lambda, MOST_SUB_ELEMENTS, !this.loadedInside.has(component));
    if (subElements.length >= MOST_SUB_ELEMENTS)
      throw new RequestError(
        `A member is over ${MOST_SUB_ELEMENTS / 4} wavelengths long at that frequency. Give a lower one.` +
          (this.loadedInside.has(component)
            ? " Or it is a taut cable with a load between its ends: put a node under that load."
            : ""),
      );
    return this.isLean
      ? subElements.map((own) => Harmonic.lean(own.basis.pencil, lambda) ?? own)
      : subElements;
  }
}

// The Rayleigh–Love rod. As it stretches it thins by Poisson's ratio ν, and that motion has inertia too:
//
//   EA·u″ = ρA·ü − ρν²Ip·ü″
//
// Fixed at one end and free at the other, ω² = EA·k²/(ρA + ρν²Ip·k²) with kL = (n − ½)π.

/** @type {import("@eigenframe/elements").ElementType<{ poisson: number }>} */
const loveRod = {
  // A model selects it with `type: love-rod`.
  name: "love-rod",

  // The standard member options that it honours. A model that gives it another is refused.
  accepts: ["addedMass"],

  // Its own keys. They take units and expressions, and arrive in `options`.
  keys: { poisson: { unit: "", range: "non-negative" } },

  // What the model's section must give.
  needs: () => ["A", "Ip"],

  // Anything else that makes a member impossible, with the mend.
  check: ({ options }) =>
    options.poisson > 0.5 ? "Poisson's ratio cannot exceed 0.5. Lower it." : undefined,

  // Sideways it is a straight link, so a cut would be a hinge.
  uncuttable: () => true,

  // Each term [c, f] adds c·f² to twice an energy per length. The builder does the rest.
  energies({ dimensions, material: { E, density }, section: { A, Ip }, addedMass, options }) {
    const mass = density * A + addedMass;
    const stretch = {
      freedoms: ["ux"],
      strain: [[E * A, { "ux'": 1 }]],
      kinetic: [
        [mass, { ux: 1 }],
        [density * options.poisson ** 2 * Ip, { "ux'": 1 }],
      ],
    };
    const links = ["uy", "uz"].slice(0, dimensions - 1).map((freedom) => ({
      freedoms: [freedom],
      strain: [],
      kinetic: [[mass, { [freedom]: 1 }]],
      geometric: [[1, { [`${freedom}'`]: 1 }]],
      straight: true,
    }));
    return [stretch, ...links];
  },
};

export default loveRod;

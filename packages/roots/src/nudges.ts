/** Offsets to try in turn, as fractions of the room. They are irrational, to miss any regular spacing. */
export const NUDGES = [0, 0.236, -0.382, 0.618, -0.146, -0.764, 0.854, 0.472];

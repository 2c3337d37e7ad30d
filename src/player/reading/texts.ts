/** What the reading aids announce. */
export const READING_TEXTS = { on: "Reading aloud is on.", off: "Reading aloud is off." };

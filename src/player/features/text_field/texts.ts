/** The texts that only the text field shows. */
export const FIELD_TEXTS = { answer: "Your answer", submit: "Submit" };

/** The texts that only rollback shows. */
export const ROLLBACK_TEXTS = { returnHere: "Return to this line" };

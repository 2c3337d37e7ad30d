/** The texts that only skill checks show. */
export const CHECK_TEXTS = { success: "Success", failure: "Failure" };

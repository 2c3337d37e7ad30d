/** The texts that only text modes show. */
export const MODE_TEXTS = { hide: "Hide", picture: "Picture", show: "Show the interface" };

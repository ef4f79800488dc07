/** Options for `inject` that look on the element itself, and find nothing rather than fail. */
export const OWN_ELEMENT = { self: true, optional: true } as const;

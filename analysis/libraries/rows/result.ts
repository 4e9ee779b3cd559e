/** What the rows of all Results share. The role `of` makes a success, and `empty` an error. */
export const RESULT = {
  holdsError: true,
  ofNull: "wraps",
  mapToNull: "wraps",
  emptyValue: "fresh",
} as const;

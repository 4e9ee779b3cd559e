// Nested null checks, for the codemod.
import type { User } from "./users.js";

export function cityOf(user: User | undefined): string {
  if (user != null) {
    const address = user.address;
    if (address != null) {
      return address.city.toUpperCase();
    }
  }
  return "unknown";
}

export function postcodeOf(user: User | undefined): string {
  if (user == null) return "no postcode";
  const address = user.address;
  if (address == null) return "no postcode";
  const postcode = address.postcode;
  if (postcode == null) return "no postcode";
  return postcode.replace("-", " ");
}

export interface User {
  name: string;
  address?: { city: string; postcode?: string };
}

export const users: User[] = [
  { name: "alpha", address: { city: "Lisbon", postcode: "1100-148" } },
  { name: "beta", address: { city: "Oslo" } },
  { name: "gamma" },
];

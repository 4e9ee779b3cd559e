// Three Option mistakes that the compiler accepts, for the lint rules.
import { Option } from "eslint-plugin-optional/runtime";
import { type User, users } from "./users.js";

function findUser(name: string): Option<User> {
  return Option.ofNullable(users.find((user) => user.name === name));
}

function registerGuest(): User {
  const guest = { name: `guest-${users.length}` };
  users.push(guest);
  return guest;
}

// Throws for a name that nobody has.
export function greet(name: string): string {
  const user = findUser(name);
  return `Hello, ${user.get().name}`;
}

// An Option is an object, so an empty one is truthy too.
export function describe(name: string): string {
  return findUser(name) ? "member" : "stranger";
}

// Registers a guest even when the user is found.
export function signIn(name: string): User {
  return findUser(name).orElse(registerGuest());
}

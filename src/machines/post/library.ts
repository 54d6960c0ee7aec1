/** The state classes of Uspensky's book. */
export const POST_LIBRARY = `
classes:
  A(n): { tape: 1^(n+1), head: first }
  A'(n): { tape: 1^(n+1), head: last }
  B(n): { tape: 1^(n+1), head: inside }
  C(n): { tape: 1^(n+1), head: left }
  C'(n): { tape: 1^(n+1), head: right }
  D(n): { tape: 1^(n+1), head: [left, inside] }
  D'(n): { tape: 1^(n+1), head: [inside, right] }
  E(n): { tape: 1^(n+1), head: anywhere }
`;

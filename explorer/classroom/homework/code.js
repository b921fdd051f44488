// From an id to its problems, and from the answers to a code. homework/codes.py describes the
// format and reads it, and homework/stock.py draws the same problems.

const CODE_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

export const utf8 = (text) => [...new TextEncoder().encode(text)];

// So that a student gets the same tasks from any keyboard. The code carries the result, so the
// marking never depends on this browser's idea of Unicode.
export function plainId(typed) {
  return typed.normalize("NFKC").toLowerCase().replace(/[\s\p{Cf}\p{Cc}]/gu, "").normalize("NFKC");
}

function scrambled(bytes) {
  let value = 0x811c9dc5;
  for (const byte of bytes) value = Math.imul(value ^ byte, 0x01000193);
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

export function drawnBy(student, { seed, tasks }) {
  return tasks.map(({ name, stock }) => stock[scrambled(utf8(`${seed} ${name} ${student}`)) % stock.length]);
}

function bigEndian(number, leastBytes = 0) {
  const bytes = [];
  for (let rest = number; rest > 0 || bytes.length < leastBytes; rest = Math.floor(rest / 256)) bytes.unshift(rest % 256);
  return bytes;
}

// An answer has `picks`, the numbers of its choices, and `numbers`, with null for a blank.
export function writeCode(student, { version, seed, tasks }, answers) {
  const seedBytes = bigEndian(seed);
  const content = [seedBytes.length, ...seedBytes];
  answers.forEach(({ picks, numbers }, k) => {
    const hasChoices = tasks[k].stock[0].choices.length > 0;
    if (hasChoices) content.push(picks.reduce((bits, pick) => bits | (1 << pick), 0));
    content.push(...numbers.map((number) => (number === null ? 0 : number + 1)));
  });
  content.push(...utf8(student));
  const checkBytes = 4;
  content.unshift(1 + content.length + checkBytes);
  const bytes = [...content, ...bigEndian(scrambled(content), checkBytes)];
  const bits = bytes.map((byte) => byte.toString(2).padStart(8, "0")).join("");
  const letters = bits.match(/.{1,5}/g).map((five) => CODE_ALPHABET[parseInt(five.padEnd(5, "0"), 2)]);
  return `DOAT${version}-${letters.join("")}`;
}

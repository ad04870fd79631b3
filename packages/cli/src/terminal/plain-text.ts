const controls = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out the characters with which a user's text could move the cursor, recolour or reorder a terminal. */
export function plainText(text: string): string {
  return text.replace(controls, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

import { visible } from "./visible.js";

/** Makes text safe between tags and inside quoted attributes, in HTML and in SVG. */
export function escapeMarkup(text: string): string {
  return visible(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

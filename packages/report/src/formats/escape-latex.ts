import { visible } from "../text/visible.js";

const commands = new Map(
  Object.entries({
    "\\": "\\textbackslash{}",
    "~": "\\textasciitilde{}",
    "^": "\\textasciicircum{}",
    "<": "\\textless{}",
    ">": "\\textgreater{}",
    "|": "\\textbar{}",
    '"': "\\texttt{\\char34}",
    "`": "\\texttt{\\char18}",
    // After a row's end, these two would be read as its options.
    "[": "{[}",
    "*": "{*}",
    "–": "--",
    "—": "---",
    "‘": "`",
    "’": "'",
    "“": "``",
    "”": "''",
    "…": "\\dots{}",
    "\u00a0": "~",
    "\ufffd": "?",
  }),
);

const signs = "×times ±pm ≤le ≥ge ≠ne ≈approx ∞infty †dagger ‡ddagger ·cdot →to µmu";
const greek =
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau φphi " +
  "χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
const symbols = new Map([
  ["−", "-"],
  ...`${signs} ${greek}`.split(" ").map((word) => [word[0], `\\${word.slice(1)}`] as const),
]);

/** ASCII, and the letters that LaTeX's default fonts can set. Any other character would stop pdfLaTeX. */
const settable = /^[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿĀ-ăĆ-ďĒ-ėĚ-ĥŁ-ňŌ-ťŨ-űŴ-ž]$/;

function escapeCharacter(character: string, next: string | undefined): string {
  if ("&%$#_{}".includes(character)) return `\\${character}`;
  if (character === "-" && next === "-") return "-{}";
  if (symbols.has(character)) return `$${symbols.get(character)}$`;
  if (settable.test(character) || commands.has(character)) return commands.get(character) ?? character;
  return `{[}U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** Text that LaTeX sets as it is written. A character that its default fonts lack appears as its code point. */
export function escapeLatex(text: string): string {
  const pieces =
    visible(text)
      .normalize()
      .match(/[⁻⁰¹²³⁴-⁹]+|./gu) ?? [];
  return pieces
    .map((piece, index) =>
      /^[⁻⁰¹²³⁴-⁹]/.test(piece)
        ? `$^{${piece.normalize("NFKC").replaceAll("−", "-")}}$`
        : escapeCharacter(piece, pieces[index + 1]),
    )
    .join("");
}

import type { Results } from "@thetalab/study";
import type { Chart, Point, Series } from "../../charts/figure.js";
import { listed } from "../wording.js";

/** The eigenvalues of the iteration matrices, and the steppers' stability functions on the negative real axis. */
export function spectrumCharts(analyses: Results["analyses"]): Chart[] {
  const steps = new Set(analyses.map(({ analysis }) => analysis.step));
  const cases = analyses.map((entry) => entry.case);
  const on = `On ${listed(cases, 3)}${steps.size > 1 ? ", with time steps that differ between schemes" : ""}.`;
  const spectra = (draw: Series["draw"], place: (re: number, im: number, index: number) => Point): Series[] =>
    analyses.map(({ scheme, analysis }) => ({
      name: scheme,
      points: analysis.matrix.spectrum.map(({ re, im }, index) => place(re, im, index)),
      draw,
    }));
  const factors = analyses.flatMap(({ scheme, analysis }): Series[] => {
    const points = analysis.stabilityFunction?.realAxis.map(
      ({ z, value, modulus }): Point => (value === null ? [-z, modulus, "modulus of a complex root"] : [-z, value]),
    );
    return points ? [{ name: scheme, points, draw: "line" }] : [];
  });
  const spanning = analyses.filter(({ analysis }) => analysis.matrix.steps > 1).map(({ scheme }) => scheme);
  const several = spanning.length > 0 ? ` The matrix spans several steps for ${listed(spanning)}.` : "";
  const complex = analyses.some(({ analysis }) => analysis.matrix.spectrum.some(({ im }) => Math.abs(im) > 1e-6));
  const range = [-1.1, 1.1] as const;
  const charts: Chart[] = [
    {
      kind: "chart",
      title: "Spectra of the iteration matrices",
      caption: `${on} A mode with a negative eigenvalue changes sign at each step, and near −1 it hardly decays.${several}`,
      file: "charts/spectra.svg",
      x: { label: "Eigenvalue's rank, by falling real part" },
      y: { label: "Real part", range },
      series: spectra("line", (re, _, index) => [index + 1, re]),
      rules: [{ y: 0 }],
    },
    {
      kind: "chart",
      title: "Spectra in the complex plane",
      caption: `${on} A scheme is stable if all lie within the unit circle.`,
      file: "charts/spectra-complex.svg",
      x: { label: "Real part", range },
      y: { label: "Imaginary part" },
      series: complex ? spectra("points", (re, im) => [re, im]) : [],
    },
    {
      kind: "chart",
      title: "Stability functions on the negative real axis",
      caption:
        "R(z) is the factor of one step on u′ = λu, with z = λΔt. Rough data are damped only if it tends to 0. " +
        "Where a multi-step scheme's dominant root is complex, its modulus is drawn.",
      file: "charts/stability-functions.svg",
      x: { label: "−z", log: true },
      y: { label: "R(z)", range },
      series: factors,
      rules: [{ y: 0 }],
    },
  ];
  return charts.filter(({ series }) => series.length > 0);
}

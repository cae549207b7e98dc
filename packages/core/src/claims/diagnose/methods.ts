// What a check ran, in the words of a paper.
import { rowCount, type Sample } from "../sample.ts";
import { LEVEL, MOST_ROWS, type Findings } from "./violations.ts";

/** By how the text cites them. */
const WORKS: Readonly<Record<string, string>> = {
  "Dunn and Smyth 1996":
    "Dunn, P. K. and Smyth, G. K. (1996). Randomized quantile residuals. Journal of Computational and Graphical Statistics 5(3), 236–244.",
  "Goodman and Kruskal 1954":
    "Goodman, L. A. and Kruskal, W. H. (1954). Measures of association for cross classifications. Journal of the American Statistical Association 49(268), 732–764.",
  "Mantel 1963":
    "Mantel, N. (1963). Chi-square tests with one degree of freedom; extensions of the Mantel-Haenszel procedure. Journal of the American Statistical Association 58(303), 690–700.",
  "Pearl 2009":
    "Pearl, J. (2009). Causality: Models, Reasoning, and Inference, 2nd edition. Cambridge University Press.",
  "Shah and Peters 2020":
    "Shah, R. D. and Peters, J. (2020). The hardness of conditional independence testing and the generalised covariance measure. The Annals of Statistics 48(3), 1514–1538.",
};

interface Run {
  readonly sample: Sample;
  readonly tests: Findings["tests"];
  readonly latent: readonly string[];
  readonly hasMissing: boolean;
  readonly hasInterventions: boolean;
  readonly models: "saved" | "fitted" | undefined;
  readonly leastMisfit: number;
}

export function methodsOf(run: Run): { methods: string; references: string[] } {
  const { sample, tests, latent, models } = run;
  const { columns, weights, isSurvey } = sample;
  const count = (number: number): string => number.toLocaleString("en-US");
  const continuous = columns.filter(({ variable }) => variable.continuous).length;
  const tested = tests.tables + tests.regressions;
  const which = (own: number): string => (own === tested ? "They were" : `${count(own)} were`);
  const methods = [
    `We checked the graph against ${count(rowCount(sample))} ${isSurvey ? "survey-weighted " : ""}rows of ${count(columns.length)} variables (${count(continuous)} continuous, ${count(columns.length - continuous)} categorical)${latent.length > 0 ? `, with ${latent.join(", ")} as latent` : ""}.`,
    tested > 0 &&
      `We tested ${count(tested)} of the conditional independences that it implies by d-separation (Pearl 2009), one for each pair that it separates, at a family-wise level of ${LEVEL} with Bonferroni's correction.`,
    tests.tables > 0 &&
      `${which(tests.tables)} among categorical variables, and took the G² test, with its exact mean under permutation as the degrees of freedom, and for ordered variables also a test of trend (Mantel 1963).`,
    tests.regressions > 0 &&
      `${which(tests.regressions)} screened by the correlations of residuals, and the suspect ones tested by the generalised covariance measure (Shah and Peters 2020) of several functions of each variable's residuals, from regressions on splines, products, and radial and sigmoid basis functions${weights.length > MOST_ROWS ? `, in ${count(MOST_ROWS)} of the rows` : ""}.`,
    sample.clusters &&
      `These tests took cluster-robust variances, over ${count(new Set(sample.clusters).size)} subjects or stretches of time.`,
    run.hasMissing && "Each test used the rows that had all of its variables.",
    run.hasInterventions &&
      "A variable's tests left out the rows in which it was set by intervention.",
    models &&
      `Each variable's model given its parents, ${models === "saved" ? "as saved in the network" : "fitted to these rows"}, was compared with the data in bins of the parents${continuous > 0 ? ", by quantile residuals (Dunn and Smyth 1996) for continuous variables" : ""}; we report departures that are significant after Bonferroni's correction and reach ${run.leastMisfit} standard deviations.`,
    `The sizes of arcs and of denied independences are adjusted partial R²${continuous < columns.length ? ", for a categorical variable that of its indicators (Goodman and Kruskal 1954), or of its ordered values if that is larger" : ""}.`,
  ]
    .filter(Boolean)
    .join(" ");
  const references = Object.entries(WORKS).flatMap(([key, work]) =>
    methods.includes(key) ? [work] : [],
  );
  return { methods, references };
}

/** The pages of the manual, in reading order. scripts/site/manual.js builds each from Markdown. */

export interface ManualPage {
  html: string;
  sections: { id: string; title: string }[];
}

export const TITLES: Record<string, string> = {
  guide: "Guide",
  input: "Input and formats",
  jobs: "Jobs and rules",
  splitting: "Splitting tests",
  teaching: "Teaching",
  rota: "The rota",
  publishing: "Publishing",
  library: "Library and command",
  methods: "Methods and proofs",
  paper: "The paper",
  architecture: "Architecture",
  benchmarks: "Benchmarks",
  contributing: "Contributing",
};

const MODULES = import.meta.glob<ManualPage>(
  ["../../../docs/*.md", "../../../benchmarks/README.md", "../../../CONTRIBUTING.md"],
  { import: "default" },
);

/** Fetch one of the pages in `TITLES`. */
export function loadPage(name: string): Promise<ManualPage> {
  const paths = Object.keys(MODULES);
  const isIt = (path: string) => path.toLowerCase().replace("/readme", "").endsWith(`/${name}.md`);
  return MODULES[paths.find(isIt) as string]();
}

// Builds `dist`. Name packages to build only those: `tsx scripts/build.ts capture cli`.
import { generateApi } from "../packages/trace/scripts/generate.js";

const PACKAGES = ["capture", "viewer", "cli"];

generateApi();

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : PACKAGES) {
  // Loaded late, since each imports the table that was just generated.
  const step: { build(): Promise<void> } = await import(`../packages/${name}/scripts/build.js`);
  await step.build();
}

// Looks at the processes that a test started, through Linux's /proc.
import { existsSync, readdirSync, readFileSync } from "node:fs";

export const canSeeProcesses = existsSync("/proc/self/stat");

function processes() {
  return readdirSync("/proc").flatMap((name) => {
    try {
      if (!/^\d+$/.test(name)) return [];
      const fields = readFileSync(`/proc/${name}/stat`, "utf8")
        .replace(/^.*\) /s, "")
        .split(" ");
      const command = readFileSync(`/proc/${name}/cmdline`, "utf8");
      const [parent, group, userTicks] = [1, 2, 11].map((index) => Number(fields[index]));
      return fields[0] === "Z" ? [] : { pid: Number(name), parent, group, userTicks, command };
    } catch {
      // It ended while it was being read.
      return [];
    }
  });
}

/** The browser that `parent` started. Its id is also that of the group of all its processes. */
export function browserOf(parent: number) {
  return processes().find((each) => each.parent === parent && each.command.includes("--user-data-dir"))?.pid;
}

export function processesOf(browser: number) {
  return processes().filter(({ group }) => group === browser);
}

// The command line. Each command's code loads only when it runs, to keep start-up quick.
import { Command } from "commander";
import { readFileSync } from "node:fs";
import * as values from "./commands/values.js";
import { packageFile } from "./files/paths.js";

/** A command that reads a trace and gives a report. */
function reportCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument("<trace>", "a .glscope file")
    .addOption(values.formatOption("text", "json"))
    .option("-o, --output <file>", "write the report to a file")
    .option("--rule <id>", "run only this rule, and show all its findings (repeatable)", values.repeated)
    .addOption(values.frameRangeOption());
}

function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.map((line) => `  glscope ${line}`).join("\n")}`;
}

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string };
  const program = new Command("glscope")
    .description("Records the WebGL calls of a page and says what to make faster.")
    .version(version)
    .exitOverride()
    .configureOutput({ writeErr() {} })
    .addHelpText(
      "after",
      examples("record http://localhost:5173 -o app.glscope", "analyze app.glscope", "view app.glscope"),
    );

  program
    .command("serve")
    .description("record pages that load the script tag, and show them live")
    .option("--port <number>", "the port; 0 picks a free one", values.port, values.DEFAULT_PORT)
    .option(
      "--host <address>",
      "where to listen; 0.0.0.0 lets other devices record, with a token (default: 127.0.0.1)",
    )
    .option("--out <dir>", "the folder for traces", "glscope-traces")
    .addOption(values.maxSizeOption())
    .option("--cert <file>", "serve https and wss with this PEM certificate")
    .option("--key <file>", "the certificate's private key")
    .addHelpText(
      "after",
      examples("serve --out traces", "serve --host 0.0.0.0 --cert cert.pem --key key.pem"),
    )
    .action(async (flags) => (await import("./commands/serve.js")).serve(flags));

  program
    .command("record")
    .summary("open a page in a browser and record it, with the app unchanged")
    .description(
      "Opens a page in a browser and records it, with the app unchanged. Given neither --frames nor --seconds, " +
        "it stops at 120 frames or 10 seconds, or with --headed when the window closes.",
    )
    .argument("<page>", "a URL or an html file")
    .option("-o, --output <file>", "the trace to write (default: named after the page and the time)")
    .option("--frames <count>", "stop after this many frames", values.positiveCount)
    .option("--seconds <seconds>", "stop this long after the first frame", values.positiveSeconds)
    .option("--skip <seconds>", "let the page run this long first", values.seconds)
    .option("--viewport <WxH>", "the page's size in CSS pixels (default: 1280x720)", values.viewport)
    .option("--dpr <ratio>", "the device pixel ratio (default: 1)", values.pixelRatio)
    .option("--headed", "show the browser, to use the page while it records")
    .addOption(values.maxSizeOption())
    .addOption(values.browserOption())
    .addOption(values.browserArgOption())
    .addHelpText(
      "after",
      examples(
        "record index.html -o app.glscope",
        "record http://localhost:5173 --skip 5 --frames 60 --dpr 2",
      ),
    )
    .action(async (page, flags) => (await import("./commands/record.js")).record(page, flags));

  const analyze = reportCommand(program, "analyze")
    .description("report a trace's findings, most costly first")
    .option("--no-replay", "start no browser; the GPU rules are then not measured")
    .option(
      "--max-warnings <count>",
      "exit with 1 where there are more warnings and errors than this",
      values.count,
    )
    .addHelpText(
      "after",
      examples("analyze app.glscope", "analyze app.glscope -f json -o report.json --max-warnings 0"),
    )
    .action(async (path, flags) => (await import("./commands/analyze.js")).analyze(path, flags));
  values.addReplayOptions(analyze);

  const verify = reportCommand(program, "verify")
    .description("replay a trace with each finding's fix, and show what changes and what is saved")
    .option("--assets <dir>", "write the shrunken textures, and each atlas with its JSON map")
    .option("--no-timing", "compare pictures only, which is quicker")
    .addHelpText(
      "after",
      examples("verify app.glscope", "verify app.glscope --rule atlas-candidate --assets fixed"),
    )
    .action(async (path, flags) => (await import("./commands/verify.js")).verify(path, flags));
  values.addReplayOptions(verify);

  const replay = program
    .command("replay")
    .description("write the picture that the canvas showed, at a frame's end or after one call")
    .argument("<trace>", "a .glscope file")
    .requiredOption("-o, --output <file>", "the PNG to write")
    .option("--frame <index>", "the frame, counted from 0 (default: the last)", values.count)
    .option("--call <index>", "stop after this call of the frame, as dump numbers them", values.count)
    .option("--context <id>", "the context (default: the one with most draws)", values.count)
    .addHelpText(
      "after",
      examples("replay app.glscope -o last.png", "replay app.glscope --frame 30 --call 412 -o half.png"),
    )
    .action(async (path, flags) => (await import("./commands/replay.js")).replay(path, flags));
  values.addReplayOptions(replay);

  program
    .command("dump")
    .description("print the calls of a trace")
    .argument("<trace>", "a .glscope file")
    .addOption(values.frameRangeOption())
    .addOption(values.formatOption("text", "jsonl"))
    .addHelpText("after", examples("dump app.glscope --frames 30-31", "dump app.glscope -f jsonl"))
    .action(async (path, flags) => (await import("./commands/dump.js")).dump(path, flags));

  program
    .command("view")
    .description("open traces in the viewer")
    .argument("<trace...>", "one or more .glscope files")
    .option(
      "--port <number>",
      `the port (default: ${values.DEFAULT_PORT}, or a free one where that is in use)`,
      values.port,
    )
    .option("--no-open", "print the URL, and open no browser")
    .addHelpText("after", examples("view app.glscope"))
    .action(async (paths, flags) => (await import("./commands/view.js")).view(paths, flags));

  program
    .command("rules")
    .description("list the rules, or explain one")
    .argument("[id]", "a rule's id")
    .addOption(values.formatOption("text", "json"))
    .addHelpText("after", examples("rules", "rules redundant-state"))
    .action(async (id, flags) => (await import("./commands/rules.js")).rules(id, flags));

  return program;
}

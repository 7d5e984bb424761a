export { findNamedBrowser } from "./browser/find.js";
export { closeBrowser, launchBrowser, type BrowserOptions } from "./browser/launch.js";
export { fileSource, withTrace, type FileSource } from "./files/trace-file.js";
export { recordPage, type RecordOptions, type RecordResult } from "./record/record.js";
export { Library, type TraceListing } from "./server/library.js";
export { Recorder } from "./server/recorder.js";
export type { Recording } from "./server/recording.js";
export { startServer, type RunningServer, type ServerOptions } from "./server/server.js";

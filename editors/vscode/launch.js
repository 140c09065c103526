const path = require("node:path");

/**
 * Returns how to start the language server, or undefined if the launcher is not on the PATH.
 * `system` has the `platform`, the `env` and a test `isProgram` of a file.
 */
function launch(command, pluginPath, system) {
  const launcher = locate(command, system);
  if (launcher === undefined) {
    return undefined;
  }
  const args = ["lsp", ...pluginPath.map((entry) => `--plugin-path=${entry}`)];
  if (system.platform !== "win32") {
    return { command: launcher, args };
  }
  // Only a shell can start swipt.bat. A backslash before the closing quote would escape it.
  const quoted = (word) => `"${word.replace(/\\+$/, "$&$&")}"`;
  return { command: quoted(launcher), args: args.map(quoted), options: { shell: true } };
}

/** The server starts in the workspace, where a shell would look for a bare name first. */
function locate(command, { platform, env, isProgram }) {
  const windows = platform === "win32";
  const paths = windows ? path.win32 : path.posix;
  if (paths.basename(command) !== command) {
    return command;
  }
  const endings =
    windows && !paths.extname(command) ? (env.PATHEXT ?? ".EXE;.BAT;.CMD").split(";") : [""];
  return (env.PATH ?? "")
    .split(paths.delimiter)
    .map((folder) => (windows ? folder.replaceAll('"', "") : folder))
    .filter((folder) => paths.isAbsolute(folder))
    .flatMap((folder) => endings.map((ending) => paths.join(folder, command + ending)))
    .find((file) => (!windows || paths.extname(file)) && isProgram(file));
}

module.exports = { launch };

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

function server() {
  const settings = vscode.workspace.getConfiguration("swipt");
  const command = settings.get("command");
  const args = ["lsp", ...settings.get("pluginPath").map((path) => `--plugin-path=${path}`)];
  if (process.platform !== "win32") {
    return { command, args };
  }
  // Only a shell can start swipt.bat.
  const quoted = (word) => `"${word}"`;
  return { command: quoted(command), args: args.map(quoted), options: { shell: true } };
}

async function start() {
  client = new LanguageClient("swipt", "swipt", server(), {
    documentSelector: [{ language: "swipt" }],
  });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      "swipt could not be started. Set swipt.command to the launcher's full path.",
    );
  }
}

async function deactivate() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

async function activate(context) {
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("swipt")) {
        await deactivate();
        await start();
      }
    }),
  );
  await start();
}

module.exports = { activate, deactivate };

const fs = require("node:fs");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { launch } = require("./launch");

let client;

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

function complain() {
  vscode.window.showErrorMessage(
    "swipt could not be started. Set swipt.command to the launcher's full path.",
  );
}

async function start() {
  const settings = vscode.workspace.getConfiguration("swipt");
  const system = { platform: process.platform, env: process.env, isProgram };
  const server = launch(settings.get("command"), settings.get("pluginPath"), system);
  if (server === undefined) {
    complain();
    return;
  }
  client = new LanguageClient("swipt", "swipt", server, {
    documentSelector: [{ language: "swipt" }],
  });
  await client.start().catch(complain);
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

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { launch } = require("./launch");

function system(platform, PATH, files) {
  return { platform, env: { PATH, PATHEXT: ".EXE;.BAT;" }, isProgram: (file) => files.includes(file) };
}

test("Windows gets the full path of the batch file, not of the bash script beside it", () => {
  const files = ["C:\\my tools\\swipt", "C:\\my tools\\swipt.BAT"];
  assert.deepEqual(launch("swipt", ["D:\\jars\\"], system("win32", 'C:\\Windows;"C:\\my tools"', files)), {
    command: '"C:\\my tools\\swipt.BAT"',
    args: ['"lsp"', '"--plugin-path=D:\\jars\\\\"'],
    options: { shell: true },
  });
});

test("a launcher in the workspace is never found", () => {
  const files = ["swipt.BAT", "bin\\swipt.BAT", "swipt", "bin/swipt"];
  assert.equal(launch("swipt", [], system("win32", ".;;bin;C:\\Windows", files)), undefined);
  assert.equal(launch("swipt", [], system("darwin", ".::bin:/usr/bin", files)), undefined);
});

test("elsewhere there is no shell, and a path is taken as it is", () => {
  const linux = system("linux", "/bin:/opt/bin", ["/opt/bin/swipt"]);
  assert.deepEqual(launch("swipt", ["a b"], linux), {
    command: "/opt/bin/swipt",
    args: ["lsp", "--plugin-path=a b"],
  });
  assert.equal(launch("/clone/swipt", [], linux).command, "/clone/swipt");
});

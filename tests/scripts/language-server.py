#!/usr/bin/env python3
"""Shows that a diagnostic and its fix reach an editor.

Packs TypedIpp, installs it into a new project, and drives the csharp-ls language server over that project as an
editor would; "dotnet format" applies the fix. Needs the .NET SDK and a NuGet source that has csharp-ls.
"""
import json
import os
import pathlib
import queue
import subprocess
import tempfile
import threading
import time

ROOT = pathlib.Path(__file__).resolve().parents[2]
PATIENCE = 240
SOURCE = """using TypedIpp;

var job = new JobTemplate
{
    MediaCol = new() { MediaSource = MediaSource.Tray2 },
    Media = Media.IsoA4_210x297mm,
};
System.Console.WriteLine(job);
"""


class Server:
    def __init__(self, program, folder):
        self.process = subprocess.Popen([program, "--loglevel", "error"], cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.inbox = queue.Queue()
        self.last_id = 0
        threading.Thread(target=self.read, daemon=True).start()

    def read(self):
        length = 0
        for line in self.process.stdout:
            if line.lower().startswith(b"content-length:"):
                length = int(line.split(b":")[1])
            elif not line.strip():
                self.inbox.put(json.loads(self.process.stdout.read(length)))

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def ask(self, method, params):
        self.last_id += 1
        self.send(id=self.last_id, method=method, params=params)
        while True:
            message = self.inbox.get(timeout=PATIENCE)
            if message.get("method") == "workspace/configuration":
                self.send(id=message["id"], result=[{"analyzersEnabled": True}])
            elif "method" in message and "id" in message:
                self.send(id=message["id"], result=None)
            elif message.get("id") == self.last_id:
                return message.get("result")


def make_project(work):
    version = f"0.0.0-editor{int(time.time())}"

    def dotnet(*arguments):
        subprocess.run(["dotnet", *map(str, arguments)], cwd=work, check=True, stdout=subprocess.DEVNULL)

    dotnet("pack", ROOT / "Generator.sln", "-c", "Release", f"-p:Version={version}", "-o", work / "packages")
    dotnet("tool", "install", "csharp-ls", "--version", "0.28.0", "--tool-path", work / "tools")
    app = work / "App"
    app.mkdir()
    (app / "Program.cs").write_text(SOURCE)
    (app / "App.csproj").write_text(f"""<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <RestoreAdditionalProjectSources>{work / "packages"}</RestoreAdditionalProjectSources>
    <RestorePackagesPath>{work / "cache"}</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="TypedIpp" Version="{version}" /></ItemGroup>
</Project>""")
    dotnet("restore", app)
    return app


def await_diagnostics(server, document, is_expected):
    deadline = time.monotonic() + PATIENCE
    while True:
        found = (server.ask("textDocument/diagnostic", {"textDocument": document}) or {}).get("items", [])
        if is_expected([item for item in found if item["severity"] <= 2]):
            return found
        if time.monotonic() > deadline:
            raise SystemExit(f"Unexpected diagnostics: {found}")
        time.sleep(1)


def edit_as_a_user(server, app):
    document = {"uri": (app / "Program.cs").as_uri()}
    server.ask("initialize", {"processId": os.getpid(), "rootUri": app.as_uri(), "capabilities": {
        "workspace": {"configuration": True}, "textDocument": {"diagnostic": {}, "codeAction": {}}}})
    server.send(method="initialized", params={})
    server.send(method="textDocument/didOpen", params={"textDocument": {**document, "languageId": "csharp", "version": 1, "text": SOURCE}})

    found = await_diagnostics(server, document, lambda items: [item["code"] for item in items] == ["IPP1001"])
    error = next(item for item in found if item["code"] == "IPP1001")
    print(f"line {error['range']['start']['line'] + 1}: {error['code']} {error['message']}")

    actions = server.ask("textDocument/codeAction", {"textDocument": document, "range": error["range"], "context": {"diagnostics": [error]}}) or []
    print("csharp-ls offers:", "; ".join(action["title"] for action in actions))

    # csharp-ls offers only the fixes that ship with Roslyn. "dotnet format" loads a package's, as the IDEs do.
    subprocess.run(["dotnet", "format", "analyzers", "--diagnostics", "IPP1001", "--no-restore"], cwd=app, check=True)
    fixed = (app / "Program.cs").read_text()
    if "MediaSizeName = Media.IsoA4_210x297mm" not in fixed:
        raise SystemExit(f"The fix was not applied:\n{fixed}")
    print(fixed)

    server.send(method="textDocument/didChange", params={"textDocument": {**document, "version": 2}, "contentChanges": [{"text": fixed}]})
    await_diagnostics(server, document, lambda items: not items)
    print("The fixed file has no errors or warnings.")


def main():
    with tempfile.TemporaryDirectory() as folder:
        work = pathlib.Path(folder)
        app = make_project(work)
        server = Server(work / "tools" / "csharp-ls", app)
        try:
            edit_as_a_user(server, app)
        finally:
            server.process.kill()


if __name__ == "__main__":
    main()

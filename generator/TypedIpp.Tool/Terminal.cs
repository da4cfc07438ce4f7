using System.Text.Json;
using System.Text.Json.Nodes;
using TypedIpp.Core.Text;

namespace TypedIpp.Tool;

/// <summary>The tool's two output streams. Every line goes through here, so no file or printer can send control sequences.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error)
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, MaxDepth = 256 };

    public void Print(string line) => Output.Write(Wording.Printable(line) + "\n");

    public void Print(IEnumerable<string> lines)
    {
        foreach (var line in lines)
            Print(line);
    }

    // The default encoder escapes everything but printable ASCII.
    public void Print(JsonObject json) => Output.Write(json.ToJsonString(Indented).ReplaceLineEndings("\n") + "\n");

    public void Complain(string line) => Error.Write(Wording.Printable(line) + "\n");
}

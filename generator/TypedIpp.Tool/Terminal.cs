using System.Text.Json;
using System.Text.Json.Nodes;
using TypedIpp.Core.Text;

namespace TypedIpp.Tool;

/// <summary>
/// The tool's two output streams. Lines are made printable here, so that no file or printer can send control
/// sequences to the terminal.
/// </summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error)
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, MaxDepth = 256 };

    /// <summary>Whether a person is watching <see cref="Error"/>, so that progress is worth showing.</summary>
    public bool IsInteractive { get; init; }

    public void Print(string line) => Output.Write(Wording.Printable(line) + "\n");

    public void Print(IEnumerable<string> lines)
    {
        foreach (var line in lines)
            Print(line);
    }

    public void Print(JsonObject json)
    {
        // The default encoder escapes everything but printable ASCII.
        var text = json.ToJsonString(Indented);
        Output.Write(text.ReplaceLineEndings("\n") + "\n");
    }

    public void PrintError(string line) => Error.Write(Wording.Printable(line) + "\n");

    public void PrintErrors(IEnumerable<string> lines)
    {
        foreach (var line in lines)
            PrintError(line);
    }
}

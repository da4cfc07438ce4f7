using TypedIpp.Schema;

namespace TypedIpp.Tool;

/// <summary>The tool's two output streams. Every line goes through here, so no file or printer can send control sequences.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error)
{
    public void Print(string line) => Output.Write(Wording.Printable(line) + "\n");

    public void Complain(string line) => Error.Write(Wording.Printable(line) + "\n");
}

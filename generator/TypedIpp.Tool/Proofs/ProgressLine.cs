namespace TypedIpp.Tool.Proofs;

/// <summary>Shows how far a proof is, on one line that is wiped at the end. A file or a pipe gets none of it.</summary>
internal sealed class ProgressLine(Terminal terminal, int pageCount) : IDisposable
{
    private int _percent = -1;
    private int _width;

    public void Show(int pagesDone)
    {
        var percent = (int)(100L * pagesDone / pageCount);
        if (!terminal.IsInteractive || percent == _percent)
            return;

        var line = pagesDone < pageCount ? $"Proof: page {pagesDone} of {pageCount}" : "Proof: saving";
        _percent = percent;
        _width = Math.Max(_width, line.Length);
        terminal.Error.Write("\r" + line.PadRight(_width));
    }

    public void Dispose()
    {
        if (_width > 0)
            terminal.Error.Write("\r" + new string(' ', _width) + "\r");
    }
}

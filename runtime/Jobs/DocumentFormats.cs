using System.Text;

namespace TypedIpp.Jobs;

/// <summary>Tells a document's format from its first bytes, by spec-tables/signatures.tsv.</summary>
internal static class DocumentFormats
{
    public const int HeadLength = 4096;

    /// <summary>Leaves it to the printer to tell the format (RFC 8011 §5.1.10.1).</summary>
    public const string Automatic = "application/octet-stream";

    private const string PlainText = "text/plain";
    private const string ControlsInText = "\t\n\v\f\r\b\u001A";
    private const string BlanksAndByteOrderMark = " \t\n\f\r\u00EF\u00BB\u00BF";
    private const string Anything = "*";
    private const string Escape = "\\x";
    private const int EscapeDigits = 2;

    private static readonly Signature[] Signatures = ReadSignatures();

    public static string Detect(byte[] head)
    {
        var text = new string(Array.ConvertAll(head, octet => (char)octet));
        if (Array.Find(Signatures, signature => signature.Fits(text)) is { } found)
            return found.Format;

        return IsBinary(text) ? Automatic : PlainText;
    }

    private static bool IsBinary(string head) =>
        head.Any(character => character < ' ' && !ControlsInText.Contains(character));

    private static Signature[] ReadSignatures()
    {
        using var reader = new StreamReader(typeof(Signature).Assembly.GetManifestResourceStream("signatures.tsv")!);
        var lines = reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var rows = lines.Where(line => line[0] != '#').Select(line => line.Split('\t'));
        return [.. rows.Select(cells => new Signature(cells[0], Unescape(cells[1]), Unescape(cells[2])))];
    }

    private static string Unescape(string cell)
    {
        if (cell == Anything)
            return "";

        var parts = cell.Split([Escape], StringSplitOptions.None);
        var text = new StringBuilder(parts[0]);
        foreach (var part in parts.Skip(1))
        {
            var octet = Convert.ToByte(part.Substring(0, EscapeDigits), fromBase: 16);
            text.Append((char)octet).Append(part, EscapeDigits, part.Length - EscapeDigits);
        }

        return text.ToString();
    }

    private sealed record Signature(string Format, string Start, string Part)
    {
        public bool Fits(string head)
        {
            var position = head.IndexOf(Part, StringComparison.Ordinal);
            if (position < 0 || !head.StartsWith(Start, StringComparison.Ordinal))
                return false;

            // Plain text may merely mention a signature.
            return Start.Length > 0 || IsBinary(head) || head.Take(position).All(BlanksAndByteOrderMark.Contains);
        }
    }
}

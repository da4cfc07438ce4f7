using System.Text;

namespace TypedIpp.Compiler.Tests.Tool;

/// <summary>
/// Writes small PDFs without a library. Page 3 of document "a" has the word "a3" at its centre, and "^a3" 50 points
/// above that, so that a reader can tell where the page went, how it was turned, and how it was scaled.
/// </summary>
internal sealed class TestPdf(string name = "a")
{
    public const double MarkDistance = 50;

    // Of Courier at 10 points.
    private const double CharacterWidth = 6;
    private const double BaselineToCentre = 2.36;

    private readonly List<string> _objects = ["", "", "<</Type/Font/Subtype/Type1/BaseFont/Courier>>"];
    private readonly List<int> _pages = [];

    /// <summary>Entries that all pages inherit.</summary>
    public string Inherited { get; set; } = "/MediaBox[0 0 595 842]";

    public string Resources { get; set; } = "";

    public string Catalog { get; set; } = "";

    /// <summary>What ends a page's first stream. A reader has to keep the streams apart even without it.</summary>
    public string StreamEnd { get; set; } = "";

    public static string Word(string text, double x, double y)
    {
        var left = x - (text.Length * CharacterWidth / 2);
        return FormattableString.Invariant($"BT /F 10 Tf {left} {y - BaselineToCentre} Td ({text}) Tj ET");
    }

    public TestPdf Pages(int count)
    {
        for (var i = 0; i < count; i++)
            Page();

        return this;
    }

    /// <summary>Adds a page whose content is in two streams, and whose visible centre is at x and y.</summary>
    public TestPdf Page(string entries = "", double x = 297.5, double y = 421, string content = "")
    {
        var word = $"{name}{_pages.Count + 1}";
        var centre = Stream(Word(word, x, y) + StreamEnd);
        var top = Stream(Word("^" + word, x, y + MarkDistance) + " " + content);
        return RawPage($"/Contents[{centre} 0 R {top} 0 R]{entries}");
    }

    public TestPdf RawPage(string entries)
    {
        _pages.Add(Object($"<</Type/Page/Parent 2 0 R{entries}>>"));
        return this;
    }

    public int Stream(string content, string entries = "") =>
        Object($"<<{entries}/Length {content.Length}>>\nstream\n{content}\nendstream");

    public int Object(string text)
    {
        _objects.Add(text);
        return _objects.Count;
    }

    public byte[] ToBytes()
    {
        var kids = string.Join(" ", _pages.Select(page => $"{page} 0 R"));
        var resources = $"/Resources<</Font<</F 3 0 R>>{Resources}>>";
        _objects[0] = $"<</Type/Catalog/Pages 2 0 R{Catalog}>>";
        _objects[1] = $"<</Type/Pages/Count {_pages.Count}/Kids[{kids}]{resources}{Inherited}>>";

        var file = new StringBuilder("%PDF-1.6\n");
        var table = new StringBuilder($"xref\n0 {_objects.Count + 1}\n0000000000 65535 f \n");
        for (var i = 0; i < _objects.Count; i++)
        {
            table.Append(FormattableString.Invariant($"{file.Length:D10} 00000 n \n"));
            file.Append(FormattableString.Invariant($"{i + 1} 0 obj\n{_objects[i]}\nendobj\n"));
        }

        var trailer = $"trailer\n<</Size {_objects.Count + 1}/Root 1 0 R>>\nstartxref\n{file.Length}\n%%EOF\n";
        return Encoding.Latin1.GetBytes($"{file}{table}{trailer}");
    }
}

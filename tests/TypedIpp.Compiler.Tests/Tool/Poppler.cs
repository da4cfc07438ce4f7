using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace TypedIpp.Compiler.Tests.Tool;

/// <summary>A page as a viewer shows it, with the centre of each word. The origin is at the bottom left.</summary>
internal sealed record ShownPage(Vector2 Size, (string Text, Vector2 Centre)[] Words)
{
    /// <summary>The words but for the top marks of <see cref="TestPdf"/>, from left to right, or "-".</summary>
    public string Text
    {
        get
        {
            var texts = Words.OrderBy(word => word.Centre.X).Select(word => word.Text).Where(text => text[0] != '^');
            return string.Join(",", texts.DefaultIfEmpty("-"));
        }
    }

    public Vector2 CentreOf(string text) => Assert.Single(Words, word => word.Text == text).Centre;

    /// <summary>Points to the top of a <see cref="TestPdf"/> page. Its length is the page's scale.</summary>
    public Vector2 UpOf(string text) => (CentreOf("^" + text) - CentreOf(text)) / (float)TestPdf.MarkDistance;
}

/// <summary>Reads a PDF back with poppler-utils.</summary>
internal static class Poppler
{
    public static async Task<ShownPage[]> ReadAsync(string path)
    {
        var info = await RunAsync("pdfinfo", "-l", "100000", path);
        var sizes = Regex.Matches(info, @"size: +([\d.]+) x ([\d.]+) pts.*\n.*rot: +(\d+)");
        var html = await RunAsync("pdftotext", "-bbox", path, "-");
        Assert.DoesNotContain("Syntax", info + html);

        var body = XElement.Parse(Regex.Match(html, "<doc>.*</doc>", RegexOptions.Singleline).Value);
        return [.. body.Elements().Zip(sizes, ReadPage)];
    }

    /// <summary>The red, green and blue at the top left corner of a page.</summary>
    public static async Task<byte[]> ColourAsync(string path, int page)
    {
        var number = page.ToString(CultureInfo.InvariantCulture);
        await RunAsync("pdftoppm", "-f", number, "-singlefile", "-r", "9", "-W", "1", "-H", "1", path, path);
        return (await File.ReadAllBytesAsync(path + ".ppm"))[^3..];
    }

    public static async Task<string> RunAsync(string program, params string[] arguments)
    {
        var outcome = await Processes.RunAsync(Prerequisites.Program(program, "poppler-utils"), arguments);
        return outcome.Succeeded();
    }

    private static ShownPage ReadPage(XElement page, Match info)
    {
        var width = float.Parse(info.Groups[1].Value, CultureInfo.InvariantCulture);
        var height = float.Parse(info.Groups[2].Value, CultureInfo.InvariantCulture);
        var size = info.Groups[3].Value is "90" or "270" ? new Vector2(height, width) : new Vector2(width, height);
        return new ShownPage(size, [.. page.Elements().Select(word => (word.Value, CentreOf(word, size)))]);
    }

    private static Vector2 CentreOf(XElement word, Vector2 page)
    {
        var x = ((float)word.Attribute("xMin") + (float)word.Attribute("xMax")) / 2;
        var y = ((float)word.Attribute("yMin") + (float)word.Attribute("yMax")) / 2;
        return new Vector2(x, page.Y - y);
    }
}

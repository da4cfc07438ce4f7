using System.Xml.Linq;

namespace TypedIpp.Tool.Pictures;

/// <summary>A part of a picture, which can be set beside or below others. Lengths are in pixels.</summary>
internal sealed record Figure(double Width, double Height, IReadOnlyList<XElement> Elements)
{
    // SVG cannot measure text. This is generous for the usual sans-serif fonts.
    private const double CharacterWidthPerSize = 0.6;
    private const double LineHeightPerSize = 1.35;

    /// <summary>Text that is wrapped where it would be wider than the given width.</summary>
    public static Figure Text(string text, double size, string colour, double mostWidth)
    {
        var characterWidth = size * CharacterWidthPerSize;
        var lineHeight = size * LineHeightPerSize;
        var lines = Wrap(text, (int)(mostWidth / characterWidth));
        return Column(lines.Select(Line), gap: 0);

        Figure Line(string line) =>
            new(line.Length * characterWidth, lineHeight, [Svg.Text(line, 0, size, size, colour)]);
    }

    public static Figure Column(IEnumerable<Figure> figures, double gap) => Flow(figures, gap, mostWidth: 0);

    /// <summary>Sets figures from left to right, and starts a new row where one is full.</summary>
    public static Figure Flow(IEnumerable<Figure> figures, double gap, double mostWidth)
    {
        var elements = new List<XElement>();
        var left = 0.0;
        var top = 0.0;
        var width = 0.0;
        var height = 0.0;
        foreach (var figure in figures)
        {
            if (elements.Count > 0 && left + figure.Width > mostWidth)
            {
                left = 0;
                top = height + gap;
            }

            elements.Add(Svg.Moved(figure.Elements, left, top));
            width = Math.Max(width, left + figure.Width);
            height = Math.Max(height, top + figure.Height);
            left += figure.Width + gap;
        }

        return new Figure(width, height, elements);
    }

    public Figure Padded(double across, double down) =>
        new(Width + (2 * across), Height + (2 * down), [Svg.Moved(Elements, across, down)]);

    public Figure Framed(string fill, Pen pen) =>
        this with
        {
            Elements = [Svg.Rectangle(new Box(0, 0, Width, Height), fill, pen), .. Elements],
        };

    /// <summary>Breaks lines between words, and inside a word that is longer than a line.</summary>
    private static IEnumerable<string> Wrap(string text, int mostCharacters)
    {
        var pieces = text.Split(' ').SelectMany(word => word.EnumerateRunes().Chunk(mostCharacters));
        var line = "";
        foreach (var piece in pieces.Select(runes => string.Concat(runes)))
        {
            if (line.Length > 0 && line.Length + 1 + piece.Length > mostCharacters)
            {
                yield return line;
                line = "";
            }

            line = line.Length == 0 ? piece : $"{line} {piece}";
        }

        yield return line;
    }
}

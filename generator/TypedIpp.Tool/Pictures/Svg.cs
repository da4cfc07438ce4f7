using System.Xml.Linq;
using TypedIpp.Core.Text;
using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Pictures;

/// <summary>Makes the elements of an SVG document.</summary>
internal static class Svg
{
    public const string White = "#ffffff";

    private const double PageOpacity = 0.08;
    private const double HoleRadius = 2.2;
    private const double CentreToBaselinePerSize = 0.35;

    private static readonly XNamespace Names = "http://www.w3.org/2000/svg";

    public static XDocument Document(string title, Figure figure)
    {
        var width = Math.Ceiling(figure.Width);
        var height = Math.Ceiling(figure.Height);
        var root = new XElement(
            Names + "svg",
            new XAttribute("width", width),
            new XAttribute("height", height),
            new XAttribute("viewBox", $"0 0 {width} {height}"),
            new XAttribute("font-family", "sans-serif"),
            new XElement(Names + "title", title),
            Rectangle(new Box(0, 0, width, height), White, pen: null),
            figure.Elements
        );
        return new XDocument(root);
    }

    public static string ColourOf(Tint? tint)
    {
        if (tint is not { } known)
            return White;

        return $"#{Part(known.Red):x2}{Part(known.Green):x2}{Part(known.Blue):x2}";

        static int Part(double share) => (int)Math.Round(share * byte.MaxValue);
    }

    public static XElement Moved(IReadOnlyList<XElement> elements, double right, double down)
    {
        var isMoved = right != 0 || down != 0;
        if (!isMoved && elements is [var only])
            return only;

        var transform = isMoved ? new XAttribute("transform", $"translate({right:0.#} {down:0.#})") : null;
        return new XElement(Names + "g", transform, elements);
    }

    public static XElement Rectangle(Box box, string fill, Pen? pen) =>
        new(
            Names + "rect",
            Rounded("x", box.Left),
            Rounded("y", box.Top),
            Rounded("width", box.Width),
            Rounded("height", box.Height),
            new XAttribute("fill", fill),
            pen is null ? null : Stroke(pen)
        );

    /// <summary>A shade through which the paper's colour shows.</summary>
    public static XElement Page(Box box)
    {
        var page = Rectangle(box, Pen.Ink, Pen.Page);
        page.SetAttributeValue("fill-opacity", PageOpacity);
        return page;
    }

    /// <summary>The line from a box's top left to its bottom right. Its width and height may be negative.</summary>
    public static XElement Line(Box box, Pen pen) =>
        new(
            Names + "line",
            Rounded("x1", box.Left),
            Rounded("y1", box.Top),
            Rounded("x2", box.Left + box.Width),
            Rounded("y2", box.Top + box.Height),
            Stroke(pen)
        );

    public static XElement Hole(double x, double y) =>
        new(
            Names + "circle",
            Rounded("cx", x),
            Rounded("cy", y),
            Rounded("r", HoleRadius),
            new XAttribute("fill", White),
            Stroke(Pen.Hole)
        );

    public static XElement Text(string text, double x, double baseline, double size, string colour) =>
        new(
            Names + "text",
            Rounded("x", x),
            Rounded("y", baseline),
            Rounded("font-size", size),
            new XAttribute("fill", colour),
            Printable(text)
        );

    /// <summary>Text in the middle of a box, turned anticlockwise.</summary>
    public static XElement Label(string text, Box box, double size, string colour, int quarterTurns)
    {
        var label = Text(text, box.CentreX, box.CentreY + (size * CentreToBaselinePerSize), size, colour);
        label.SetAttributeValue("text-anchor", "middle");

        var degreesClockwise = Turns.Reduce(-quarterTurns) * Turns.DegreesEach;
        if (degreesClockwise != 0)
            label.SetAttributeValue("transform", $"rotate({degreesClockwise} {box.CentreX:0.#} {box.CentreY:0.#})");

        return label;
    }

    /// <summary>XML has no place for control characters, or for the last two code points of the first plane.</summary>
    private static string Printable(string text) =>
        Wording.Printable(text).Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD');

    private static XAttribute?[] Stroke(Pen pen) =>
        [
            new("class", pen.Name),
            new("stroke", pen.Colour),
            new("stroke-width", pen.Width),
            pen.Dashes is null ? null : new("stroke-dasharray", pen.Dashes),
        ];

    // Adding 0 turns a negative zero into a plain one.
    private static XAttribute Rounded(string name, double value) => new(name, Math.Round(value, digits: 1) + 0);
}

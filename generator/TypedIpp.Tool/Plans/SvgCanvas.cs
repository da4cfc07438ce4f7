using System.Xml.Linq;

namespace TypedIpp.Tool.Plans;

/// <summary>A rectangle. Y grows downwards.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height);

/// <summary>How text is drawn. The anchor is the part of the text that stands at its x: "start" or "middle".</summary>
internal sealed record TextStyle(double Size, string Colour, string Anchor);

/// <summary>Collects boxes and text, and makes an SVG document of them.</summary>
internal sealed class SvgCanvas
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<XElement> _elements = [];

    public void DrawBox(Box box, string fill, string stroke) => _elements.Add(Rectangle(box, fill, stroke));

    public void DrawText(string text, double x, double baseline, TextStyle style)
    {
        var element = new XElement(
            Svg + "text",
            Rounded("x", x),
            Rounded("y", baseline),
            Rounded("font-size", style.Size),
            new XAttribute("fill", style.Colour),
            new XAttribute("text-anchor", style.Anchor),
            text
        );
        _elements.Add(element);
    }

    public XDocument ToDocument(string title, int width, int height)
    {
        var background = Rectangle(new Box(0, 0, width, height), fill: "white", stroke: "none");
        var root = new XElement(
            Svg + "svg",
            new XAttribute("width", width),
            new XAttribute("height", height),
            new XAttribute("viewBox", $"0 0 {width} {height}"),
            new XAttribute("font-family", "sans-serif"),
            new XElement(Svg + "title", title),
            background,
            _elements
        );
        return new XDocument(root);
    }

    private static XElement Rectangle(Box box, string fill, string stroke) =>
        new(
            Svg + "rect",
            Rounded("x", box.Left),
            Rounded("y", box.Top),
            Rounded("width", box.Width),
            Rounded("height", box.Height),
            new XAttribute("fill", fill),
            new XAttribute("stroke", stroke)
        );

    private static XAttribute Rounded(string name, double value) => new(name, Math.Round(value, digits: 1));
}

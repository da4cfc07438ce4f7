using System.Globalization;
using System.Text;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Profiles;

/// <summary>
/// Writes attributes as <c>ATTR</c> text:
/// <code>
/// ATTR keyword sides-supported "one-sided","two-sided-long-edge"
/// ATTR collection media-col-default {
///     MEMBER keyword media-type "stationery"
/// }
/// </code>
/// </summary>
internal static class ProfileWriter
{
    private const int SpacesPerLevel = 4;
    private const string DateTimeFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";

    public static string Write(IppAttributeCollection attributes)
    {
        var text = new StringBuilder();
        WriteAttributes(text, attributes, depth: 0);
        return text.ToString();
    }

    private static void WriteAttributes(StringBuilder text, IppAttributeCollection attributes, int depth)
    {
        foreach (var attribute in attributes)
        {
            Indent(text, depth);
            if (WritableKindOf(attribute) is { } kind && depth <= Limits.DeepestNesting)
                WriteAttribute(text, attribute, kind, depth);
            else
                text.Append("# Left out, because its values are malformed or mixed: ").Append(attribute);

            text.Append('\n');
        }
    }

    private static void WriteAttribute(StringBuilder text, IppAttribute attribute, Kind kind, int depth)
    {
        text.Append(depth == 0 ? "ATTR " : "MEMBER ");
        text.Append(SpellSyntax(kind));
        text.Append(' ');
        text.Append(SpellName(attribute.Name));
        if (kind.IsOutOfBand())
            return;

        var separator = ' ';
        foreach (var value in attribute.Values)
        {
            text.Append(separator);
            separator = ',';
            if (value.AsCollection() is { } members)
                WriteCollection(text, members, depth);
            else
                text.Append(SpellValue(value, kind));
        }
    }

    private static void WriteCollection(StringBuilder text, IppAttributeCollection members, int depth)
    {
        text.Append("{\n");
        WriteAttributes(text, members, depth + 1);
        Indent(text, depth);
        text.Append('}');
    }

    private static void Indent(StringBuilder text, int depth) => text.Append(' ', depth * SpacesPerLevel);

    /// <summary>The syntax to write an attribute in, or null if the format cannot hold all its values.</summary>
    private static Kind? WritableKindOf(IppAttribute attribute)
    {
        if (CommonKindOf(attribute) is not { } kind)
            return null;

        if (kind.IsOutOfBand() || kind == Kind.Collection)
            return kind;

        if (attribute.Values.Any(value => SpellValue(value, kind) is null))
            return null;

        return kind;
    }

    /// <summary>
    /// The format has one syntax for all of an attribute's values. So integers among ranges become ranges, and names
    /// among keywords become keywords.
    /// </summary>
    private static Kind? CommonKindOf(IppAttribute attribute)
    {
        var kinds = attribute.Values.Select(value => value.Kind).Distinct();
        var sortedKinds = kinds.OrderBy(kind => kind).ToArray();
        return sortedKinds switch
        {
            [var only] when HasName(only) => only,
            [Kind.Integer, Kind.RangeOfInteger] => Kind.RangeOfInteger,
            [Kind.Name, Kind.Keyword] => Kind.Keyword,
            _ => null,
        };
    }

    // An unregistered tag has no name that a reader would understand.
    private static bool HasName(Kind kind) => Kinds.Parse(kind.Spelling()) == kind;

    private static string SpellSyntax(Kind kind)
    {
        if (kind is Kind.Text or Kind.Name)
            return $"{kind.Spelling()}WithoutLanguage";

        return kind.Spelling();
    }

    private static string SpellName(string name) => Grammar.IsAttributeName(name) ? name : Quote(name);

    /// <summary>Returns null for a malformed value.</summary>
    private static string? SpellValue(IppValue value, Kind kind) =>
        kind switch
        {
            Kind.Integer or Kind.Enum or Kind.Boolean => SpellNumber(value),
            Kind.RangeOfInteger => value.AsRange()?.ToString(),
            Kind.Resolution => SpellResolution(value),
            Kind.DateTime => SpellDateTime(value),
            Kind.OctetString => SpellOctets(value),
            _ => SpellString(value),
        };

    private static string? SpellNumber(IppValue value)
    {
        // Only a malformed number keeps its bytes as content.
        if (value.Content is not null)
            return null;

        return ValueFormatter.Format(value);
    }

    private static string? SpellResolution(IppValue value)
    {
        if (value.AsResolution() is not { } resolution)
            return null;

        if (resolution.Unit is not (IppResolutionUnit.DotsPerInch or IppResolutionUnit.DotsPerCentimeter))
            return null;

        return resolution.ToString();
    }

    private static string? SpellDateTime(IppValue value) =>
        value.AsDateTime()?.UtcDateTime.ToString(DateTimeFormat, CultureInfo.InvariantCulture);

    private static string? SpellOctets(IppValue value)
    {
        if (value.GetBytes().All(IsPrintableAscii))
            return SpellString(value);

        return ValueFormatter.Hexadecimal(value);
    }

    private static bool IsPrintableAscii(byte octet) => (char)octet is >= ' ' and <= '~';

    private static string? SpellString(IppValue value)
    {
        if (value.AsString() is not { } content)
            return null;

        return Quote(content);
    }

    private static string Quote(string text)
    {
        var escaped = text.Replace("\\", "\\\\").Replace("\"", "\\\"");
        return $"\"{Wording.Printable(escaped)}\"";
    }
}

using System.Globalization;
using System.Text;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Profiles;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>Attributes as the <c>ATTR</c> text of ipptool and ippserver: a printer's profile, or a ticket.</summary>
public static class IppProfile
{
    /// <summary>Reads attributes into a view. The view's tables give the numbers of enums that are written by name.</summary>
    /// <exception cref="FormatException">The text is not understood. The message gives the line and column.</exception>
    public static T Parse<T>(string text)
        where T : IppView, new() => Fill(new T(), text);

    /// <summary>Reads attributes into an existing view, and returns it.</summary>
    /// <exception cref="FormatException">The text is not understood. The message gives the line and column.</exception>
    public static T Fill<T>(T view, string text)
        where T : IppView
    {
        Fill(view.Attributes, ProfileReader.Read(text), view.Shape);
        return view;
    }

    /// <summary>Writes attributes, with control characters spelt out. One that the format cannot hold becomes a comment that says so.</summary>
    public static string Format(IppAttributeCollection attributes)
    {
        var text = new StringBuilder();
        Write(text, attributes, 0);
        return text.ToString();
    }

    private static IppAttributeCollection Fill(IppAttributeCollection store, KnownAttributes source, Shape? shape)
    {
        // Of a repeated name the first counts, as in a message.
        foreach (var fact in source.All.Where(fact => !store.Contains(fact.Name) || source.Find(fact.Name) == fact))
            store.Set(fact.Name, [.. fact.Values!.Select(value => ToValue(value, shape?.Find(fact.Name)))]);
        return store;
    }

    private static IppValue ToValue(KnownValue value, Field? field) =>
        value.Kind switch
        {
            var kind when kind.IsOutOfBand() => (IppOutOfBand)kind,
            Kind.Collection => IppValue.FromCollection(Fill([], value.Members!, field?.Members)),
            Kind.Integer => value.Lower!.Value,
            Kind.Boolean => value.Lower == 1,
            Kind.Enum => IppValue.FromEnum(
                value.Lower
                    ?? field?.Values?.Find(value.Text!)?.Number
                    ?? throw Fault(value, "a registered enum of this attribute")
            ),
            Kind.RangeOfInteger => new IppRange(value.Lower!.Value, value.Upper!.Value),
            Kind.Resolution => new IppResolution(
                value.Lower!.Value,
                value.Upper!.Value,
                (IppResolutionUnit)value.Units!.Value
            ),
            Kind.DateTime => DateTimeOffset.TryParse(
                value.Text,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out var time
            )
                ? time
                : throw Fault(value, "a dateTime"),
            Kind.OctetString => IppValue.FromBytes(
                IppTag.OctetString,
                value.Text!.Select(octet => (byte)octet).ToArray()
            ),
            var kind => IppValue.FromString((IppTag)kind, value.Text!),
        };

    private static ProfileException Fault(KnownValue value, string expected) =>
        ((Token)value.Origin!).Fault($"{Wording.Quote(value.Text!)} is not {expected}");

    private static void Write(StringBuilder text, IppAttributeCollection attributes, int depth)
    {
        foreach (var attribute in attributes)
        {
            text.Append(' ', depth * 4);
            if (KindOf(attribute) is not { } kind || depth > Limits.DeepestNesting)
            {
                text.Append("# Left out, because its values are malformed or mixed: ").Append(attribute).Append('\n');
                continue;
            }

            var syntax = kind is Kind.Text or Kind.Name ? $"{kind.Spelling()}WithoutLanguage" : kind.Spelling();
            text.Append(depth == 0 ? "ATTR " : "MEMBER ")
                .Append(syntax)
                .Append(' ')
                .Append(Grammar.IsAttributeName(attribute.Name) ? attribute.Name : Quote(attribute.Name));
            for (var i = 0; i < attribute.Values.Count && !kind.IsOutOfBand(); i++)
            {
                text.Append(i == 0 ? ' ' : ',').Append(Spell(attribute.Values[i], kind));
                if (attribute.Values[i].AsCollection() is { } members)
                {
                    Write(text.Append('\n'), members, depth + 1);
                    text.Append(' ', depth * 4).Append('}');
                }
            }

            text.Append('\n');
        }
    }

    /// <summary>The format has one syntax for all the values, so integers among ranges become ranges, and names among keywords keywords.</summary>
    private static Kind? KindOf(IppAttribute attribute)
    {
        Kind? kind = attribute.Values.Select(value => value.Kind).Distinct().OrderBy(one => one).ToArray() switch
        {
            [var only] when Kinds.Parse(only.Spelling()) == only => only,
            [Kind.Integer, Kind.RangeOfInteger] => Kind.RangeOfInteger,
            [Kind.Name, Kind.Keyword] => Kind.Keyword,
            _ => null,
        };
        return
            kind is { } common
            && (common.IsOutOfBand() || attribute.Values.All(value => Spell(value, common) is not null))
            ? kind
            : null;
    }

    private static string? Spell(IppValue value, Kind kind) =>
        kind switch
        {
            Kind.Collection => "{",
            Kind.Integer or Kind.Enum or Kind.Boolean => value.Content is null ? value.ToString() : null,
            Kind.RangeOfInteger => value.AsRange()?.ToString(),
            Kind.Resolution => value.AsResolution() is { } dots && (int)dots.Unit is 3 or 4
                ? FormattableString.Invariant($"{dots.CrossFeed}x{dots.Feed}{((int)dots.Unit == 3 ? "dpi" : "dpcm")}")
                : null,
            Kind.DateTime => value
                .AsDateTime()
                ?.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture),
            Kind.OctetString when value.GetBytes().Any(octet => octet is < 0x20 or > 0x7E) =>
                ValueFormatter.Hexadecimal(value),
            _ => value.AsString() is { } content ? Quote(content) : null,
        };

    private static string Quote(string text) =>
        $"\"{Wording.Printable(text.Replace("\\", "\\\\").Replace("\"", "\\\""))}\"";
}

#if NET
using System.Globalization;
using System.Text.Json;
using TypedIpp.Core.Text;

namespace TypedIpp.Json;

/// <summary>Reads and writes integers, and the values that are made of them.</summary>
internal static class JsonNumbers
{
    private const string Lower = "lower";
    private const string Upper = "upper";
    private const string CrossFeed = "cross-feed";
    private const string Feed = "feed";
    private const string Unit = "unit";
    private const string Width = "width";
    private const string Length = "length";
    private const string Major = "major";
    private const string Minor = "minor";
    private const string PerInch = "dpi";
    private const string PerCentimeter = "dpcm";

    public static int? Parse(string text)
    {
        var isNumber = int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number);
        return isNumber ? number : null;
    }

    /// <summary>A number, which may be in quotes as web forms send it.</summary>
    public static int ReadInteger(JsonElement json, JsonPlace place)
    {
        if (json.ValueKind == JsonValueKind.Number && json.TryGetDecimal(out var number) && IsInteger(number))
            return (int)number;
        if (json.ValueKind == JsonValueKind.String && Parse(place.TextOf(json)) is { } quoted)
            return quoted;

        throw place.Fault("must be a whole number of 32 bits");
    }

    public static IppRange ReadRange(JsonElement json, JsonPlace place)
    {
        if (json.ValueKind == JsonValueKind.Number)
            return ReadInteger(json, place);
        if (json.ValueKind != JsonValueKind.Object)
            return ReadText(json, place, ValueText.ToRange, """a range, such as "1-3" or {"lower":1,"upper":3}""");

        var parts = new JsonParts(json, place, Lower, Upper);
        return new IppRange(parts.Read(Lower, ReadInteger), parts.Read(Upper, ReadInteger));
    }

    public static IppResolution ReadResolution(JsonElement json, JsonPlace place)
    {
        if (json.ValueKind != JsonValueKind.Object)
            return ReadText(json, place, ValueText.ToResolution, "a resolution, such as \"600x300dpi\"");

        var parts = new JsonParts(json, place, CrossFeed, Feed, Unit);
        var unit = parts.Has(Unit) ? parts.Read(Unit, ReadUnit) : IppResolutionUnit.DotsPerInch;
        return new IppResolution(parts.Read(CrossFeed, ReadInteger), parts.Read(Feed, ReadInteger), unit);
    }

    public static IppMediaSize ReadSize(JsonElement json, JsonPlace place)
    {
        if (json.ValueKind != JsonValueKind.Object)
            return ReadText(json, place, ValueText.ToMediaSize, "a size, such as \"210x297mm\"");

        var parts = new JsonParts(json, place, Width, Length);
        return new IppMediaSize(parts.Read(Width, ReadInteger), parts.Read(Length, ReadInteger));
    }

    public static IppVersion ReadVersion(JsonElement json, JsonPlace place)
    {
        if (json.ValueKind != JsonValueKind.Object)
            return ReadText(json, place, ValueText.ToVersion, "a version, such as \"2.0\"");

        var parts = new JsonParts(json, place, Major, Minor);
        return new IppVersion(parts.Read(Major, ReadByte), parts.Read(Minor, ReadByte));
    }

    public static void Write(Utf8JsonWriter writer, IppRange range)
    {
        writer.WriteStartObject();
        writer.WriteNumber(Lower, range.Lower);
        writer.WriteNumber(Upper, range.Upper);
        writer.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter writer, IppResolution resolution)
    {
        writer.WriteStartObject();
        writer.WriteNumber(CrossFeed, resolution.CrossFeed);
        writer.WriteNumber(Feed, resolution.Feed);
        if (resolution.Unit == IppResolutionUnit.DotsPerInch)
            writer.WriteString(Unit, PerInch);
        else if (resolution.Unit == IppResolutionUnit.DotsPerCentimeter)
            writer.WriteString(Unit, PerCentimeter);
        else
            writer.WriteNumber(Unit, (int)resolution.Unit);

        writer.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter writer, IppMediaSize size)
    {
        writer.WriteStartObject();
        writer.WriteNumber(Width, size.Width);
        writer.WriteNumber(Length, size.Length);
        writer.WriteEndObject();
    }

    private static T ReadText<T>(JsonElement json, JsonPlace place, Func<string?, T?> parse, string expected)
        where T : struct
    {
        var text = json.ValueKind == JsonValueKind.String ? place.TextOf(json) : null;
        return parse(text) ?? throw place.Fault($"must be {expected}");
    }

    private static byte ReadByte(JsonElement json, JsonPlace place)
    {
        var number = ReadInteger(json, place);
        if (number is < byte.MinValue or > byte.MaxValue)
            throw place.Fault("must be a number from 0 to 255");

        return (byte)number;
    }

    // Some writers give 2 as 2.0.
    private static bool IsInteger(decimal number) =>
        decimal.IsInteger(number) && number is >= int.MinValue and <= int.MaxValue;

    private static IppResolutionUnit ReadUnit(JsonElement json, JsonPlace place)
    {
        if (json.ValueKind == JsonValueKind.Number && json.TryGetByte(out var number))
            return (IppResolutionUnit)number;

        var word = json.ValueKind == JsonValueKind.String ? Spelling.Plain(place.TextOf(json)) : "";
        return word switch
        {
            PerInch or "dotsperinch" => IppResolutionUnit.DotsPerInch,
            PerCentimeter or "dotspercentimeter" => IppResolutionUnit.DotsPerCentimeter,
            _ => throw place.Fault($"must be \"{PerInch}\", \"{PerCentimeter}\" or a number up to 255"),
        };
    }
}
#endif

using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Messages;

/// <summary>The decoder's messages that several places use, or that hold a number.</summary>
internal static class DecodeProblems
{
    public const string PastEnd = "a name or value runs past the end of the message";

    public static string ShortHeader => $"the message ends inside its {Framing.HeaderLength}-byte header";

    public static string TooLong(IppDecodeOptions options) =>
        $"the attributes are longer than {Wording.Number(options.MaxAttributeBytes)} bytes "
        + "(see IppDecodeOptions.MaxAttributeBytes)";

    public static string TooDeep(IppDecodeOptions options) =>
        $"collections nest more than {Wording.Number(options.MaxDepth)} deep (see IppDecodeOptions.MaxDepth)";

    public static string TooManyGroups(IppDecodeOptions options) =>
        $"there are more than {Wording.Number(options.MaxGroups)} groups (see IppDecodeOptions.MaxGroups)";

    /// <summary>Where a fault is, as <c>offset 9, at "copies"</c>.</summary>
    public static string Location(int offset, string? attributeName)
    {
        var location = $"offset {Wording.Number(offset)}";
        if (attributeName is null)
            return location;

        return $"{location}, at {Wording.Quote(attributeName)}";
    }
}

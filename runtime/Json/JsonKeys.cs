#if NET
using System.Globalization;
using TypedIpp.Core.Text;

namespace TypedIpp.Json;

/// <summary>The keys of the JSON format (docs/json.md), and how an attribute's name becomes one.</summary>
internal static class JsonKeys
{
    public const char OwnMark = '$';
    public const string Version = "$version";
    public const string KeepOrder = "$keep-order";
    public const string Tag = "$tag";
    public const string Records = "$records";
    public const string Value = "value";
    public const string Language = "language";
    public const string Hex = "hex";
    public const string Charset = "charset";

    private const char RepeatMark = '#';

    /// <summary>The key for the first, second or later attribute of a name.</summary>
    public static string Of(string name, int occurrence)
    {
        var escaped = name.Replace("%", "%25").Replace("#", "%23").Replace("$", "%24");
        return occurrence == 1 ? escaped : escaped + RepeatMark + Wording.Number(occurrence);
    }

    public static string NameIn(string key, JsonPlace place, out int occurrence)
    {
        occurrence = 1;
        var name = key;
        var mark = key.IndexOf(RepeatMark);
        if (mark >= 0)
        {
            var number = key.AsSpan(mark + 1);
            var isNumber = int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out occurrence);
            if (!isNumber || occurrence < 2)
                throw place.Fault("must have a number from 2 after its \"#\"");

            name = key[..mark];
        }

        if (name.Length == 0)
            throw place.Fault("needs a name");

        return name.Replace("%24", "$").Replace("%23", "#").Replace("%25", "%");
    }
}
#endif

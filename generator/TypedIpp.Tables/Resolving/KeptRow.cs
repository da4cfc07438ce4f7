using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// The words of a row under "Kept names": <c>class Cover from Base</c> for a type, and
/// <c>14 name as Identifier of Type</c> for a member, in which only the name is always there.
/// </summary>
internal sealed record KeptRow(string Name)
{
    public const string Class = "class";
    public const string Keyword = "keyword";
    public const string Enum = "enum";
    public const string As = "as";
    public const string Of = "of";
    public const string From = "from";

    /// <summary>The type of a keyword that has no list of values.</summary>
    public const string PlainKeyword = "IppKeyword";

    /// <summary>What stands before the name: the sort of a type, or the number of an enum.</summary>
    public string Prefix { get; init; } = "";

    public string? Identifier { get; init; }

    public string? ElementType { get; init; }

    public string? BaseType { get; init; }

    /// <summary>Returns null if the row has other words, or a C# name that the generator could not have given.</summary>
    public static KeptRow? Parse(Row row, bool hasPrefix)
    {
        var words = row.Name.Split(' ');
        var nameIndex = hasPrefix ? 1 : 0;
        var wordsAfterName = words.Length - nameIndex - 1;
        if (wordsAfterName < 0 || wordsAfterName % 2 != 0 || !RowText.IsWord(words[nameIndex]))
            return null;

        var parsed = new KeptRow(words[nameIndex]) { Prefix = hasPrefix ? words[0] : "" };
        for (var i = nameIndex + 1; i < words.Length && parsed is not null; i += 2)
            parsed = parsed.With(words[i], words[i + 1]);

        return parsed;
    }

    /// <summary>Generated names start with a capital, or with "_" and a digit. So none is a keyword of C#.</summary>
    public static bool IsIdentifier(string name)
    {
        var startsWell = name is [>= 'A' and <= 'Z', ..] or ['_', >= '0' and <= '9', ..];
        return startsWell && name.All(character => character == '_' || Characters.IsLetterOrDigit(character));
    }

    private KeptRow? With(string word, string identifier)
    {
        if (!IsIdentifier(identifier))
            return null;

        return word switch
        {
            As => this with { Identifier = identifier },
            Of => this with { ElementType = identifier },
            From => this with { BaseType = identifier },
            _ => null,
        };
    }
}

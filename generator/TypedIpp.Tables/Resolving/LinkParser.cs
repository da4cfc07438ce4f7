using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Reads the text of a link. The editions of the registry word it in dozens of ways, such as
/// <c>&lt;Any "media" size name value&gt;</c> and <c>&lt; all baling-type values &gt;</c>.
/// </summary>
internal static class LinkParser
{
    private static readonly HashSet<string> Filler = new(
        ["any", "all", "the", "same", "as", "are", "of", "or", "value", "values", "keyword", "enum"],
        StringComparer.OrdinalIgnoreCase
    );

    public static Link Parse(Row row, int seniority)
    {
        var allWords = row.Name.Split([' ', '<', '>'], StringSplitOptions.RemoveEmptyEntries);
        var listsNames = allWords.Any(IsAttributeWord) && !allWords.Any(IsValueWord);
        var words = allWords.Where(IsSignificant).ToList();

        var targetIndex = words.FindIndex(IsQuoted);
        if (targetIndex < 0)
        {
            if (words is ["status", "code", ..])
                return new Link(row.Position, seniority, Catalog.StatusCodes, Words: []);

            // "<Any Job Template attribute>" speaks of a group, but "<Any media-col member attribute>" does not.
            var speaksOfGroup = listsNames && !allWords.Any(IsMemberWord);
            if (speaksOfGroup || words.Count == 0)
                return new Link(row.Position, seniority, Target: null, words) { ListsNames = listsNames };

            // Without quotation marks, the first word is the target.
            targetIndex = 0;
        }

        var target = words[targetIndex].Trim('"', '\'');
        var laterWords = words.Skip(targetIndex + 1).ToArray();
        return new Link(row.Position, seniority, target, laterWords) { ListsNames = listsNames };
    }

    private static bool IsSignificant(string word) =>
        !Filler.Contains(word) && !IsAttributeWord(word) && !IsMemberWord(word);

    private static bool IsQuoted(string word) => word[0] == '"';

    private static bool IsAttributeWord(string word) => word.ToUpperInvariant() is "ATTRIBUTE" or "ATTRIBUTES";

    private static bool IsMemberWord(string word) => word.Equals("member", StringComparison.OrdinalIgnoreCase);

    private static bool IsValueWord(string word) => word.StartsWith("value", StringComparison.OrdinalIgnoreCase);
}

using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// A row in angle brackets, which borrows members or values. The editions word it in dozens of ways, such as
/// <c>&lt;Any "media" size name value&gt;</c> and <c>&lt; all baling-type values &gt;</c>.
/// </summary>
/// <param name="Position">Where it stands.</param>
/// <param name="Target">The attribute that it names, or null if it speaks of a whole group.</param>
/// <param name="Words">The words that narrow it, or that name the group.</param>
internal sealed record Link(Position Position, string? Target, IReadOnlyList<string> Words)
{
    private static readonly HashSet<string> Filler = new(
        ["any", "all", "the", "same", "as", "are", "of", "or", "value", "values", "keyword", "enum"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Whether the values meant are the names of attributes, which are no registered keywords.</summary>
    public bool ListsNames { get; private init; }

    public static Link Parse(Row row)
    {
        var all = row.Name.Split([' ', '<', '>'], StringSplitOptions.RemoveEmptyEntries);
        var words = all.Where(word => !Filler.Contains(word)).ToList();
        var listsNames =
            !all.Any(word => word.StartsWith("value", StringComparison.OrdinalIgnoreCase))
            && words.Exists(IsAttributeWord);
        var speaksOfMembers = words.Exists(word => word.Equals("member", StringComparison.OrdinalIgnoreCase));
        words.RemoveAll(word => IsAttributeWord(word) || word.Equals("member", StringComparison.OrdinalIgnoreCase));

        var quoted = words.FindIndex(word => word[0] == '"');
        if (quoted < 0 && words is ["status", "code", ..])
            return new Link(row.Position, Catalog.StatusCodes, []);

        var target =
            quoted >= 0 ? quoted
            : words.Count > 0 && (speaksOfMembers || !listsNames) ? 0
            : -1;
        return new Link(
            row.Position,
            target < 0 ? null : words[target].Trim('"', '\''),
            words.Skip(target + 1).ToArray()
        )
        {
            ListsNames = listsNames,
        };
    }

    /// <summary>Whether a keyword of a category, such as "size name", is among those meant.</summary>
    public bool Admits(string category) => Words.Contains(category.Split(' ')[0], StringComparer.OrdinalIgnoreCase);

    public string Describe() => Wording.Quote(Target ?? string.Join(" ", Words));

    private static bool IsAttributeWord(string word) => word.ToUpperInvariant() is "ATTRIBUTE" or "ATTRIBUTES";
}

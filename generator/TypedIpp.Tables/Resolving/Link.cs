using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Resolving;

/// <summary>A row in angle brackets, which borrows the members or values of something else.</summary>
/// <param name="Position">Where it stands.</param>
/// <param name="Seniority">The index of its table.</param>
/// <param name="Target">The attribute that it names, or null if it speaks of a whole group.</param>
/// <param name="Words">The words that narrow it to a category of values, or that name the group.</param>
internal sealed record Link(Position Position, int Seniority, string? Target, IReadOnlyList<string> Words)
{
    /// <summary>Whether the values meant are the names of attributes, which are not registered as keywords.</summary>
    public bool ListsNames { get; init; }

    /// <summary>Whether the link asks for the keywords of a category, such as "size name".</summary>
    public bool AsksFor(string category)
    {
        if (category.Length == 0)
            return false;

        var firstWord = category.Split(' ')[0];
        return Words.Contains(firstWord, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>What the link points at, quoted for a message.</summary>
    public string Describe() => Wording.Quote(Target ?? string.Join(" ", Words));
}

namespace TypedIpp.Core.Text;

/// <summary>Finds the word that a slip of the fingers was meant to be.</summary>
internal static class Spelling
{
    private const int ShortestWordWithOneSlip = 4;
    private const int ShortestWordWithTwoSlips = 10;
    private const int LongestWord = 255;

    /// <summary>Returns <c> (did you mean "x"?)</c>, or nothing when no candidate is close.</summary>
    public static string Hint(string word, IEnumerable<string> candidates) =>
        Nearest(word, candidates) is { } nearest ? $" (did you mean {Wording.Quote(nearest)}?)" : "";

    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        if (word.Length > LongestWord)
            return null;

        var allowed =
            word.Length >= ShortestWordWithTwoSlips ? 2
            : word.Length >= ShortestWordWithOneSlip ? 1
            : 0;
        string? nearest = null;
        foreach (var candidate in candidates)
        {
            while (
                allowed >= 0
                && Math.Abs(candidate.Length - word.Length) <= allowed
                && IsWithin(word, 0, candidate, 0, allowed)
            )
            {
                nearest = candidate;
                allowed--;
            }
        }

        return nearest;
    }

    // A slip is one letter added, lost or changed, or two swapped. Letter case is free.
    private static bool IsWithin(string a, int i, string b, int j, int slips)
    {
        while (i < a.Length && j < b.Length && char.ToLowerInvariant(a[i]) == char.ToLowerInvariant(b[j]))
        {
            i++;
            j++;
        }

        if (i == a.Length || j == b.Length)
            return a.Length - i + b.Length - j <= slips;

        return slips-- > 0
            && (
                IsWithin(a, i + 1, b, j + 1, slips)
                || IsWithin(a, i + 1, b, j, slips)
                || IsWithin(a, i, b, j + 1, slips)
                || (
                    i + 1 < a.Length
                    && j + 1 < b.Length
                    && a[i] == b[j + 1]
                    && a[i + 1] == b[j]
                    && IsWithin(a, i + 2, b, j + 2, slips)
                )
            );
    }
}

namespace TypedIpp.Core.Text;

/// <summary>
/// Finds the word that a misspelt one was meant to be. A typo is one letter added, lost or changed, or two letters
/// swapped. A difference in letter case is not counted.
/// </summary>
internal static class Spelling
{
    private const int ShortestWordWithOneTypo = 4;
    private const int ShortestWordWithTwoTypos = 10;
    private const int LongestWord = 255;

    /// <summary>Returns <c> (did you mean "x"?)</c>, or nothing when no candidate is close.</summary>
    public static string Hint(string word, IEnumerable<string> candidates)
    {
        var nearest = Nearest(word, candidates);
        if (nearest is null)
            return "";

        return $" (did you mean {Wording.Quote(nearest)}?)";
    }

    /// <summary>The first of the candidates that are the fewest typos away, or null when none is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates) =>
        Nearest(word, candidates, MostTyposIn(word));

    /// <summary>The same, where the caller says how many typos are close.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates, int allowedTypos)
    {
        if (word.Length > LongestWord)
            return null;

        string? nearest = null;
        foreach (var candidate in candidates)
        {
            // Lowers the allowance until this candidate fails, so that only a closer one can replace it.
            while (IsClose(word, candidate, allowedTypos))
            {
                nearest = candidate;
                allowedTypos--;
            }
        }

        return nearest;
    }

    /// <summary>A word in lower case and without separators, so that "Manual Feed" equals "manual-feed".</summary>
    public static string Plain(string word)
    {
        var kept = word.Where(character => character is not (' ' or '-' or '_' or '/' or '&'));
        return new string(kept.Select(char.ToLowerInvariant).ToArray());
    }

    /// <summary>Whether a candidate's length lets it be near a word at all.</summary>
    public static bool AreOfLikeLength(string word, string candidate) =>
        Math.Abs(candidate.Length - word.Length) <= MostTyposIn(word);

    private static int MostTyposIn(string word) =>
        word.Length switch
        {
            >= ShortestWordWithTwoTypos => 2,
            >= ShortestWordWithOneTypo => 1,
            _ => 0,
        };

    private static bool IsClose(string word, string candidate, int typos)
    {
        var lengthDifference = Math.Abs(candidate.Length - word.Length);
        return lengthDifference <= typos && RestIsClose(word, 0, candidate, 0, typos);
    }

    /// <summary>Compares the word from index <c>i</c> on with the candidate from index <c>j</c> on.</summary>
    private static bool RestIsClose(string word, int i, string candidate, int j, int typos)
    {
        while (i < word.Length && j < candidate.Length && IsSameLetter(word[i], candidate[j]))
        {
            i++;
            j++;
        }

        var leftInWord = word.Length - i;
        var leftInCandidate = candidate.Length - j;
        if (leftInWord == 0 || leftInCandidate == 0)
            return leftInWord + leftInCandidate <= typos;

        if (typos == 0)
            return false;

        // Tries in turn a changed letter, an added one and a lost one.
        var typosLeft = typos - 1;
        if (RestIsClose(word, i + 1, candidate, j + 1, typosLeft))
            return true;
        if (RestIsClose(word, i + 1, candidate, j, typosLeft))
            return true;
        if (RestIsClose(word, i, candidate, j + 1, typosLeft))
            return true;

        if (leftInWord < 2 || leftInCandidate < 2)
            return false;

        var areSwapped = IsSameLetter(word[i], candidate[j + 1]) && IsSameLetter(word[i + 1], candidate[j]);
        return areSwapped && RestIsClose(word, i + 2, candidate, j + 2, typosLeft);
    }

    private static bool IsSameLetter(char one, char other)
    {
        if (one == other)
            return true;

        // Nearly all comparisons are between two lower-case letters.
        if (Characters.IsLower(one) && Characters.IsLower(other))
            return false;

        return char.ToLowerInvariant(one) == char.ToLowerInvariant(other);
    }
}

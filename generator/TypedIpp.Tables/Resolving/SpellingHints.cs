using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Resolving;

/// <summary>Suggests spellings until there are too many problems, since each suggestion looks at every name.</summary>
internal static class SpellingHints
{
    private const int MostProblems = 200;

    public static string For(string word, IEnumerable<string> candidates, ICollection<Problem> problemsSoFar)
    {
        if (problemsSoFar.Count > MostProblems)
            return "";

        return Spelling.Hint(word, candidates);
    }
}

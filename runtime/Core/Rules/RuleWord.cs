namespace TypedIpp.Core.Rules;

/// <summary>One word of a rule, with its offset in the line.</summary>
internal sealed record RuleWord(string Text, int Offset)
{
    /// <summary>Splits text at spaces, tabs and commas.</summary>
    public static List<RuleWord> Split(string text)
    {
        var words = new List<RuleWord>();
        var start = 0;
        while (start < text.Length)
        {
            var end = start;
            while (end < text.Length && !IsSeparator(text[end]))
                end++;

            if (end > start)
                words.Add(new RuleWord(text.Substring(start, end - start), start));

            start = end + 1;
        }

        return words;
    }

    private static bool IsSeparator(char character) => character is ' ' or '\t' or ',';
}

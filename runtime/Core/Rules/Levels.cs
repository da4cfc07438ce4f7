namespace TypedIpp.Core.Rules;

/// <summary>How a table writes each <see cref="Level"/>.</summary>
internal static class Levels
{
    private static readonly Level[] All = [Level.May, Level.Should, Level.Must];

    public static IEnumerable<string> Words => All.Select(Word);

    public static string Word(this Level level) =>
        level switch
        {
            Level.Must => "must",
            Level.Should => "should",
            _ => "may",
        };

    /// <summary>The level that a word in any letter case stands for, or null.</summary>
    public static Level? Find(string word)
    {
        foreach (var level in All)
        {
            if (level.Word().Equals(word, StringComparison.OrdinalIgnoreCase))
                return level;
        }

        return null;
    }
}

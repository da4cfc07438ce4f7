using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>An alias shares the generated type of another attribute, which may itself be an alias.</summary>
internal static class AliasChain
{
    /// <summary>Finds where a chain ends. Returns null if it goes round in a circle, or on too long.</summary>
    /// <param name="start">The first attribute.</param>
    /// <param name="targetOf">Gives the attribute of which one is an alias, or null if it is no alias.</param>
    public static T? FindEnd<T>(T start, Func<T, T?> targetOf)
        where T : class
    {
        var chain = new List<T> { start };
        while (true)
        {
            var last = chain[^1];
            var next = targetOf(last);
            if (next is null)
                return last;

            if (chain.Contains(next) || chain.Count > Table.DeepestNesting)
                return null;

            chain.Add(next);
        }
    }
}

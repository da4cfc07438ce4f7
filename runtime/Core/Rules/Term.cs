using TypedIpp.Core.Protocol;

namespace TypedIpp.Core.Rules;

/// <summary>
/// An attribute that a rule speaks of: <c>media-col/media-source</c>, <c>sides=one-sided</c> or <c>media:name</c>.
/// </summary>
/// <param name="Path">The names that lead to the attribute, from the outermost collection inwards.</param>
/// <param name="Values">The values of which the attribute has to have one. Empty if any value will do.</param>
/// <param name="Syntax">The syntax that a value has to have, or <see cref="Kind.None"/>.</param>
internal sealed record Term(string[] Path, string[] Values, Kind Syntax)
{
    /// <summary>A step of a path that stands for every attribute.</summary>
    public const string Any = "*";

    /// <summary>A step of a path that leads out to the enclosing collection.</summary>
    public const string Parent = "..";

    public string Name => Path[Path.Length - 1];

    /// <summary>Whether the term asks only that the attribute is there.</summary>
    public bool IsBare => Values.Length == 0 && Syntax == Kind.None;

    /// <summary>
    /// Whether the first step is an attribute's name, and not <see cref="Any"/> or <see cref="Parent"/>.
    /// </summary>
    public bool StartsWithName => Path[0] is not (Any or Parent);

    /// <summary>The term that asks only that there is an attribute at the end of a path.</summary>
    public static Term Bare(string[] path) => new(path, [], Kind.None);

    public override string ToString()
    {
        var text = string.Join("/", Path);
        if (Values.Length > 0)
            text += "=" + string.Join("|", Values);
        if (Syntax != Kind.None)
            text += ":" + Syntax.Spelling();

        return text;
    }
}

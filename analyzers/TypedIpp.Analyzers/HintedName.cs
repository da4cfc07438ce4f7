using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers;

/// <summary>An attribute or a value, as a hint names it to a code fix.</summary>
/// <param name="Name">Its IPP name.</param>
/// <param name="Identifiers">Its properties, or its static member. There are none if it is not registered.</param>
internal sealed record HintedName(string Name, IReadOnlyList<string> Identifiers)
{
    private const string BetweenNames = "\n";
    private const string BetweenParts = "\t";

    public static HintedName OfAttribute(Container container, string name)
    {
        if (container.Shape?.Find(name) is not { } field)
            return new HintedName(name, []);
        return new HintedName(name, NamedShape.PropertiesOf(field));
    }

    public static HintedName OfValue(Field? field, string keyword)
    {
        if (field?.Values?.Find(keyword) is not { } registered)
            return new HintedName(keyword, []);
        return new HintedName(keyword, [NamedModel.IdentifierOf(registered)]);
    }

    public static string Format(IEnumerable<HintedName> names)
    {
        var lines = names.Select(name => string.Join(BetweenParts, name.Identifiers.Prepend(name.Name)));
        return string.Join(BetweenNames, lines);
    }

    public static HintedName[] Parse(string? hint)
    {
        var lines = hint?.Split([BetweenNames], StringSplitOptions.RemoveEmptyEntries) ?? [];
        return Array.ConvertAll(lines, ParseLine);
    }

    private static HintedName ParseLine(string line)
    {
        var parts = line.Split([BetweenParts], StringSplitOptions.None);
        return new HintedName(parts[0], parts.Skip(1).ToArray());
    }
}

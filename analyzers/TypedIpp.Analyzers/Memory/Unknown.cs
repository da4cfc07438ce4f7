using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// A value that is known only when the program runs. It remembers what the program has asked about it, so that the
/// answers agree: if <c>n == 1</c> holds, then <c>n == 2</c> does not, and <c>n &gt; 0</c> does.
/// </summary>
internal sealed class Unknown(ITypeSymbol? type, Subject subject, ConditionTable table) : Entity(type, subject)
{
    private Dictionary<string, Condition>? _texts;
    private Condition _isOtherText = Condition.Always;
    private List<Case<ITypeSymbol>>? _types;

    public NumberLine Numbers => field ??= new NumberLine(Type, Ask);

    public Condition Ask()
    {
        Subject!.NoteAskedAbout();
        return table.Ask(Subject);
    }

    public Condition WhenTextIs(string text)
    {
        _texts ??= [];
        if (_texts.TryGetValue(text, out var known))
            return known;

        var isThisText = _isOtherText & Ask();
        _isOtherText &= !isThisText;
        _texts.Add(text, isThisText);
        return isThisText;
    }

    /// <summary>When the value has a type, provided that it is not null.</summary>
    public Condition WhenTypeIs(ITypeSymbol type)
    {
        if (Type.IsOrDerivesFrom(type))
            return Condition.Always;

        _types ??= [];
        var certain = Condition.Never;
        var possible = Condition.Always;
        foreach (var tested in _types)
        {
            if (SymbolEqualityComparer.Default.Equals(tested.Value, type))
                return tested.When;

            if (tested.Value.IsOrDerivesFrom(type))
                certain |= tested.When;
            else if (type.IsOrDerivesFrom(tested.Value))
                possible &= tested.When;
            else if (!type.MayShareInstancesWith(tested.Value))
                possible &= !tested.When;
        }

        var hasType = certain | (possible & Ask());
        _types.Add(new(hasType, type));
        return hasType;
    }
}

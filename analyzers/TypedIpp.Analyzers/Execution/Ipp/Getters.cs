using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Gives what a generated property's getter would. An attribute may have several properties, and each shows only the
/// values of its own type.
/// </summary>
internal static class Getters
{
    public static Value ShownValue(Interpreter run, Entry entry, Field field, ITypeSymbol type)
    {
        var stored = entry.Value;
        if (entry.PropertyType is not { } storedType)
        {
            var isOnlyProperty = field.IrregularProperties.Count < 2 && !entry.IsUntyped;
            var isViewed = stored is Ticket && run.Index.ShapeOf(type) is not null;
            return isOnlyProperty || isViewed ? stored : Reinterpret(run, stored, type);
        }

        if (AreSame(storedType, type))
            return stored;

        // One property may have read null, or one value, where another finds more.
        if (entry.Writer is null)
        {
            run.UnseenCode.Share(stored);
            return run.Unknowns.Forgotten(type);
        }

        if (IsListOf(type, storedType))
            return Choice.Of(stored.WhenNull, Value.Null, Sequence.Of([stored]));
        if (IsListOf(storedType, type) && FirstOf(stored) is { } first)
            return first;

        return Reinterpret(run, stored, type);
    }

    private static bool AreSame(ITypeSymbol? one, ITypeSymbol? other) =>
        SymbolEqualityComparer.Default.Equals(one, other);

    private static bool IsListOf(ITypeSymbol list, ITypeSymbol item) =>
        list.IsReadOnlyList() && AreSame(list.ItemType(), item.WithoutNullable());

    /// <summary>Returns null unless one item is first on all paths.</summary>
    private static Value? FirstOf(Value stored)
    {
        if (stored is not Sequence { Items: [var first, ..] })
            return null;

        return first.When == Condition.Always && first.Value != Sequence.Gap ? first.Value : null;
    }

    private static Value Reinterpret(Interpreter run, Value stored, ITypeSymbol type)
    {
        if (stored == Value.Null)
            return stored;

        run.UnseenCode.Share(stored);
        return Choice.Of(stored.WhenNull, Value.Null, run.Unknowns.Forgotten(type));
    }
}

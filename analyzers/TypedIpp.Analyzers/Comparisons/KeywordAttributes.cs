using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers.Comparisons;

/// <summary>Finds the attribute against whose registered values a keyword is checked.</summary>
internal sealed class KeywordAttributes(ModelIndex index)
{
    private readonly ConcurrentDictionary<ITypeSymbol, LocatedAttribute?> _byType = new(SymbolEqualityComparer.Default);

    public LocatedAttribute? Of(IOperation keyword)
    {
        if (keyword is IPropertyReferenceOperation reference && OfProperty(reference) is { } attribute)
            return attribute;
        if (index.KeywordIn(keyword.Type) is not { } type)
            return null;
        return _byType.GetOrAdd(type, OfType);
    }

    private static LocatedAttribute Locate(Shape shape, Field field)
    {
        var container = new Container(new NothingKnown(), shape, shape.Side);
        var attribute = new KnownAttribute(field.Name, Values: null, Sequence: 0, Origin: null);
        return new LocatedAttribute(container, attribute);
    }

    private LocatedAttribute? OfProperty(IPropertyReferenceOperation reference)
    {
        var owner = reference.Property.ContainingType;
        var shape = index.ModelOf(owner)?.FindShape(owner.Name);
        if (shape?.FieldOf(reference.Property.Name) is not { } field)
            return null;
        return Locate(shape.Shape, field);
    }

    /// <summary>Of the attributes that have a type, prefers the one that gave it its name.</summary>
    private LocatedAttribute? OfType(ITypeSymbol type)
    {
        var model = index.ModelOf(type)?.FindShape(Conventions.AnyRequest)?.Shape.Model;
        LocatedAttribute? firstOfType = null;
        foreach (var shape in model?.Shapes ?? [])
        {
            foreach (var field in shape.Fields.Where(field => field.Values?.TypeName == type.Name))
            {
                if (Identifiers.From(field.Name) == type.Name)
                    return Locate(shape, field);
                firstOfType ??= Locate(shape, field);
            }
        }

        return firstOfType;
    }

    /// <summary>A comparison says nothing of what a group holds.</summary>
    private sealed class NothingKnown : KnownAttributes
    {
        public override IReadOnlyList<KnownAttribute> All => [];

        public override bool IsComplete => false;

        public override object? Origin => null;

        public override KnownAttribute? Find(string name) => null;
    }
}

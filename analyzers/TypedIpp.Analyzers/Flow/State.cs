using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Rules;

namespace TypedIpp.Analyzers.Flow;

/// <summary>What makes findings on different paths the same.</summary>
internal sealed record FindingKey(Fault Fault, TextSpan Span, string Problem);

/// <summary>The findings that hold on every path to a point.</summary>
internal sealed record Verdicts(Map<FindingKey, Finding> ByKey)
{
    public static readonly Verdicts None = new(Map<FindingKey, Finding>.Empty);

    public static FindingKey KeyOf(Finding finding) => new(finding.Fault, (finding.Origin as Site)?.Span ?? default, finding.Problem);

    public Verdicts With(IEnumerable<Finding> findings) => findings.Aggregate(this, (all, finding) =>
        all.ByKey.Find(KeyOf(finding)) is { } known && (known.IsError || !finding.IsError) ? all : new(all.ByKey.SetItem(KeyOf(finding), finding)));

    /// <summary>Keeps what both have, at the lesser strength.</summary>
    public Verdicts Meet(Verdicts other) => ReferenceEquals(ByKey, other.ByKey) ? this : ByKey.Aggregate(this, (all, entry) =>
        other.ByKey.Find(entry.Key) is not { } theirs ? new(all.ByKey.Remove(entry.Key))
        : entry.Value.IsError && !theirs.IsError ? new(all.ByKey.SetItem(entry.Key, theirs))
        : all);
}

/// <summary>All that is known at one point of a body.</summary>
internal sealed record State
{
    public static readonly State Initial = new();

    /// <summary>Keyed by symbol or by flow capture.</summary>
    public Map<object, Value> Variables { get; init; } = Map<object, Value>.Empty;

    /// <summary>The variables that are fields or properties, which any call may assign.</summary>
    public ImmutableHashSet<object> Members { get; init; } = [];

    public Map<IOperation, Tracked> Objects { get; init; } = Map<IOperation, Tracked>.Empty;

    /// <summary>The shared objects of which something is known: what a call into other code puts in doubt.</summary>
    public ImmutableHashSet<IOperation> Exposed { get; init; } = [];

    /// <summary>What was wrong with each object when it was handed over. It counts only if the object is not used again.</summary>
    public Map<IOperation, Verdicts> Provisional { get; init; } = Map<IOperation, Verdicts>.Empty;

    public Verdicts Verdicts { get; init; } = Verdicts.None;

    /// <summary>What holds on both of two paths. Returns this itself if that still does.</summary>
    public State Join(State other)
    {
        var variables = Variables;
        foreach (var key in ReferenceEquals(Variables, other.Variables) ? [] : Variables.Keys.Union(other.Variables.Keys))
            variables = variables.SetItem(key, Value.Join(Variables.Find(key) ?? Initially(key), other.Variables.Find(key) ?? Initially(key)));

        // An object that only one path made exists only on that path.
        var objects = Objects;
        foreach (var entry in ReferenceEquals(Objects, other.Objects) ? [] : other.Objects.Entries)
            objects = objects.SetItem(entry.Key, Objects.Find(entry.Key) is { } mine ? mine.Join(entry.Value) : entry.Value);

        var provisional = Provisional;
        foreach (var entry in Provisional.Where(entry => other.Objects.Find(entry.Key) is not null))
            provisional = other.Provisional.Find(entry.Key) is { } theirs ? provisional.SetItem(entry.Key, entry.Value.Meet(theirs)) : provisional.Remove(entry.Key);
        provisional = provisional.SetItems(other.Provisional.Where(entry => Objects.Find(entry.Key) is null));

        var joined = new State
        {
            Variables = variables,
            Members = Members.Including(other.Members),
            Objects = objects,
            Exposed = Exposed.Including(other.Exposed),
            Provisional = provisional,
            Verdicts = Verdicts.Meet(other.Verdicts),
        };
        return joined == this ? this : joined;
    }

    public State WithNotNull(object variable) =>
        (Variables.Find(variable) ?? Initially(variable)) is Unknown { IsNotNull: false } unknown
            ? this with { Variables = Variables.SetItem(variable, new Unknown(true, unknown.Candidates, unknown.Choices)) }
            : this;

    /// <summary>The value of a variable that has not been assigned in this body.</summary>
    public static Value Initially(object variable) => Value.OfNullness(variable switch
    {
        IParameterSymbol parameter => IsNeverNull(parameter.Type, parameter.NullableAnnotation),
        IFieldSymbol field => IsNeverNull(field.Type, field.NullableAnnotation),
        IPropertySymbol property => IsNeverNull(property.Type, property.NullableAnnotation),
        IMethodSymbol method => IsNeverNull(method.ReturnType, method.ReturnNullableAnnotation),
        ILocalSymbol local => IsNeverNull(local.Type, NullableAnnotation.None),
        _ => false,
    });

    public static bool IsNeverNull(ITypeSymbol? type, NullableAnnotation annotation) =>
        type is { IsValueType: true } ? type.OriginalDefinition.SpecialType != SpecialType.System_Nullable_T
        : type is { IsReferenceType: true, TypeKind: not (TypeKind.Error or TypeKind.Dynamic) } && annotation == NullableAnnotation.NotAnnotated;
}

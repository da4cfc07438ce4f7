using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Flow;

/// <summary>All that is known at one point of a body.</summary>
internal sealed record State
{
    public static readonly State Initial = new();

    /// <summary>Keyed by symbol or by flow capture.</summary>
    public Map<object, Value> Variables { get; init; } = Map<object, Value>.Empty;

    /// <summary>The variables that are fields or properties, which any call may assign.</summary>
    public object[] Members { get; init; } = [];

    public Map<IOperation, Tracked> Objects { get; init; } = Map<IOperation, Tracked>.Empty;

    /// <summary>The shared objects of which something is known: what a call into other code puts in doubt. Each maps to itself.</summary>
    public Map<IOperation, IOperation> Exposed { get; init; } = Map<IOperation, IOperation>.Empty;

    /// <summary>What was wrong with each object when it was handed over. It counts only if the object is not used again.</summary>
    public Map<IOperation, Verdicts> Provisional { get; init; } = Map<IOperation, Verdicts>.Empty;

    public Verdicts Verdicts { get; init; } = Verdicts.None;

    /// <summary>What holds on both of two paths. Returns this itself if that still does.</summary>
    public State Join(State other)
    {
        var variables = Variables;
        foreach (var key in ReferenceEquals(Variables, other.Variables) ? [] : Variables.KeysWith(other.Variables))
        {
            variables = variables.SetItem(
                key,
                Value.Join(Variables.Find(key) ?? Initially(key), other.Variables.Find(key) ?? Initially(key))
            );
        }

        // Nothing is left to say here of an object that only one path has: what holds for it need not hold after the other path.
        var objects = Objects;
        foreach (var id in Objects == other.Objects ? [] : Objects.KeysWith(other.Objects))
        {
            var (mine, theirs) = (Objects.Find(id), other.Objects.Find(id));
            objects = objects.SetItem(
                id,
                mine is not null && theirs is not null ? mine.Join(theirs) : (mine ?? theirs!) with { IsSettled = true }
            );
        }

        var provisional = Provisional;
        foreach (var entry in Provisional.Entries)
        {
            provisional = other.Provisional.Find(entry.Key) is { } theirs
                ? provisional.SetItem(entry.Key, entry.Value.Meet(theirs))
                : provisional.Remove(entry.Key);
        }

        var joined = new State
        {
            Variables = variables,
            Members = Members.Including(other.Members),
            Objects = objects,
            Exposed = Exposed == other.Exposed ? Exposed : Exposed.SetItems(other.Exposed),
            Provisional = provisional,
            Verdicts = Verdicts.Meet(other.Verdicts),
        };
        return joined == this ? this : joined;
    }

    /// <summary>The same knowledge, as if nothing had been judged.</summary>
    public State WithoutVerdicts()
    {
        var provisional = Provisional;
        foreach (var entry in Provisional.Entries)
            provisional = provisional.SetItem(entry.Key, Verdicts.None);
        return provisional == Provisional && Verdicts.ByKey.IsEmpty
            ? this
            : this with
            {
                Provisional = provisional,
                Verdicts = Verdicts.None,
            };
    }

    public bool TracksAny(ObjectSet ids)
    {
        for (var i = 0; i < ids.Count; i++)
        {
            if (Objects.Find(ids[i]) is not null)
                return true;
        }

        return false;
    }

    public bool TracksAlike(State other, ObjectSet ids)
    {
        for (var i = 0; i < ids.Count; i++)
        {
            if ((Objects.Find(ids[i]) is null) != (other.Objects.Find(ids[i]) is null))
                return false;
        }

        return true;
    }

    public State WithNotNull(object variable) =>
        (Variables.Find(variable) ?? Initially(variable)) is Unknown { IsNotNull: false } unknown
            ? this with
            {
                Variables = Variables.SetItem(variable, new Unknown(true, unknown.Objects)),
            }
            : this;

    /// <summary>The value of a variable that has not been assigned in this body.</summary>
    public static Value Initially(object variable) =>
        Value.OfNullness(
            variable switch
            {
                IParameterSymbol parameter => IsNeverNull(parameter.Type, parameter.NullableAnnotation),
                IFieldSymbol field => IsNeverNull(field.Type, field.NullableAnnotation),
                IPropertySymbol property => IsNeverNull(property.Type, property.NullableAnnotation),
                IMethodSymbol method => IsNeverNull(method.ReturnType, method.ReturnNullableAnnotation),
                ILocalSymbol local => IsNeverNull(local.Type, NullableAnnotation.None),
                _ => false,
            }
        );

    public static bool IsNeverNull(ITypeSymbol? type, NullableAnnotation annotation) =>
        type is { IsValueType: true }
            ? type.OriginalDefinition.SpecialType != SpecialType.System_Nullable_T
            : type is { IsReferenceType: true, TypeKind: not (TypeKind.Error or TypeKind.Dynamic) }
                && annotation == NullableAnnotation.NotAnnotated;
}

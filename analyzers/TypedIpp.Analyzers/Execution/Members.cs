using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Reads and writes fields and properties. Those of tickets and lists go on to the parts that know them.</summary>
internal sealed class Members(Interpreter run)
{
    /// <summary>The object that stands for all classes, and has their static members.</summary>
    public Value Statics { get; } =
        new Unknown(type: null, new Subject(SubjectKind.Input), run.Machine.Table) { NullCondition = Condition.Never };

    private Machine Machine => run.Machine;

    /// <summary>What identifies a member in <see cref="Entity.Members"/>.</summary>
    public static object KeyOf(ISymbol member)
    {
        if (member is IFieldSymbol { CorrespondingTupleField: { } item })
            return item.Name;
        if (member is IFieldSymbol { AssociatedSymbol: { } property })
            return property.OriginalDefinition;
        return member.ContainingType is { IsAnonymousType: true } ? member.Name : member.OriginalDefinition;
    }

    public static string KeyOfTupleItem(int position) => "Item" + Wording.Number(position + 1);

    public Value Read(Value owner, ISymbol member, Value[] arguments, IOperation reference)
    {
        if (
            member.ContainingType is { } type
            && type.IsNullableStruct()
            && member.Name == nameof(Nullable<int>.HasValue)
        )
            return Choice.Of(!run.Unknowns.TestForNull(owner));
        if (member.ContainingType.IsTaskLike() && !member.IsStatic)
            return member.Name == nameof(Task<int>.Result) ? owner : run.Unknowns.Forgotten(reference.Type);

        run.Presets.Use = reference.Syntax;
        return ForEachOwner(owner, member, one => ReadFrom(one, member, arguments, reference));
    }

    public void Write(
        Value owner,
        IMemberReferenceOperation reference,
        Value[] arguments,
        Value value,
        SyntaxNode statement
    ) => ForEachOwner(owner, reference.Member, one =>
        {
            WriteTo(one, reference, arguments, value.Under(Machine.Path), statement);
            return Value.None;
        });

    /// <summary>One part of a tuple, or of a record with positional members.</summary>
    public Value ReadPart(Value whole, ITypeSymbol? type, int position, ITypeSymbol? partType) =>
        Machine
            .ForEachCase(whole.Under(Machine.Path), one =>
            {
                var wholeType = (one as Entity)?.Type ?? type;
                if (one is Entity entity && PositionalMemberOf(wholeType, position) is { } member)
                    return ReadStored(entity, member);

                run.UnseenCode.Share(one);
                return run.Unknowns.Computed(position, partType, one);
            })
            .Under(Machine.Path);

    /// <summary>Reads a field, or a property that only stores its value.</summary>
    public Value ReadStored(Value owner, ISymbol member)
    {
        if (owner is not Entity entity)
            return run.Unknowns.Computed(KeyOf(member), member.DeclaredType(), owner);
        return Remember(entity, KeyOf(member), () => FirstValueOf(entity, member));
    }

    public void WriteStored(Value owner, ISymbol member, Value value)
    {
        if (owner is not Entity entity)
        {
            run.UnseenCode.Share(value);
            return;
        }

        // A member that is set on all paths needs no earlier value.
        var old = Machine.Path == Condition.Always ? Value.None : ReadStored(entity, member);
        entity.Members[KeyOf(member)] = Machine.Overwrite(old, value);
        run.UnseenCode.NoteStored(entity, member, value);
    }

    /// <summary>The value of an object's member, which is made when it first comes up.</summary>
    public static Value Remember(Entity owner, object key, Func<Value> firstValue)
    {
        if (owner.Members.TryGetValue(key, out var known))
            return known;

        var value = firstValue();
        owner.Members[key] = value;
        return value;
    }

    /// <summary>Where the value of a member comes from that the analyzed code has not written.</summary>
    public static Subject SubjectOf(Entity owner, object key)
    {
        if (owner.Subject is null || owner.HasForgottenMembers)
            return new Subject(SubjectKind.Forgotten);
        return owner.Subject.MemberOf(key);
    }

    private static ISymbol? PositionalMemberOf(ITypeSymbol? type, int position)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
            return tuple.TupleElements.ElementAtOrDefault(position);

        var deconstructors = type?.GetMembers(WellKnownMemberNames.DeconstructMethodName) ?? [];
        if (deconstructors is not [IMethodSymbol method] || !(method.IsImplicitlyDeclared || method.IsFramework()))
            return null;

        var name = method.Parameters.ElementAtOrDefault(position)?.Name;
        return type!
            .GetMembers()
            .OfType<IPropertySymbol>()
            .FirstOrDefault(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    private Value ForEachOwner(Value owner, ISymbol member, Func<Value, Value> action)
    {
        // A keyword struct without a keyword counts as null, but does not throw.
        if (!run.Index.IsKeyword(member.ContainingType))
            Machine.Path &= !owner.WhenNull;
        return Machine.Path.IsNever ? Value.None : Machine.ForEachCase(owner.Under(Machine.Path), action);
    }

    private Value ReadFrom(Value owner, ISymbol member, Value[] arguments, IOperation reference)
    {
        if (member.ContainingType?.IsNullableStruct() == true)
            return owner;
        if (
            run.Index.IsOurs(member)
            && member is IPropertySymbol ours
            && IppMembers.Read(run, owner, ours, arguments, reference) is { } attribute
        )
            return attribute;
        if (member is not IPropertySymbol property)
            return ReadStored(owner, member);
        if (property.IsFramework() && run.Lists.ReadProperty(owner, property, arguments) is { } ofCollection)
            return ofCollection;

        property = Implementation(owner, property, reference);
        if (property.GetMethod is { } getter && (HasCode(property) || IsOverriddenWithCode(owner, property)))
            return run.Calls.Invoke(new Call(getter, property.IsStatic ? null : owner, arguments, reference));
        if (property.IsIndexer)
            return run.Lists.LookUp(owner, property.Name, arguments, property.Type);
        return ReadStored(owner, property);
    }

    private void WriteTo(
        Value owner,
        IMemberReferenceOperation reference,
        Value[] arguments,
        Value value,
        SyntaxNode statement
    )
    {
        if (reference.Member is not IPropertySymbol property)
        {
            WriteStored(owner, reference.Member, value);
            return;
        }

        if (run.Index.IsOurs(property) && IppMembers.TryWrite(run, owner, reference, arguments, value, statement))
            return;

        property = Implementation(owner, property, reference);
        if (property.IsIndexer && property.IsFramework())
            run.Lists.SetItem(owner, arguments[0], value);
        else if (property.SetMethod is { } setter && (property.IsIndexer || HasCode(property)))
            run.Calls.Invoke(
                new Call(setter, property.IsStatic ? null : owner, [.. arguments, value], reference.Parent ?? reference)
            );
        else
            WriteStored(owner, property, value);
    }

    /// <summary>Whether a property runs code that can be followed. Any other is taken to store its value.</summary>
    private bool HasCode(IPropertySymbol property) =>
        run.Index.IsInSource(property) && !run.Index.IsOurs(property) && !run.Code.Members.IsAutomatic(property);

    private bool IsOverriddenWithCode(Value owner, IPropertySymbol property) =>
        run.Subclasses.CanFollow(owner, property)
        && run.Code.Dispatch.KnownImplementationsOf(property).OfType<IPropertySymbol>().All(HasCode);

    private static IPropertySymbol Implementation(Value owner, IPropertySymbol property, IOperation reference)
    {
        if (owner is UserObject { Type: { } exact } && !Calls.IsOnBase(reference))
            return (IPropertySymbol)Dispatch.On(exact, property);
        return property;
    }

    private Value FirstValueOf(Entity owner, ISymbol member)
    {
        if (owner is UserObject { Original: { } original })
            return ReadStored(original, member);

        var type = member.DeclaredType();
        if (
            owner is UserObject { HasForgottenMembers: false }
            && (run.Index.IsInSource(member) || member.ContainingType.IsTupleType)
        )
            return Constants.DefaultOf(type, origin: null, run.Index) ?? run.Unknowns.Forgotten(type);
        if (owner.IsForeign && run.Presets.ValueOf(owner, member) is { } preset)
            return preset;
        return run.Unknowns.Of(type, SubjectOf(owner, KeyOf(member)));
    }
}

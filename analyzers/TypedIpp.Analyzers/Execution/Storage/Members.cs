using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Reads and writes fields and properties. Those of tickets and lists go on to the parts that know them.
/// </summary>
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
        var isOfNullable = member.ContainingType?.IsNullableStruct() == true;
        if (isOfNullable && member.Name == nameof(Nullable<int>.HasValue))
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
    )
    {
        Value WriteToOne(Value one)
        {
            WriteTo(one, reference, arguments, value.Under(Machine.Path), statement);
            return Value.None;
        }

        ForEachOwner(owner, reference.Member, WriteToOne);
    }

    /// <summary>One part of a tuple, or of a record with positional members.</summary>
    public Value ReadPart(Value whole, ITypeSymbol? type, int position, ITypeSymbol? partType)
    {
        Value PartOf(Value one)
        {
            if (one is Entity entity && PositionalMemberOf(entity.Type ?? type, position) is { } member)
                return ReadStored(entity, member);

            run.UnseenCode.Share(one);
            return run.Unknowns.Computed(position, partType, one);
        }

        var part = Machine.ForEachCase(whole.Under(Machine.Path), PartOf);
        return part.Under(Machine.Path);
    }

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
        if (deconstructors is not [IMethodSymbol method])
            return null;
        if (!method.IsImplicitlyDeclared && !method.IsFramework())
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
        if (member is not IPropertySymbol property)
            return ReadStored(owner, member);

        var attribute = run.Index.IsOurs(property) ? IppMembers.Read(run, owner, property, arguments, reference) : null;
        if (attribute is not null)
            return attribute;

        var ofCollection = property.IsFramework() ? run.ListItems.ReadProperty(owner, property, arguments) : null;
        if (ofCollection is not null)
            return ofCollection;

        property = Implementation(owner, property, reference);
        if (property.GetMethod is { } getter && RunsCode(owner, property))
            return run.Calls.Invoke(new Call(getter, property.IsStatic ? null : owner, arguments, reference));
        if (property.IsIndexer)
            return run.ListItems.LookUp(owner, property.Name, arguments, property.Type);

        var stored = ReadStored(owner, property);
        ResponseMembers.Note(run, property, stored);
        return stored;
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

        if (run.Index.IsOurs(property))
        {
            ResponseMembers.Note(run, property, value);
            var isWritten = IppMembers.TryWrite(run, owner, reference, arguments, value, statement);
            if (isWritten)
                return;
        }

        property = Implementation(owner, property, reference);
        var receiver = property.IsStatic ? null : owner;
        if (property.IsIndexer && property.IsFramework())
            run.ListItems.SetItem(owner, arguments[0], value);
        else if (property.SetMethod is { } setter && (property.IsIndexer || HasCode(setter)))
            run.Calls.Invoke(new Call(setter, receiver, [.. arguments, value], reference.Parent ?? reference));
        else
            WriteStored(owner, property, value);
    }

    /// <summary>Whether an accessor runs code that can be followed. Any other is taken to use a stored value.</summary>
    private bool HasCode(IMethodSymbol? accessor)
    {
        if (accessor is null || !run.Index.IsInSource(accessor) || run.Index.IsOurs(accessor))
            return false;
        return !run.Code.Members.IsAutomatic(accessor);
    }

    private bool RunsCode(Value owner, IPropertySymbol property) =>
        HasCode(property.GetMethod) || IsOverriddenWithCode(owner, property);

    private bool IsOverriddenWithCode(Value owner, IPropertySymbol property) =>
        run.Subclasses.CanFollow(owner, property)
        && run.Code.Dispatch.KnownImplementationsOf(property)
            .OfType<IPropertySymbol>()
            .All(found => HasCode(found.GetMethod));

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
        var isFresh = owner is UserObject { HasForgottenMembers: false };
        if (isFresh && StartsAsDefault(member))
            return Constants.DefaultOf(type, origin: null, run.Index) ?? run.Unknowns.Forgotten(type);

        var preset = owner.IsForeign ? run.Presets.ValueOf(owner, member) : null;
        return preset ?? run.Unknowns.Of(type, SubjectOf(owner, KeyOf(member)));
    }

    private bool StartsAsDefault(ISymbol member) => run.Index.IsInSource(member) || member.ContainingType.IsTupleType;
}

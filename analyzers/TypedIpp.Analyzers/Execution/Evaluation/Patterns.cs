using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Gives the condition under which a value matches a pattern, and binds the pattern's variables.</summary>
internal sealed class Patterns(Interpreter run)
{
    private Machine Machine => run.Machine;

    public Condition Match(Value value, IPatternOperation pattern, IOperation? guard)
    {
        var matches = Match(value, pattern);
        return guard is null ? matches : AndThen(matches, () => run.Test(guard));
    }

    public Condition Match(Value value, IPatternOperation pattern)
    {
        switch (pattern)
        {
            case IDiscardPatternOperation:
                return Condition.Always;
            case IConstantPatternOperation constant:
                return run.Relations.WhenEqual(value, run.Evaluate(constant.Value));
            case IRelationalPatternOperation relation:
                return run.Relations.WhenOrdered(value, relation.OperatorKind, run.Evaluate(relation.Value));
            case INegatedPatternOperation negation:
                return !Match(value, negation.Pattern);
            case IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both:
                return AndThen(Match(value, both.LeftPattern), () => Match(value, both.RightPattern));
            case IBinaryPatternOperation either:
                return Match(value, either.LeftPattern) | Match(value, either.RightPattern);
            case ITypePatternOperation type:
                return WhenTypeIs(value, pattern.InputType, type.MatchedType);
            case IDeclarationPatternOperation declaration:
                Bind(declaration.DeclaredSymbol, value);
                if (declaration is { MatchesNull: false, MatchedType: { } wanted })
                    return WhenTypeIs(value, pattern.InputType, wanted);
                return Condition.Always;
            case IRecursivePatternOperation recursive:
                Bind(recursive.DeclaredSymbol, value);
                var hasType = WhenTypeIs(value, pattern.InputType, recursive.MatchedType);
                return AndThen(hasType, () => MatchParts(value, recursive));
            case IListPatternOperation list:
                Bind(list.DeclaredSymbol, value);
                return AndThen(!run.Unknowns.TestForNull(value), () => MatchItems(value, list));
            default:
                return run.Unknowns.ComputedTest(pattern, value);
        }
    }

    /// <summary>When a value is not null, and has a type.</summary>
    public Condition WhenTypeIs(Value value, ITypeSymbol? declared, ITypeSymbol wanted)
    {
        var isNotNull = !run.Unknowns.TestForNull(value);
        if (declared.WithoutNullable().IsOrDerivesFrom(wanted))
            return isNotNull;
        return isNotNull & Choice.Where(value, one => WhenOneHasType(one, wanted));
    }

    public Value Choose(ISwitchExpressionOperation choice)
    {
        var value = run.Evaluate(choice.Value);
        var results = new List<Case<Value>>();
        var completed = Condition.Never;
        foreach (var arm in choice.Arms)
        {
            var matches = Match(value, arm.Pattern, arm.Guard);
            var unmatched = Machine.Path & !matches;
            Machine.Path &= matches;

            var result = run.Evaluate(arm.Value);
            results.Add(new(Machine.Path, result));
            completed |= Machine.Path;
            Machine.Path = unmatched;
        }

        run.Exceptions.Throw(exception: null);
        Machine.Path = completed;
        return Choice.Of(results);
    }

    private Condition WhenOneHasType(Value value, ITypeSymbol wanted)
    {
        if (value is Unknown unknown)
            return unknown.WhenTypeIs(wanted);
        if (value is Entity { IsForeign: false, Type: { } exact })
            return Condition.Of(exact.IsOrDerivesFrom(wanted));

        var boolean = run.Code.Compilation.GetSpecialType(SpecialType.System_Boolean);
        return run.Relations.WhenTrue(run.Unknowns.Forgotten(boolean));
    }

    /// <summary>Makes a second test only where the first has passed.</summary>
    private Condition AndThen(Condition first, Func<Condition> second)
    {
        var both = Condition.Never;
        Machine.When(first, () => both = first & second());
        return both;
    }

    private void Bind(ISymbol? variable, Value value)
    {
        if (variable is not null)
            run.Variables.Bind(variable, value);
    }

    private Condition MatchParts(Value value, IRecursivePatternOperation pattern)
    {
        var matches = Condition.Always;
        var positional = pattern.DeconstructionSubpatterns;
        for (var i = 0; i < positional.Length; i++)
        {
            var position = i;
            matches = AndThen(matches, () => MatchPosition(value, pattern, position));
        }

        foreach (var part in pattern.PropertySubpatterns)
            matches = AndThen(matches, () => Match(ReadMember(value, part.Member), part.Pattern));
        return matches;
    }

    private Condition MatchPosition(Value whole, IRecursivePatternOperation pattern, int position)
    {
        var subpattern = pattern.DeconstructionSubpatterns[position];
        var part = run.Members.ReadPart(whole, pattern.MatchedType, position, subpattern.InputType);
        return Match(part, subpattern);
    }

    private Value ReadMember(Value owner, IOperation member)
    {
        if (member is not IMemberReferenceOperation reference)
            return run.Unknowns.Forgotten(member.Type);
        return run.Members.Read(owner.Under(Machine.Path), reference.Member, [], reference).Under(Machine.Path);
    }

    /// <summary>Only the length of a list is followed.</summary>
    private Condition MatchItems(Value list, IListPatternOperation pattern)
    {
        var items = pattern.Patterns.Where(item => item is not ISlicePatternOperation).ToArray();
        var matches = WhenLengthFits(list, items.Length, hasSlice: items.Length != pattern.Patterns.Length);

        run.UnseenCode.ShareItemsOf(list);
        foreach (var item in items)
            matches = AndThen(matches, () => Match(run.Unknowns.ResultOf(item.InputType, list), item));
        return matches;
    }

    private Condition WhenLengthFits(Value list, int items, bool hasSlice)
    {
        var count = run.ListCounts.CountOf(list);
        var length = Constant.OfNumber(items, origin: null);
        if (hasSlice)
            return run.Relations.WhenOrdered(count, BinaryOperatorKind.GreaterThanOrEqual, length);
        return run.Relations.WhenEqual(count, length);
    }
}

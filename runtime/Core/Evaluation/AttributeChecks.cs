using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>The checks on an attribute that follow from its registration, with no rule behind them.</summary>
internal static class AttributeChecks
{
    /// <summary>Checks each attribute of a container.</summary>
    /// <param name="container">What is checked.</param>
    /// <param name="brokenRules">What the container's rules have already found.</param>
    /// <param name="findings">Receives what is found.</param>
    public static void Check(Container container, Finding[] brokenRules, FindingList findings)
    {
        var attributes = container.Attributes.All;
        for (var i = 0; i < attributes.Count && !findings.IsFull; i++)
        {
            if (container.Doubts?.AreAbout(container, attributes[i].Name) == false)
                continue;

            var located = new LocatedAttribute(container, attributes[i]);
            if (CheckRepetition(located) is { } repetition)
                findings.AddOnce(repetition);
            if (CheckName(located, brokenRules) is { } badName)
                findings.AddOnce(badName);
            if (CheckCount(located) is { } badCount)
                findings.AddOnce(badCount);

            CheckValues(located, findings);
        }
    }

    private static Finding? CheckRepetition(LocatedAttribute located)
    {
        var first = located.Container.Attributes.Find(located.Attribute.Name);
        if (first is null || ReferenceEquals(first, located.Attribute))
            return null;

        var problem = $"{located.Name} appears more than once";
        var finding = located.Error(Fault.Repeated, problem, "RFC8011 4.1.3", Advice.Of($"Keep one {located.Member}."));
        return finding with { OtherOrigin = first.Origin };
    }

    private static Finding? CheckName(LocatedAttribute located, Finding[] brokenRules)
    {
        if (located.Field is { } field)
            return LifecycleChecks.CheckAttribute(located, field);

        if (!Grammar.IsAttributeName(located.Attribute.Name))
        {
            var problem = $"{located.Name} is not a valid attribute name";
            var remedy = "Use letters, digits, \"-\", \".\" and \"_\".";
            return located.Error(Fault.Malformed, problem, "RFC8011 5.1.4", remedy);
        }

        return CheckStrayMember(located, brokenRules);
    }

    /// <summary>Finds an attribute of a request that belongs in one of the collections beside it.</summary>
    private static Finding? CheckStrayMember(LocatedAttribute located, Finding[] brokenRules)
    {
        var container = located.Container;
        if (container.Side != Side.Request || container.Shape is null)
            return null;
        if (IsPlacedByRule(located, brokenRules))
            return null;

        var home = FindLikeliestHome(container.Shape, located.Attribute.Name);
        if (home is null)
            return null;

        var homeName = Wording.Quote(home.Name);
        var problem = $"{located.Name} is a member of {homeName}, and printers ignore or refuse it here";
        var place = Mentions.Path(container.Shape, home.Name, located.Attribute.Name);
        return located.Warning(Fault.Misplaced, problem, home.Reference, Advice.Of($"Set {place} instead."));
    }

    /// <summary>Whether a rule already says where the attribute belongs.</summary>
    private static bool IsPlacedByRule(LocatedAttribute located, Finding[] brokenRules)
    {
        foreach (var finding in brokenRules)
        {
            if (finding.Fault == Fault.Misplaced && finding.Path == located.Path)
                return true;
        }

        var scopeRules = located.Container.RulesOf(RuleKind.Scope);
        return scopeRules.Any(rule => rule.Names(located.Attribute.Name));
    }

    // Of the collections that have the member, picks the one with the most similar name: "media-source" goes in
    // "media-col".
    private static Field? FindLikeliestHome(Shape shape, string memberName)
    {
        return shape
            .Fields.Where(field => IsCollectionWithMember(field, memberName))
            .OrderByDescending(field => CommonPrefixLength(field.Name, memberName))
            .FirstOrDefault();
    }

    private static bool IsCollectionWithMember(Field field, string memberName)
    {
        // A collection with a base, such as "overrides", only repeats the attributes of its group.
        if (field.Members is not { Kind: ShapeKind.Collection, Base: null } collection)
            return false;

        return collection.Find(memberName) is not null;
    }

    private static int CommonPrefixLength(string one, string other)
    {
        var longest = Math.Min(one.Length, other.Length);
        var length = 0;
        while (length < longest && one[length] == other[length])
            length++;

        return length;
    }

    private static Finding? CheckCount(LocatedAttribute located)
    {
        var values = located.Attribute.Values;
        if (values is null || values.Count == 1)
            return null;

        if (values.Count == 0)
        {
            var problem = $"{located.Name} has no values, and a set is never empty";
            var remedy = Remedies.SetOrLeaveOut(located, "at least one value");
            return located.Error(Fault.OutOfRange, problem, "RFC8011 5.1.18", remedy);
        }

        var outOfBand = values.FirstOrDefault(value => value.Kind.IsOutOfBand() && !MayMix(located, value));
        if (outOfBand is not null)
        {
            var problem = $"{located.Name} has {outOfBand.Show(field: null)} among other values";
            var remedy = Advice.Of(
                $"An out-of-band value stands alone: remove it or the others from {located.Member}."
            );
            return located.Error(Fault.Conflict, problem, "RFC8011 5.1.1", remedy);
        }

        if (located.Field is { Syntax.IsSet: false } field && !located.Container.IsOpen)
        {
            var problem = $"{located.Name} takes one value, not {Wording.Number(values.Count)}";
            return located.Error(
                Fault.Repeated,
                problem,
                field.Reference,
                Advice.Of($"Give {located.Member} one value.")
            );
        }

        return null;
    }

    /// <summary>Whether a <c>mixes</c> rule lets an out-of-band value stand beside other values.</summary>
    private static bool MayMix(LocatedAttribute located, KnownValue outOfBand)
    {
        var terms = located.Container.RulesOf(RuleKind.Mixes).SelectMany(rule => rule.Terms);
        var ownTerms = terms.Where(term => term.Name == located.Attribute.Name || term.Name == Term.Any);
        return ownTerms.Any(term => term.IsBare || term.Syntax == outOfBand.Kind);
    }

    private static void CheckValues(LocatedAttribute located, FindingList findings)
    {
        var values = located.Attribute.ValuesOrEmpty;
        for (var i = 0; i < values.Count && !findings.IsFull; i++)
        {
            var value = values[i];
            var finding = SyntaxChecks.Check(located, value);
            if (finding is null)
                continue;

            var origin = value.Origin ?? finding.Origin;
            findings.AddOnce(finding with { Origin = origin, IsEcho = value.IsEcho });
        }
    }
}

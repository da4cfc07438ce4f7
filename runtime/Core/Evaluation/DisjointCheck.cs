using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>
/// The rule <c>disjoint set/member</c>: across the collections of a set, the member's ranges ascend and do not overlap.
/// For example, no two values of "overrides" may have the same page in "pages".
/// </summary>
internal static class DisjointCheck
{
    public static IEnumerable<Finding> Check(Rule rule, Container container)
    {
        foreach (var term in rule.Terms)
        {
            var pathToSet = term.Path.Take(term.Path.Length - 1).ToArray();
            foreach (var set in Matcher.Resolve(container, Term.Bare(pathToSet)))
            {
                if (CheckSet(rule, set, term.Name) is { } finding)
                    yield return finding;
            }
        }
    }

    private static Finding? CheckSet(Rule rule, LocatedAttribute set, string memberName)
    {
        var collections = set.Children();
        var members = new List<LocatedAttribute>();
        foreach (var collection in collections)
        {
            if (collection.Attributes.Find(memberName) is { } member)
                members.Add(new LocatedAttribute(collection, member));
        }

        return CheckOverlap(rule, set, members, memberName)
            ?? CheckAscent(rule, set, members, memberName)
            ?? CheckOmission(rule, set, collections, memberName);
    }

    private static Finding? CheckOverlap(
        Rule rule,
        LocatedAttribute set,
        List<LocatedAttribute> members,
        string memberName
    )
    {
        var ranges = RangesByStart(members);
        if (ranges.Count == 0)
            return null;

        // Of the ranges so far, the one that ends last.
        var furthest = ranges[0];
        foreach (var range in ranges)
        {
            if (range.Owner != furthest.Owner && range.Lower <= furthest.Upper)
            {
                var earlier = members[Math.Min(range.Owner, furthest.Owner)];
                var later = members[Math.Max(range.Owner, furthest.Owner)];
                var shared = Wording.Number(range.Lower);
                var problem = $"two values of {set.Name} both have {shared} in {Wording.Quote(memberName)}";
                var remedy = Advice.Of($"Merge those values of {set.Member}, or give them different {later.Member}.");
                return Clash(rule, earlier, later, problem, remedy);
            }

            if (range.Upper > furthest.Upper)
                furthest = range;
        }

        return null;
    }

    private static List<OwnedRange> RangesByStart(List<LocatedAttribute> members)
    {
        var ranges = new List<OwnedRange>();
        for (var owner = 0; owner < members.Count; owner++)
        {
            foreach (var value in members[owner].Attribute.ValuesOrEmpty)
            {
                if (value is { IsInterval: true, Lower: { } lower, Upper: { } upper })
                    ranges.Add(new OwnedRange(lower, upper, owner));
            }
        }

        return ranges.OrderBy(range => range.Lower).ToList();
    }

    private static Finding? CheckAscent(
        Rule rule,
        LocatedAttribute set,
        List<LocatedAttribute> members,
        string memberName
    )
    {
        for (var i = 1; i < members.Count; i++)
        {
            var earlier = members[i - 1];
            var later = members[i];
            if (LowestNumber(later.Attribute) < LowestNumber(earlier.Attribute))
            {
                var problem = $"the values of {set.Name} {rule.Verb} ascend by {Wording.Quote(memberName)}";

                // The rule's own remedy is for an overlap. Sorting is all that this needs.
                var remedy = Advice.Of($"Sort {set.Member} by {later.Member}.");
                return Clash(rule, earlier, later, problem, remedy).Advising(remedy);
            }
        }

        return null;
    }

    /// <summary>Returns null unless every value is known and well formed.</summary>
    private static int? LowestNumber(KnownAttribute member)
    {
        var values = member.ValuesOrEmpty;
        if (!values.All(value => value.IsInterval))
            return null;

        return values.Min(value => value.Lower);
    }

    /// <summary>
    /// A collection without the member covers every number, so it overlaps any other. That is only a warning, because
    /// printers and specifications disagree on it.
    /// </summary>
    private static Finding? CheckOmission(Rule rule, LocatedAttribute set, Container[] collections, string memberName)
    {
        if (collections.Length < 2)
            return null;

        var unlimited = Array.FindLast(collections, collection => CertainlyLacks(collection, memberName));
        if (unlimited is null)
            return null;

        var member = Wording.Quote(memberName);
        var problem = $"a value of {set.Name} without {member} covers every number, so it overlaps the other values";
        var property = Mentions.Path(unlimited.Shape, memberName);
        var cure = Remedies.WrittenFor(rule, unlimited) ?? Advice.Of($"Give each value its own {property}.");
        var remedy = Advice.Of($"Strict printers refuse that; many accept it. {cure}");
        var finding = rule.Broken(Fault.Order, unlimited, problem, remedy).Advising(remedy);
        return finding with { IsError = false, IsAboutAbsence = true };
    }

    private static bool CertainlyLacks(Container collection, string name)
    {
        return collection.Attributes.Find(name) is null && collection.Lacks(name);
    }

    private static Finding Clash(
        Rule rule,
        LocatedAttribute earlier,
        LocatedAttribute later,
        string problem,
        Advice remedy
    )
    {
        var finding = rule.Broken(Fault.Order, later, problem, remedy);
        return finding with { OtherOrigin = earlier.Attribute.Origin };
    }

    /// <summary>A range. Its owner is the index of the member that has it.</summary>
    private sealed record OwnedRange(int Lower, int Upper, int Owner);
}

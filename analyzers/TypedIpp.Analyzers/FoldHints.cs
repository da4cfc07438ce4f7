using System.Collections.Immutable;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;

namespace TypedIpp.Analyzers;

/// <summary>
/// Of two attributes that exclude each other, one may be a collection with a member that can take the other's value. A
/// "becomes" rule says so; its terms are the plain attribute and then that member.
/// </summary>
internal static class FoldHints
{
    public static ImmutableDictionary<string, string?> For(Rule exclusion, Container container)
    {
        var fold = container.FindRule(RuleKind.Becomes, rule => FoldsOneIntoOther(rule, exclusion));
        if (fold is null)
            return FixHints.None;

        var source = fold.Terms[0].Name;
        var destination = fold.Terms[1];
        if (container.Attributes.Find(destination.Path[0]) is not { } collection)
            return FixHints.None;

        var members = container.Children(collection).FirstOrDefault();
        if (members is null || !members.Lacks(destination.Name))
            return FixHints.None;

        var rivals = FixTrial.RivalsOf(members, destination.Name).ToArray();
        if (!Array.TrueForAll(rivals, rival => members.Lacks(rival.Name)))
            return FixHints.None;

        HintedName[] names =
        [
            HintedName.OfAttribute(container, source),
            HintedName.OfAttribute(container, collection.Name),
            HintedName.OfAttribute(members, destination.Name),
        ];
        return ForValues(container, source, members, destination.Name)
            .Add(FixKeys.Fold, HintedName.Format(names))
            .Add(FixKeys.Rivals, HintedName.Format(rivals));
    }

    /// <summary>Whether a keyword has the format that <see cref="FixKeys.FoldFormat"/> gives.</summary>
    public static bool HasFormat(string keyword, string? format) =>
        format == RuleFormats.MediaName && SelfDescribingName.Parse(keyword) is not null;

    private static bool FoldsOneIntoOther(Rule becomes, Rule exclusion)
    {
        var source = becomes.Terms[0];
        var destination = becomes.Terms[1];
        if (destination.Path is not [var collection, _])
            return false;
        return exclusion.Names(source.Name) && exclusion.Names(collection);
    }

    /// <summary>The member may take fewer values than the attribute: the name of a tray is no name of a size.</summary>
    private static ImmutableDictionary<string, string?> ForValues(
        Container container,
        string source,
        Container members,
        string member
    )
    {
        var field = members.Shape?.Find(member);
        var keywords = field?.Values?.All.Select(value => value.Name) ?? [];
        var hints = FixHints.None;
        if (members.Says(RuleKind.Format, member, RuleFormats.MediaName))
        {
            var retired = RetiredKeywords(container, source, RuleFormats.MediaName);
            keywords = keywords.Where(keyword => HasFormat(keyword, RuleFormats.MediaName)).Concat(retired);
            hints = hints.Add(FixKeys.FoldFormat, RuleFormats.MediaName);
        }
        else if (field?.Values is null || field.Values == container.Shape?.Find(source)?.Values)
        {
            return hints;
        }

        var values = keywords.Select(keyword => HintedName.OfValue(field, keyword));
        return hints.Add(FixKeys.FoldValues, HintedName.Format(values));
    }

    /// <summary>The keywords whose successors have a format, and so name the same kind of thing.</summary>
    private static IEnumerable<string> RetiredKeywords(Container container, string name, string format)
    {
        var rules = container.RulesOf(RuleKind.Becomes).Where(rule => rule.Terms[0].Name == name);
        return rules
            .Where(rule => rule.Terms[1].Values.Any(successor => HasFormat(successor, format)))
            .SelectMany(rule => rule.Terms[0].Values);
    }
}

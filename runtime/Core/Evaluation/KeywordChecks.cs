using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>
/// Checks a keyword or enum against the registered ones. An unregistered value is legal, so it is reported only if it
/// looks like a misspelling of a registered one.
/// </summary>
internal static class KeywordChecks
{
    public static Finding? Check(LocatedAttribute located, KnownValue value)
    {
        if (located.Field is not { } field)
            return null;

        var registered = FindRegistered(field, value);
        if (registered is not null)
            return CheckLifecycle(located, field, value, registered);

        if (value.Kind == Kind.Keyword && value.Text is not null)
            return CheckSpelling(located, field, value.Text);

        return null;
    }

    /// <summary>The registered keyword that an unregistered one was probably meant to be.</summary>
    public static string? Suggest(LocatedAttribute located, string keyword)
    {
        var registered = located.Field?.Values?.All ?? [];
        var candidates = registered.Where(value => value.Lifecycle != Lifecycle.Obsolete).Select(value => value.Name);

        var attributeNames = AttributeNamesAllowedIn(located);
        if (attributeNames is not null)
        {
            if (attributeNames.Contains(keyword))
                return null;

            candidates = candidates.Concat(attributeNames);
        }

        if (SelfDescribingName.Parse(keyword) is { } size)
            return SuggestSize(keyword, size, candidates);

        var nearest = Spelling.Nearest(keyword, candidates);
        if (nearest is null || AreOfOneSeries(nearest, keyword))
            return null;

        return nearest;
    }

    private static RegisteredValue? FindRegistered(Field field, KnownValue value)
    {
        if (value.Kind == Kind.Keyword && value.Text is not null)
            return field.Values?.Find(value.Text);
        if (value.Kind == Kind.Enum && value.Lower is { } number)
            return field.Values?.Find(number);

        return null;
    }

    private static Finding? CheckLifecycle(
        LocatedAttribute located,
        Field field,
        KnownValue value,
        RegisteredValue registered
    )
    {
        if (registered.Lifecycle < Lifecycle.Deprecated)
            return null;

        var successor = FindSuccessor(located, registered.Name);
        return located.Retired(registered.Lifecycle, located.DescribeWith(value), field.Reference, successor);
    }

    /// <summary>Looks for a rule of the form <c>may a=old becomes a=new</c>.</summary>
    private static string? FindSuccessor(LocatedAttribute located, string value)
    {
        foreach (var rule in located.Container.RulesOf(RuleKind.Becomes))
        {
            var retired = rule.Terms[0];
            var successor = rule.Terms[1];
            var isAboutValue = retired.Name == located.Attribute.Name && retired.Values.Contains(value);
            if (isAboutValue && successor.Values.Length > 0)
                return successor.Values[0];
        }

        return null;
    }

    private static Finding? CheckSpelling(LocatedAttribute located, Field field, string keyword)
    {
        var suggestion = Suggest(located, keyword);
        if (suggestion is null)
            return null;

        var problem = $"{Wording.Quote(keyword)} is not a registered value of {located.Name}";
        var finding = located.Warning(Fault.Misspelt, problem, field.Reference, Phrases.DidYouMean(suggestion));
        return finding with { Suggestion = suggestion };
    }

    /// <summary>The name of every attribute, if this one's values may be such names; otherwise null.</summary>
    private static HashSet<string>? AttributeNamesAllowedIn(LocatedAttribute located)
    {
        var container = located.Container;
        if (!container.Says(RuleKind.Format, located.Attribute.Name, RuleFormats.AttributeName))
            return null;

        return container.Shape?.Model.AttributeNames;
    }

    // Anyone may name a new size, so it is suspect only if it has a registered one's name or its exact dimensions.
    private static string? SuggestSize(string keyword, SelfDescribingName size, IEnumerable<string> candidates)
    {
        var name = size.Prefix + "_";
        var dimensions = keyword.Substring(size.Prefix.Length);

        bool IsRelated(string candidate)
        {
            if (candidate.StartsWith(name, StringComparison.Ordinal))
                return true;

            var hasSameDimensions = candidate.EndsWith(dimensions, StringComparison.Ordinal);
            return hasSameDimensions && !AreOfOneSeries(candidate, keyword);
        }

        return Spelling.Nearest(keyword, candidates.Where(IsRelated));
    }

    /// <summary>Whether two keywords differ only in digits. "tray-21" is no misspelling of "tray-2".</summary>
    private static bool AreOfOneSeries(string one, string other) => WithoutDigits(one) == WithoutDigits(other);

    private static string WithoutDigits(string text) =>
        string.Concat(text.Where(character => !char.IsDigit(character)));
}

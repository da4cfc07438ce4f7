using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>The rules about what one value holds.</summary>
internal static class ValueChecks
{
    /// <summary><c>a below b</c>: the first number is smaller.</summary>
    public static IEnumerable<Finding> Below(Rule rule, Container container)
    {
        foreach (var small in Matcher.Matches(container, rule.Terms[0]))
        {
            foreach (var large in Matcher.Matches(container, rule.Terms[1]))
            {
                if (CheckBelow(rule, small, large) is { } finding)
                    yield return finding;
            }
        }
    }

    /// <summary><c>length 32 a</c>: each value has exactly so many octets.</summary>
    public static IEnumerable<Finding> Length(Rule rule, Container container)
    {
        foreach (var located in Matcher.ResolveAll(container, rule.Terms))
        {
            foreach (var value in located.Attribute.ValuesOrEmpty)
            {
                if (value.Octets is not { } octets || octets == rule.Number)
                    continue;

                var expected = $"{rule.Argument} octets long{Phrases.Condition(rule, container)}";
                var problem = $"{located.Name} {rule.Verb} be {expected}, not {Wording.Number(octets)}";
                yield return rule.Broken(Fault.Conflict, located, problem, RemedyForLength(rule, container, located));
            }
        }
    }

    /// <summary><c>format ascii a</c>: each string has that form.</summary>
    public static IEnumerable<Finding> Format(Rule rule, Container container)
    {
        foreach (var located in Matcher.ResolveAll(container, rule.Terms))
        {
            foreach (var value in located.Attribute.ValuesOrEmpty)
            {
                var finding = CheckFormat(rule, located, value);
                if (finding is null)
                    continue;

                var origin = value.Origin ?? finding.Origin;
                yield return finding with
                {
                    Origin = origin,
                };
            }
        }
    }

    private static Advice RemedyForLength(Rule rule, Container container, LocatedAttribute located)
    {
        if (rule.When is null)
            return Advice.Of($"Change {located.Member}.");

        return Advice.Of($"Change {located.Member} or {Mentions.Path(container.Shape, rule.When.Path)}.");
    }

    private static Finding? CheckBelow(Rule rule, LocatedAttribute small, LocatedAttribute large)
    {
        var smallNumber = small.Attribute.OnlyValue?.Upper;
        var largeNumber = large.Attribute.OnlyValue?.Lower;
        if (smallNumber is null || largeNumber is null || smallNumber < largeNumber)
            return null;

        // The attribute that was given later is blamed.
        var later = small;
        var earlier = large;
        if (small.Attribute.Sequence < large.Attribute.Sequence)
        {
            later = large;
            earlier = small;
        }

        var problem = $"{small.Name} {rule.Verb} be less than {large.Name}";
        var finding = rule.Broken(
            Fault.Conflict,
            later,
            problem,
            Advice.Of($"Lower {small.Member}, or raise {large.Member}.")
        );
        return finding with { OtherOrigin = earlier.Attribute.Origin };
    }

    private static Finding? CheckFormat(Rule rule, LocatedAttribute located, KnownValue value)
    {
        if (value.Text is not { } text)
            return null;

        if (rule.Argument == RuleFormats.MediaName && value.Kind == Kind.Keyword)
            return CheckMediaName(rule, located, value, text);

        var expectation = Expectation(rule.Argument, text);
        if (expectation is null)
            return null;

        var problem = $"{located.DescribeWith(value)} {rule.Verb} {expectation}";
        return rule.Broken(Fault.Malformed, located, problem, Advice.Of($"Correct {located.Member}."));
    }

    /// <summary>Says what a string of a format has to look like. Returns null if this one is well formed.</summary>
    public static string? Expectation(string? format, string text)
    {
        if (format == RuleFormats.Ascii && !Characters.All(text, Characters.IsPrintable))
            return "be ASCII without control characters";

        if (format == RuleFormats.LowerCase && Characters.Any(text, char.IsUpper))
            return "be in lower case";

        if (format == RuleFormats.KeyValue && !IsKeyAndValue(text))
            return "have the form key=value";

        if (format == RuleFormats.UrnUuid && !Grammar.IsUuidUrn(text))
            return "have the form urn:uuid:xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";

        return null;
    }

    private static bool IsKeyAndValue(string text)
    {
        var hasKey = text.IndexOf('=') > 0;
        return hasKey && !Characters.Any(text, Characters.IsControl);
    }

    private static Finding? CheckMediaName(Rule rule, LocatedAttribute located, KnownValue value, string keyword)
    {
        var isRegistered = located.Field?.Values?.Find(keyword) is not null;
        if (isRegistered || located.IsSecret)
            return null;

        // KeywordChecks reports this one, and has the better suggestion.
        var isMisspelling = Suggestions.For(located, value) is not null;
        if (isMisspelling)
            return null;

        var wellFormed = SelfDescribingName.Parse(keyword)?.ToString();
        if (wellFormed is null || wellFormed == keyword)
            return null;

        var problem = $"{Wording.Quote(keyword)} is not a well-formed media size name";
        var finding = rule.Broken(Fault.Misspelt, located, problem, Mentions.DidYouMean(located.Field, wellFormed));
        return finding with { Suggestion = wellFormed };
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>The rules about what one value holds.</summary>
internal static class ValueChecks
{
    public static IEnumerable<Finding> Below(Rule rule, Container place) =>
        from small in Matcher.Matches(place, rule.Terms[0])
        from large in Matcher.Matches(place, rule.Terms[1])
        where small.Attribute.Values is [var one] && large.Attribute.Values is [var other] && one.Upper >= other.Lower
        let inOrder = small.Attribute.Sequence < large.Attribute.Sequence
        select rule.Broken(
            Fault.Conflict,
            inOrder ? large : small,
            $"{small.Name} {rule.Verb()} be less than {large.Name}",
            "Change one of them."
        ) with
        {
            OtherOrigin = (inOrder ? small : large).Attribute.Origin,
        };

    public static IEnumerable<Finding> Length(Rule rule, Container place) =>
        from term in rule.Terms
        from witness in Matcher.Resolve(place, term)
        from value in witness.Attribute.Values ?? []
        where value.Octets is { } octets && octets != Model.ParseNumber(rule.Argument!)
        select rule.Broken(
            Fault.Conflict,
            witness,
            $"{witness.Name} {rule.Verb()} be {rule.Argument} octets long{PresenceChecks.Condition(rule, place)}, not {Wording.Number(value.Octets!.Value)}",
            "Change one of them."
        );

    public static IEnumerable<Finding> Format(Rule rule, Container place)
    {
        foreach (var term in rule.Terms)
        {
            foreach (var witness in Matcher.Resolve(place, term))
            {
                foreach (var value in witness.Attribute.Values ?? [])
                {
                    if (
                        value.Text is not null
                        && (
                            rule.Argument == "media-name"
                                ? MediaName(rule, witness, value)
                                : Pattern(rule, witness, value)
                        )
                            is { } finding
                    )
                    {
                        yield return finding with
                        {
                            Origin = value.Origin ?? finding.Origin,
                        };
                    }
                }
            }
        }
    }

    private static Finding? Pattern(Rule rule, LocatedAttribute witness, KnownValue value)
    {
        var text = value.Text!;
        var expected = rule.Argument switch
        {
            "ascii" when text.Any(character => character is < ' ' or > '~') => "be ASCII without control characters",
            "lower-case" when text.Any(char.IsUpper) => "be in lower case",
            "key-value" when text.IndexOf('=') < 1 || text.Any(character => character is < ' ' or '\x7F') =>
                "have the form key=value",
            "urn-uuid" when !Grammar.IsUuidUrn(text) => "have the form urn:uuid:xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx",
            _ => null,
        };
        return expected is null
            ? null
            : rule.Broken(
                Fault.Malformed,
                witness,
                $"{witness.Name} = {Wording.Quote(text)} {rule.Verb()} {expected}",
                "Correct it."
            );
    }

    private static Finding? MediaName(Rule rule, LocatedAttribute witness, KnownValue value)
    {
        if (
            value.Kind != Kind.Keyword
            || witness.Field?.Values?.Find(value.Text!) is not null
            || KeywordChecks.Suggest(witness, value.Text!) is not null
        )
        {
            return null;
        }

        if (SelfDescribingName.Parse(value.Text!) is not { } name || name.ToString() == value.Text)
            return null;

        var problem = $"{Wording.Quote(value.Text!)} is not a well-formed media size name";
        return rule.Broken(Fault.Misspelt, witness, problem, $"Did you mean {Wording.Quote(name.ToString())}?") with
        {
            Suggestion = name.ToString(),
        };
    }
}

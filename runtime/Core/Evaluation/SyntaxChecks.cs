using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>Checks one value against its attribute's registered syntax: tag, range, length and form.</summary>
internal static class SyntaxChecks
{
    private const int LongestLanguage = 63;

    public static Finding? Check(LocatedAttribute witness, KnownValue value)
    {
        if (value.Defect is not null)
        {
            return witness.Error(
                Fault.Malformed,
                $"{witness.Name} {value.Defect}",
                "RFC8010 3.9",
                "The sender has to correct it."
            );
        }

        if (value.Kind == Kind.None || value.Kind.IsOutOfBand())
            return null;

        var field = witness.Field;
        var limits = field?.Syntax.Find(value.Kind);
        if (field is not null && limits is null && !(witness.Container.IsOpen && value.Kind == Kind.RangeOfInteger))
        {
            var problem = $"{witness.Name} has the syntax {value.Kind.Spelling()}, but is registered as {field.Syntax}";
            return witness.Error(Fault.Malformed, problem, field.Reference, "Send it with the registered syntax.");
        }

        var allowed = limits ?? Alternative.Unbounded(value.Kind);
        return CheckNumber(witness, value, allowed)
            ?? CheckLength(witness, value, allowed)
            ?? CheckForm(witness, value)
            ?? KeywordChecks.Check(witness, value);
    }

    private static Finding? CheckNumber(LocatedAttribute witness, KnownValue value, Alternative allowed)
    {
        var (expectation, reference) = value.Kind switch
        {
            Kind.Integer
            or Kind.RangeOfInteger
                when value.Lower < allowed.Min
                    || value.Upper > allowed.Max
                    || value.Lower > allowed.Max
                    || value.Upper < allowed.Min => ($"is outside {allowed.Limits}", witness.Field?.Reference),
            Kind.RangeOfInteger when value.Lower > value.Upper => ("has its upper bound first", "RFC8011 5.1.14"),
            Kind.Enum when value.Lower < 1 && witness.Field?.Values?.Find(value.Lower.Value) is null => (
                "is outside 1:MAX",
                "RFC8011 5.1.5"
            ),
            Kind.Resolution when value.Lower < 1 || value.Upper < 1 => ("is not positive", "RFC8011 5.1.16"),
            Kind.Resolution when value.Units is not (null or 3 or 4) => (
                "is in neither dots per inch nor dots per centimetre",
                "RFC8011 5.1.16"
            ),
            _ => (null, null),
        };
        return expectation is null
            ? null
            : witness.Error(
                Fault.OutOfRange,
                $"{witness.Name} = {value.Show(witness.Field)} {expectation}",
                reference ?? "",
                "Change the value."
            ) with
            {
                Status = Statuses.NotSupported,
            };
    }

    private static Finding? CheckLength(LocatedAttribute witness, KnownValue value, Alternative allowed)
    {
        var problem =
            value.Kind.MaxOctets() > 0 && value.Octets > allowed.Max
                ? $"{witness.Name} is {Wording.Number(value.Octets.Value)} octets long, and the limit is {Wording.Number(allowed.Max)}"
            : value.Language?.Length > LongestLanguage
                ? $"the language of {witness.Name} is longer than {Wording.Number(LongestLanguage)} octets"
            : null;
        return problem is null
            ? null
            : witness.Error(Fault.Malformed, problem, witness.Field?.Reference ?? "RFC8011 5.1", "Shorten it.") with
            {
                Status = Statuses.ValueTooLong,
            };
    }

    private static Finding? CheckForm(LocatedAttribute witness, KnownValue value)
    {
        if (value.Text is not { } text || Grammar.Expectation(value.Kind, text) is not { } expectation)
            return null;
        if (
            value.Kind == Kind.Keyword
            && (
                witness.Field?.Values?.Find(text) is not null
                || witness.Container.Says(RuleKind.Format, witness.Attribute.Name, "any-keyword")
            )
        )
        {
            return null;
        }

        var suggestion = value.Kind == Kind.Keyword ? KeywordChecks.Suggest(witness, text) : null;
        var remedy = suggestion is null ? "Correct it." : $"Did you mean {Wording.Quote(suggestion)}?";
        return witness.Error(
            Fault.Malformed,
            $"{witness.Name} = {Wording.Quote(text)} is malformed: {expectation}",
            "RFC8011 5.1",
            remedy
        ) with
        {
            Suggestion = suggestion,
        };
    }
}

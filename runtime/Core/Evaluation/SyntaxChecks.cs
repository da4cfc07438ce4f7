using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>Checks one value against its attribute's registered syntax: tag, range, length and form.</summary>
internal static class SyntaxChecks
{
    private const string SyntaxesReference = "RFC8011 5.1";

    /// <summary>The first thing that is wrong with a value, or null.</summary>
    public static Finding? Check(LocatedAttribute located, KnownValue value)
    {
        if (value.Defect is not null)
        {
            var problem = $"{located.Name} {value.Defect}";
            return located.Error(Fault.Malformed, problem, "RFC8010 3.9", "The sender has to correct it.");
        }

        if (value.Kind == Kind.None || value.Kind.IsOutOfBand())
            return null;

        var field = located.Field;
        var registered = field?.Syntax.Find(value.Kind);

        if (field is not null && registered is null && !IsRangeInOpenCollection(located, value))
        {
            var problem = $"{located.Name} has the syntax {value.Kind.Spelling()}, but is registered as {field.Syntax}";
            return located.Error(Fault.Malformed, problem, field.Reference, "Send it with the registered syntax.");
        }

        var allowed = registered ?? Alternative.Unbounded(value.Kind);
        return CheckNumber(located, value, allowed)
            ?? CheckLength(located, value, allowed)
            ?? CheckForm(located, value)
            ?? KeywordChecks.Check(located, value);
    }

    // A constraint may give a range for an attribute that takes one number.
    private static bool IsRangeInOpenCollection(LocatedAttribute located, KnownValue value) =>
        value.Kind == Kind.RangeOfInteger && located.Container.IsOpen;

    private static Finding? CheckNumber(LocatedAttribute located, KnownValue value, Alternative allowed) =>
        value.Kind switch
        {
            Kind.Integer or Kind.RangeOfInteger => CheckIntegerOrRange(located, value, allowed),
            Kind.Enum => CheckEnum(located, value),
            Kind.Resolution => CheckResolution(located, value),
            _ => null,
        };

    private static Finding? CheckIntegerOrRange(LocatedAttribute located, KnownValue value, Alternative allowed)
    {
        if (IsOutside(value.Lower, allowed) || IsOutside(value.Upper, allowed))
            return OutOfRange(located, value, $"is outside {allowed.Limits}", located.Field?.Reference ?? "");

        if (value.Kind == Kind.RangeOfInteger && value.Lower > value.Upper)
            return OutOfRange(located, value, "has its upper bound first", "RFC8011 5.1.14");

        return null;
    }

    private static bool IsOutside(int? number, Alternative allowed) => number < allowed.Min || number > allowed.Max;

    private static Finding? CheckEnum(LocatedAttribute located, KnownValue value)
    {
        if (value.Lower is not { } number || number >= 1)
            return null;

        var isRegistered = located.Field?.Values?.Find(number) is not null;
        if (isRegistered)
            return null;

        return OutOfRange(located, value, "is outside 1:MAX", "RFC8011 5.1.5");
    }

    private static Finding? CheckResolution(LocatedAttribute located, KnownValue value)
    {
        const string Reference = "RFC8011 5.1.16";

        if (value.Lower < 1 || value.Upper < 1)
            return OutOfRange(located, value, "is not positive", Reference);

        if (value.Units is null or ResolutionUnits.DotsPerInch or ResolutionUnits.DotsPerCentimetre)
            return null;

        return OutOfRange(located, value, "is in neither dots per inch nor dots per centimetre", Reference);
    }

    private static Finding OutOfRange(LocatedAttribute located, KnownValue value, string complaint, string reference)
    {
        var problem = $"{located.DescribeWith(value)} {complaint}";
        var finding = located.Error(Fault.OutOfRange, problem, reference, "Change the value.");
        return finding with { Status = Statuses.NotSupported };
    }

    private static Finding? CheckLength(LocatedAttribute located, KnownValue value, Alternative allowed)
    {
        if (value.Kind.HasLength() && value.Octets > allowed.Max)
        {
            var length = Wording.Number(value.Octets.Value);
            var limit = Wording.Number(allowed.Max);
            return TooLong(located, $"{located.Name} is {length} octets long, and the limit is {limit}");
        }

        if (value.Language?.Length > Limits.LongestLanguage)
        {
            var limit = Wording.Number(Limits.LongestLanguage);
            return TooLong(located, $"the language of {located.Name} is longer than {limit} octets");
        }

        return null;
    }

    private static Finding TooLong(LocatedAttribute located, string problem)
    {
        var reference = located.Field?.Reference ?? SyntaxesReference;
        var finding = located.Error(Fault.Malformed, problem, reference, "Shorten it.");
        return finding with { Status = Statuses.ValueTooLong };
    }

    private static Finding? CheckForm(LocatedAttribute located, KnownValue value)
    {
        if (value.Text is not { } text)
            return null;

        var expectation = Grammar.Expectation(value.Kind, text);
        if (expectation is null)
            return null;

        string? suggestion = null;
        if (value.Kind == Kind.Keyword)
        {
            if (IsExemptFromGrammar(located, text))
                return null;

            suggestion = KeywordChecks.Suggest(located, text);
        }

        var remedy = "Correct it.";
        if (suggestion is not null)
            remedy = Phrases.DidYouMean(suggestion);

        var problem = $"{located.Name} = {Wording.Quote(text)} is malformed: {expectation}";
        var finding = located.Error(Fault.Malformed, problem, SyntaxesReference, remedy);
        return finding with { Suggestion = suggestion };
    }

    // Some registered keywords break the grammar, and a rule can let an attribute have any keyword.
    private static bool IsExemptFromGrammar(LocatedAttribute located, string keyword)
    {
        var isRegistered = located.Field?.Values?.Find(keyword) is not null;
        return isRegistered || located.Container.Says(RuleKind.Format, located.Attribute.Name, RuleFormats.AnyKeyword);
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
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
            // A defect may quote the bytes.
            var defect = located.IsSecret ? "has bytes that do not fit its syntax" : value.Defect;
            var problem = $"{located.Name} {defect}";
            return located.Error(Fault.Malformed, problem, "RFC8010 3.9", "The sender has to correct it.");
        }

        if (value.Kind == Kind.None || value.Kind.IsOutOfBand())
            return null;

        var field = located.Field;
        var registered = field?.Syntax.Find(value.Kind);

        if (field is not null && registered is null && !IsRangeInOpenCollection(located, value))
        {
            var problem = $"{located.Name} has the syntax {value.Kind.Spelling()}, but is registered as {field.Syntax}";
            return located.Error(Fault.Malformed, problem, field.Reference, RemedyForSyntax(field, value));
        }

        var allowed = registered ?? Alternative.Unbounded(value.Kind);
        return CheckNumber(located, value, allowed)
            ?? CheckLength(located, value, allowed)
            ?? CheckForm(located, value)
            ?? KeywordChecks.Check(located, value)
            ?? CheckCharacters(located, value);
    }

    // A constraint may give a range for an attribute that takes one number.
    private static bool IsRangeInOpenCollection(LocatedAttribute located, KnownValue value) =>
        value.Kind == Kind.RangeOfInteger && located.Container.IsOpen;

    private static Advice RemedyForSyntax(Field field, KnownValue value)
    {
        const string InIpp = "Send it with the registered syntax.";

        var meant = Suggestions.ForEnum(field, value);
        if (meant is null)
            return new Advice($"Set it through {field.Property}, which uses that syntax.", InIpp);

        return new Advice($"Set {field.Property} to {Mentions.Value(field, meant).InCode}.", InIpp);
    }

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
        var isOutside = IsOutside(value.Lower, allowed) || IsOutside(value.Upper, allowed);
        if (isOutside && !located.Container.Allows(located.Attribute.Name, value))
        {
            var remedy = RemedyForRange(located, DescribeLimits(allowed));
            return OutOfRange(located, value, $"is outside {allowed.Limits}", located.Field?.Reference ?? "", remedy);
        }

        if (value.Kind == Kind.RangeOfInteger && value.Lower > value.Upper)
        {
            var remedy = Advice.Of($"Swap the bounds in {located.Member}.");
            return OutOfRange(located, value, "has its upper bound first", "RFC8011 5.1.14", remedy);
        }

        return null;
    }

    private static string DescribeLimits(Alternative allowed)
    {
        if (allowed.Max == int.MaxValue)
            return $"{Wording.Number(allowed.Min)} or more";
        if (allowed.Min == int.MinValue)
            return $"{Wording.Number(allowed.Max)} or less";

        return $"a number from {Wording.Number(allowed.Min)} to {Wording.Number(allowed.Max)}";
    }

    private static Advice RemedyForRange(LocatedAttribute located, string legalValue)
    {
        // Null stands for the whole attribute, so it is no help with one value of a set.
        if (located.Field is { Syntax.IsSet: true })
            return Advice.Of($"Change that value of {located.Member} to {legalValue}.");

        return Remedies.SetOrLeaveOut(located, legalValue);
    }

    private static bool IsOutside(int? number, Alternative allowed) => number < allowed.Min || number > allowed.Max;

    private static Finding? CheckEnum(LocatedAttribute located, KnownValue value)
    {
        if (value.Lower is not { } number || number >= 1)
            return null;

        var isRegistered = located.Field?.Values?.Find(number) is not null;
        if (isRegistered)
            return null;

        var remedy = RemedyForRange(located, "a registered value");
        return OutOfRange(located, value, "is outside 1:MAX", "RFC8011 5.1.5", remedy);
    }

    private static Finding? CheckResolution(LocatedAttribute located, KnownValue value)
    {
        const string Reference = "RFC8011 5.1.16";

        if (value.Lower < 1 || value.Upper < 1)
        {
            var makePositive = RemedyForRange(located, "a positive resolution");
            return OutOfRange(located, value, "is not positive", Reference, makePositive);
        }

        if (value.Units is null or ResolutionUnits.DotsPerInch or ResolutionUnits.DotsPerCentimetre)
            return null;

        var remedy = Advice.Of($"Give {located.Member} one of those units.");
        return OutOfRange(located, value, "is in neither dots per inch nor dots per centimetre", Reference, remedy);
    }

    private static Finding OutOfRange(
        LocatedAttribute located,
        KnownValue value,
        string complaint,
        string reference,
        Advice remedy
    )
    {
        var problem = $"{located.DescribeWith(value)} {complaint}";
        var finding = located.Error(Fault.OutOfRange, problem, reference, remedy);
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
        var finding = located.Error(Fault.Malformed, problem, reference, Advice.Of($"Shorten {located.Member}."));
        return finding with { Status = Statuses.ValueTooLong };
    }

    private static Finding? CheckForm(LocatedAttribute located, KnownValue value)
    {
        if (value.Text is not { } text)
            return null;

        var expectation = Grammar.Expectation(value.Kind, text);
        if (expectation is null)
            return null;

        if (value.Kind == Kind.Keyword && IsExemptFromGrammar(located, text))
            return null;

        var suggestion = located.IsSecret ? null : Suggestions.For(located, value);
        var remedy = RemedyForForm(located, text, suggestion);
        var problem = $"{located.DescribeWith(value)} is malformed: {expectation}";
        var finding = located.Error(Fault.Malformed, problem, SyntaxesReference, remedy);
        return finding with { Suggestion = suggestion };
    }

    // RFC 8011 allows control characters, but ippValidateAttribute in libcups refuses them.
    private static Finding? CheckCharacters(LocatedAttribute located, KnownValue value)
    {
        if (value.Kind is not (Kind.Name or Kind.Text) || value.Text is not { } text)
            return null;

        var isName = value.Kind == Kind.Name;
        if (!HasControlCharacter(text, allowsLayout: !isName))
            return null;

        var problem = $"{located.DescribeWith(value)} has a control character, which printers may refuse";
        return located.Warning(Fault.Malformed, problem, "libcups", Advice.Of($"Remove it from {located.Member}."));
    }

    public static bool HasControlCharacter(string text, bool allowsLayout)
    {
        foreach (var character in text)
        {
            var isAllowed = allowsLayout && character is '\t' or '\n' or '\r';
            if (Characters.IsControl(character) && !isAllowed)
                return true;
        }

        return false;
    }

    private static Advice RemedyForForm(LocatedAttribute located, string text, string? suggestion)
    {
        if (suggestion is not null)
            return Mentions.DidYouMean(located.Field, suggestion);
        if (text.Length == 0)
            return RemedyForRange(located, "a value that is not empty");

        return Suggestions.Elsewhere(located, text) ?? Advice.Of($"Correct {located.Member}.");
    }

    // Some registered keywords break the grammar, and a rule can let an attribute have any keyword.
    private static bool IsExemptFromGrammar(LocatedAttribute located, string keyword)
    {
        var isRegistered = located.Field?.Values?.Find(keyword) is not null;
        return isRegistered || located.Container.Says(RuleKind.Format, located.Attribute.Name, RuleFormats.AnyKeyword);
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>
/// Checks a keyword or enum against the registered ones. An unregistered value is legal, so it is reported only if it
/// is an everyday word for a registered one, or looks like a misspelling of one.
/// </summary>
internal static class KeywordChecks
{
    public static Finding? Check(LocatedAttribute located, KnownValue value)
    {
        if (located.Field is not { } field)
            return null;

        var registered = FindRegistered(field, value);
        if (registered is not null)
            return LifecycleChecks.CheckValue(located, field, value, registered);

        // To say what a secret resembles would give it away.
        if (value.Text is not { } text || located.IsSecret)
            return null;

        var suggestion = Suggestions.For(located, value);
        if (suggestion is not null)
        {
            var finding = Unregistered(located, field, value, text, Mentions.DidYouMean(field, suggestion));
            return finding with { Suggestion = suggestion };
        }

        if (Suggestions.MayBeEverydayWord(located, value) && Suggestions.Elsewhere(located, text) is { } remedy)
            return Unregistered(located, field, value, text, remedy);

        return null;
    }

    private static RegisteredValue? FindRegistered(Field field, KnownValue value)
    {
        // A few registered keywords break the grammar, so a setter turns their strings into names.
        var isMeantAsKeyword = value.Kind == Kind.Keyword || value is { Kind: Kind.Name, IsImplicitName: true };
        if (isMeantAsKeyword && value.Text is not null)
            return field.Values?.Find(value.Text);
        if (value.Kind == Kind.Enum && value.Lower is { } number)
            return field.Values?.Find(number);

        return null;
    }

    private static Finding Unregistered(
        LocatedAttribute located,
        Field field,
        KnownValue value,
        string text,
        Advice remedy
    )
    {
        var quoted = Wording.Quote(text);
        if (value.Kind == Kind.Name && field.Values is { } keywords)
        {
            var asName = $"If the printer has a name {quoted}, write {keywords.TypeName}.FromName({quoted}).";
            remedy = remedy with { InCode = $"{remedy.InCode} {asName}" };
        }

        var problem = $"{quoted} is not a registered value of {located.Name}";
        return located.Warning(Fault.Misspelt, problem, field.Reference, remedy);
    }
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>Works out what an unregistered value was probably meant to be.</summary>
internal static class Suggestions
{
    /// <summary>The keyword, or the label such as a media type, that should stand in a value's place.</summary>
    public static string? For(LocatedAttribute located, KnownValue value)
    {
        if (value.Text is not { } text)
            return null;
        if (value.Kind == Kind.Keyword)
            return ForKeyword(located, value, text);
        if (!MayBeEverydayWord(located, value))
            return null;
        if (value.Kind.IsForeignLabel())
            return ForLabel(located, value.Kind, text);

        // A site may choose any name, so one that is merely close to a keyword proves nothing.
        return FindMeant(located.Field, text);
    }

    /// <summary>The name of the enum that a string stands for.</summary>
    public static string? ForEnum(Field field, KnownValue value)
    {
        if (value.Text is null || !field.Syntax.Allows(Kind.Enum))
            return null;

        return FindMeant(field, value.Text);
    }

    /// <summary>
    /// An enum's property takes no string, so the word for one of its values, such as "landscape", ends up in a keyword
    /// attribute beside it. Returns the advice to set the enum instead, or null if the text is no such word.
    /// </summary>
    public static Advice? Elsewhere(LocatedAttribute located, string text)
    {
        if (located.Field?.Values is null || located.Container.Shape is not { Side: Side.Request } shape)
            return null;

        // Of the attributes that share an enum, the one that it is named after is the likeliest.
        var home = shape
            .Fields.Where(field => field.Syntax.Allows(Kind.Enum) && field.Values?.FindByWord(text) is not null)
            .OrderByDescending(field => field.Property == field.Values?.TypeName)
            .FirstOrDefault();
        if (home?.Values?.FindByWord(text) is not { } meant)
            return null;

        return Advice.Of(
            $"Did you mean to set {Mentions.Path(shape, home.Name)} to {Mentions.Value(home, meant.Name)}?"
        );
    }

    /// <summary>Whether a person may have typed the value for a keyword or label. A printer's is its own.</summary>
    public static bool MayBeEverydayWord(LocatedAttribute located, KnownValue value)
    {
        if (value.Kind == Kind.Name)
            return value.IsImplicitName;
        if (value.Kind != Kind.Keyword && !value.Kind.IsForeignLabel())
            return false;

        var isReceivedRequest = located.Container is { Side: Side.Request, AwaitsClient: false };
        return !value.IsEcho || isReceivedRequest;
    }

    private static string? FindMeant(Field? field, string text)
    {
        if (field?.Values is not { } values)
            return null;

        var meant = values.FindByWord(text) ?? values.FindLookalike(text);
        return meant?.Name;
    }

    private static string? ForLabel(LocatedAttribute located, Kind syntax, string text)
    {
        var wellKnown = located.Container.Shape?.Model.FindValues(syntax);
        if (wellKnown is null || wellKnown.Find(text) is not null)
            return null;

        return wellKnown.FindByWord(text)?.Name;
    }

    private static string? ForKeyword(LocatedAttribute located, KnownValue value, string keyword)
    {
        var attributeNames = AttributeNamesAllowedIn(located);
        if (attributeNames is not null && attributeNames.Contains(keyword))
            return null;

        if (MayBeEverydayWord(located, value) && FindMeant(located.Field, keyword) is { } meant)
            return meant;

        var inUse = located.Field?.Values?.NamesInUse ?? [];
        var candidates = attributeNames is null ? inUse : inUse.Concat(attributeNames);
        if (SelfDescribingName.Parse(keyword) is { } size)
            return SuggestSize(keyword, size, candidates);

        var nearest = Spelling.Nearest(keyword, candidates);
        if (nearest is null || AreOfOneSeries(nearest, keyword))
            return null;

        return nearest;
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

        var ofLikeLength = candidates.Where(candidate => Spelling.AreOfLikeLength(keyword, candidate));
        return Spelling.Nearest(keyword, ofLikeLength.Where(IsRelated));
    }

    /// <summary>Whether two keywords differ only in digits. "tray-21" is no misspelling of "tray-2".</summary>
    private static bool AreOfOneSeries(string one, string other) => WithoutDigits(one) == WithoutDigits(other);

    private static string WithoutDigits(string text) =>
        string.Concat(text.Where(character => !char.IsDigit(character)));
}

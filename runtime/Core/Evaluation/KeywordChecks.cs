using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>Checks a keyword or enum against the registered ones. Unregistered values are legal, so only near misses are found.</summary>
internal static class KeywordChecks
{
    public static Finding? Check(LocatedAttribute witness, KnownValue value)
    {
        if (witness.Field is not { } field)
            return null;

        var registered = value switch
        {
            { Kind: Kind.Keyword, Text: { } text } => field.Values?.Find(text),
            { Kind: Kind.Enum, Lower: { } number } => field.Values?.Find(number),
            _ => null,
        };
        if (registered is { Lifecycle: >= Lifecycle.Deprecated })
        {
            return witness.Retired(
                registered.Lifecycle,
                $"{witness.Name} = {value.Show(field)}",
                field.Reference,
                Successor(witness, registered.Name)
            );
        }

        if (
            registered is not null
            || value is not { Kind: Kind.Keyword, Text: { } keyword }
            || Suggest(witness, keyword) is not { } suggestion
        )
        {
            return null;
        }

        var problem = $"{Wording.Quote(keyword)} is not a registered value of {witness.Name}";
        return witness.Warning(
            Fault.Misspelt,
            problem,
            field.Reference,
            $"Did you mean {Wording.Quote(suggestion)}?"
        ) with
        {
            Suggestion = suggestion,
        };
    }

    /// <summary>The registered keyword that an unregistered one was probably meant to be.</summary>
    public static string? Suggest(LocatedAttribute witness, string keyword)
    {
        var candidates = (witness.Field?.Values?.All ?? [])
            .Where(value => value.Lifecycle != Lifecycle.Obsolete)
            .Select(value => value.Name);
        if (witness.Container.Says(RuleKind.Format, witness.Attribute.Name, "attribute-name"))
        {
            var names = witness.Container.Shape!.Model.AttributeNames;
            if (names.Contains(keyword))
                return null;
            candidates = candidates.Concat(names);
        }

        if (SelfDescribingName.Parse(keyword) is { } size)
        {
            // A new size is as good as a registered one, unless it shares that one's name or its exact dimensions.
            var dimensions = keyword.Substring(size.Prefix.Length);
            candidates = candidates.Where(candidate =>
                candidate.StartsWith(size.Prefix + "_", StringComparison.Ordinal)
                || (
                    candidate.EndsWith(dimensions, StringComparison.Ordinal)
                    && WithoutDigits(candidate) != WithoutDigits(keyword)
                )
            );
            return Spelling.Nearest(keyword, candidates);
        }

        // "tray-21" continues a series; it is no slip for "tray-2".
        var nearest = Spelling.Nearest(keyword, candidates);
        return nearest is null || WithoutDigits(nearest) == WithoutDigits(keyword) ? null : nearest;
    }

    private static string WithoutDigits(string text) =>
        string.Concat(text.Where(character => !char.IsDigit(character)));

    private static string? Successor(LocatedAttribute witness, string value) =>
        witness
            .Container.RulesOf(RuleKind.Becomes)
            .Where(rule => rule.Terms[0].Name == witness.Attribute.Name && rule.Terms[0].Values.Contains(value))
            .SelectMany(rule => rule.Terms[1].Values)
            .FirstOrDefault();
}

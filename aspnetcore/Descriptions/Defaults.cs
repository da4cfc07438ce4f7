using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Validation;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Keeps each "x-default" among the values of its "x-supported".</summary>
internal static class Defaults
{
    /// <summary>Adds each chosen default to a list of supported values that was not chosen.</summary>
    public static void Widen(Draft draft)
    {
        foreach (var name in DefaultsIn(draft).Where(draft.IsChosen))
        {
            var supported = SupportedOf(name);
            foreach (var value in Unsupported(draft, name))
            {
                var isList = draft.Values(supported)[0].Tag != IppTag.RangeOfInteger;
                if (isList)
                    draft.Extend(supported, value);
            }
        }
    }

    /// <summary>Moves each default that is not supported. One that was chosen is a contradiction.</summary>
    public static void Move(Draft draft) => Move(draft, DefaultsIn(draft));

    /// <summary>Does so only for the defaults among some attributes.</summary>
    public static void Move(Draft draft, IEnumerable<string> names)
    {
        foreach (var name in names.Where(IsDefault))
        {
            if (Unsupported(draft, name) is not [var stray, ..])
                continue;

            var supported = SupportedOf(name);
            var hasMoved = draft.Derive(name, [Nearest(stray, draft.Values(supported)[0])]);
            if (hasMoved)
                continue;

            throw new ArgumentException($"{Wording.Quote(name)} is {stray}, which {Wording.Quote(supported)} lacks.");
        }
    }

    private static bool IsDefault(string name) => name.EndsWith(Conventions.DefaultSuffix, StringComparison.Ordinal);

    private static string[] DefaultsIn(Draft draft) =>
        [.. draft.Attributes.Select(attribute => attribute.Name).Where(IsDefault)];

    private static string StemOf(string name) => name[..^Conventions.DefaultSuffix.Length];

    private static string SupportedOf(string name) => StemOf(name) + Conventions.SupportedSuffix;

    private static IppValue[] Unsupported(Draft draft, string name)
    {
        if (draft.Values(SupportedOf(name)) is not [var offer, ..])
            return [];

        var sources = new PrinterOffers(draft.Snapshot(), "the printer").SourcesFor(StemOf(name));
        if (sources is not [var source, ..])
            return [];

        var field = draft.Shape.Find(name);
        var comparable = draft.Values(name).Where(value => ListsValuesLike(offer, value));
        return [.. comparable.Where(value => Support.Of(StoredValues.Describe(value), field, source) == Truth.No)];
    }

    /// <summary>A "-supported" may instead name a collection's members, say yes or no, or give a length.</summary>
    private static bool ListsValuesLike(IppValue offer, IppValue value)
    {
        if (value.Tag == IppTag.Collection || offer.Tag == IppTag.Boolean)
            return false;

        var isOfferText = offer.AsString() is not null;
        var isValueText = value.AsString() is not null;
        return isOfferText == isValueText;
    }

    private static IppValue Nearest(IppValue stray, IppValue offer)
    {
        if (offer.Tag != IppTag.RangeOfInteger || offer.AsRange() is not { } range)
            return offer;

        return stray.AsInteger() > range.Upper ? range.Upper : range.Lower;
    }
}

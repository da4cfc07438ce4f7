using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;

namespace TypedIpp.Validation;

/// <summary>The medium that a ticket asks for, to be compared with one that a printer has loaded.</summary>
/// <param name="Source">The ticket's attribute that gives it, as a collection or as a name.</param>
/// <param name="SizeMember">The member in which a collection may name its size.</param>
internal sealed record WantedMedium(LocatedAttribute Source, string? SizeMember)
{
    // In hundredths of a millimetre. Printers round sizes, often through inches or points.
    private const int SizeTolerance = 100;

    /// <summary>The collection that a term names, or else the attribute that <c>becomes</c> a member of it.</summary>
    public static WantedMedium? Of(Container ticket, Term collection)
    {
        var fold = ticket.FindRule(RuleKind.Becomes, rule => FoldsInto(rule, collection));
        var source = Matcher.First(ticket, collection);
        if (source is null && fold is not null)
            source = Matcher.First(ticket, fold.Terms[0]);
        if (source is null)
            return null;

        return new WantedMedium(source, fold?.Terms[1].Name);
    }

    /// <summary>Words one way in which a loaded medium differs. What only one of the two states is no difference.</summary>
    public string? DifferenceFrom(Container loaded)
    {
        var members = Source.Children().FirstOrDefault();
        var wantedSize = members is null ? SizeNamedBy(Source.Attribute) : SizeOf(members);
        if (wantedSize is { } wanted && SizeOf(loaded) is { } size && !AreAlike(wanted, size))
            return $"the size {size}, not {wanted}";

        if (members is null)
            return null;

        var traits = members.Attributes.All.Where(member => members.Says(RuleKind.Role, member.Name, RuleRoles.Trait));
        var differences = traits.Select(trait => DifferenceIn(new LocatedAttribute(members, trait), loaded));
        return differences.FirstOrDefault(difference => difference is not null);
    }

    private static bool FoldsInto(Rule becomes, Term collection) =>
        becomes.Terms[0].IsBare && becomes.Terms[1].Path is [var outer, _] && outer == collection.Name;

    private static string? DifferenceIn(LocatedAttribute trait, Container loaded)
    {
        if (trait.Attribute is not { IsOutOfBand: false, OnlyValue: { } wanted })
            return null;
        if (Matcher.First(loaded, Term.Bare([trait.Attribute.Name])) is not { Attribute.OnlyValue: { } value } held)
            return null;
        if (Membership.Among(wanted, trait.Field, [value], held.Field) != Truth.No)
            return null;

        return $"{held.DescribeWith(value)}, not {trait.Show(wanted)}";
    }

    private static IppMediaSize? SizeNamedBy(KnownAttribute? name) => SizeNames.SizeOf(name?.OnlyValue?.Text);

    /// <summary>A roll has a range or 0 for its length, and so no size.</summary>
    private static int? DimensionOf(Container size, string name)
    {
        var value = size.Attributes.Find(name)?.OnlyValue;
        if (value is not { Lower: > 0 } || value.Lower != value.Upper)
            return null;

        return value.Lower;
    }

    /// <summary>A printer may give the sides in the order in which it feeds them.</summary>
    private static bool AreAlike(IppMediaSize one, IppMediaSize other)
    {
        var areAlikeUpright = AreNear(one.Width, other.Width) && AreNear(one.Length, other.Length);
        var areAlikeTurned = AreNear(one.Width, other.Length) && AreNear(one.Length, other.Width);
        return areAlikeUpright || areAlikeTurned;
    }

    private static bool AreNear(int one, int other) => Math.Abs(one - other) <= SizeTolerance;

    private IppMediaSize? SizeOf(Container medium)
    {
        foreach (var member in medium.Attributes.All.SelectMany(medium.Children))
        {
            var width = DimensionOf(member, AttributeNames.XDimension);
            var length = DimensionOf(member, AttributeNames.YDimension);
            if (width is not null && length is not null)
                return new IppMediaSize(width.Value, length.Value);
        }

        if (SizeMember is null)
            return null;

        return SizeNamedBy(medium.Attributes.Find(SizeMember));
    }
}

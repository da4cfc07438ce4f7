using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp.Tickets;

/// <summary>Finds the value that a printer supports in the place of one that it does not.</summary>
internal sealed class Substitutes(PrinterOffers printer, Model model)
{
    private const double CentimetresPerInch = 2.54;

    // One word is too little: 'face-up' is the opposite of 'face-down'.
    private const int FewestSharedWords = 2;

    private readonly Dictionary<string, List<IppValue>> _offers = [];

    public static int Clamp(int number, IppRange range) => Math.Max(range.Lower, Math.Min(range.Upper, number));

    /// <summary>An offer as a value that a ticket can have: for a range, its start.</summary>
    public static IppValue ToSingle(IppValue offer) => offer.Tag == IppTag.RangeOfInteger ? offer.FirstNumber : offer;

    /// <summary>What the printer lists for an attribute.</summary>
    public List<IppValue> OffersFor(string name)
    {
        if (_offers.TryGetValue(name, out var known))
            return known;

        var offers = StoredPlaces.DistinctValues(printer.SourcesFor(name));
        _offers.Add(name, offers);
        return offers;
    }

    /// <summary>The values of the printer's default for an attribute, if it has one.</summary>
    public IppValue[] DefaultsFor(string name) => (printer.DefaultOf(name)?.Origin as IppAttribute)?.ValueArray ?? [];

    /// <summary>Whether the printer takes an attribute in a container at all.</summary>
    public bool Takes(Container container, string name) =>
        new AttributeSupportCheck(printer).Takes(container.Suppose(name));

    /// <summary>Whether a value is well formed, and supported.</summary>
    public bool Accepts(Container container, string name, IppValue value)
    {
        var located = container.Suppose(name, value);
        var known = located.Attribute.ValuesOrEmpty[0];
        if (SyntaxChecks.Check(located, known) is { Severity: FindingSeverity.Error })
            return false;

        var sources = printer.SourcesFor(name);
        return sources.Count == 0 || sources.Exists(source => Support.Of(known, located.Field, source) != Truth.No);
    }

    /// <summary>The supported name or dimensions nearest to a size. Null if there are none.</summary>
    public IppValue? ForSize(Container container, Field field, IppMediaSize size)
    {
        var offers = OffersFor(field.Name);
        if (offers.Count > 0)
            return FirstAccepted(container, field.Name, Sizes.ByNearness(size, offers, model));

        return Sizes.AreHeldBy(field) ? Sizes.ToDimensions(size) : Sizes.ToCustomName(size);
    }

    /// <summary>What takes the place of an unsupported value. Null if it can only be dropped.</summary>
    public IppValue? For(LocatedAttribute located, IppValue value)
    {
        var container = located.Container;
        var name = located.Attribute.Name;
        var meant = MeantBy(container, name, value);
        if (meant is not null && Accepts(container, name, meant.Value))
            return meant;

        var wanted = meant ?? value;
        var candidates = GeneralFormsOf(wanted, located.Field);

        // One of a set has no near value: another number, or the default, would be a different thing to do.
        var isOneOfSet = located.Field?.Syntax.IsSet ?? located.Attribute.HasSeveralValues;
        if (!isOneOfSet)
            candidates = ByNearness(wanted, OffersFor(name)).Concat(candidates).Concat(VariantsOf(wanted, name));

        // Within a collection, leaving it out lets the job's own value apply.
        if (!isOneOfSet && container.Parent is null)
            candidates = candidates.Concat(DefaultsFor(name));

        return FirstAccepted(container, name, candidates);
    }

    /// <summary>The keyword that <c>Validate()</c> suggests for an everyday word or a misspelling.</summary>
    private static IppValue? MeantBy(Container container, string name, IppValue value)
    {
        if (value.Kind is not (Kind.Keyword or Kind.Name))
            return null;

        var located = container.Suppose(name, value);
        if (Suggestions.For(located, located.Attribute.ValuesOrEmpty[0]) is not { } keyword)
            return null;

        return IppValue.FromKeyword(keyword);
    }

    /// <summary>How many words two keywords start with in common. None if a number tells them apart.</summary>
    private static int SharedWords(IppValue one, IppValue other)
    {
        if (one.Tag != IppTag.Keyword || other.Tag != IppTag.Keyword)
            return 0;

        var words = (one.AsString() ?? "").Split('-');
        var otherWords = (other.AsString() ?? "").Split('-');
        var shared = words.Zip(otherWords, (left, right) => left == right).TakeWhile(isSame => isSame).Count();
        var rest = words.Skip(shared).Concat(otherWords.Skip(shared));
        return rest.Any(word => word.Any(char.IsDigit)) ? 0 : shared;
    }

    /// <summary>For 'staple-top-left', those of 'staple-top' and 'staple' that could be values.</summary>
    private static IEnumerable<IppValue> GeneralFormsOf(IppValue value, Field? field)
    {
        var isEnum = value.Tag == IppTag.Enum;
        if (!isEnum && value.Tag != IppTag.Keyword)
            yield break;

        var word = (isEnum ? field?.Values?.Find(value.FirstNumber)?.Name : value.AsString()) ?? "";
        for (var end = word.LastIndexOf('-'); end > 0; end = word.LastIndexOf('-', end - 1))
        {
            var general = word.Substring(0, end);
            if (!isEnum)
                yield return IppValue.FromKeyword(general);
            else if (field?.Values?.Find(general)?.Number is int number)
                yield return IppValue.FromEnum(number);
        }
    }

    private static IEnumerable<IppValue> NearestNumbers(int number, List<IppValue> offers)
    {
        var ranges = offers.Select(offer => offer.AsRange()).OfType<IppRange>();
        var clamped = ranges.Select(range => Clamp(number, range));
        return clamped
            .OrderBy(near => Math.Abs((long)near - number))
            .ThenBy(near => near)
            .Select(near => (IppValue)near);
    }

    /// <summary>Of two that are equally near, the finer one comes first.</summary>
    private static IEnumerable<IppValue> NearestResolutions(IppResolution wanted, List<IppValue> offers)
    {
        var resolutions = offers.Select(offer => offer.AsResolution()).OfType<IppResolution>();
        return resolutions
            .OrderBy(offer => Distance(offer, wanted))
            .ThenByDescending(offer => offer.CrossFeed * ToInches(offer))
            .Select(offer => (IppValue)offer);
    }

    private static double Distance(IppResolution one, IppResolution other)
    {
        var across = (one.CrossFeed * ToInches(one)) - (other.CrossFeed * ToInches(other));
        var along = (one.Feed * ToInches(one)) - (other.Feed * ToInches(other));
        return Math.Abs(across) + Math.Abs(along);
    }

    private static double ToInches(IppResolution resolution) =>
        resolution.Unit == IppResolutionUnit.DotsPerCentimeter ? CentimetresPerInch : 1;

    /// <summary>For each listed collection, the members that agree with it. The most come first.</summary>
    private static IEnumerable<IppValue> NearestParts(IppAttributeCollection members, List<IppValue> offers)
    {
        var listed = offers.Select(offer => offer.AsCollection()).OfType<IppAttributeCollection>();
        var parts = listed.Select(offer => PartCoveredBy(offer, members)).Where(part => part.Count > 0);
        return parts.OrderByDescending(part => part.Count).Select(IppValue.FromCollection);
    }

    private static IppAttributeCollection PartCoveredBy(IppAttributeCollection offer, IppAttributeCollection members)
    {
        var offered = new StoredAttributes(offer);
        var part = Copies.Of(members);
        foreach (var member in new StoredAttributes(members).All)
        {
            if (offered.Find(member.Name)?.Values is not { } listed)
                continue;

            var truths = member.ValuesOrEmpty.Select(value => Membership.Among(value, null, listed, null));
            if (truths.Contains(Truth.No))
                part.Remove(member.Name);
        }

        return part;
    }

    /// <summary>The offers that are the same thing done another way. Among equals, the default comes first.</summary>
    private IEnumerable<IppValue> VariantsOf(IppValue value, string name) =>
        DefaultsFor(name)
            .Concat(OffersFor(name))
            .Where(offer => SharedWords(value, offer) >= FewestSharedWords)
            .OrderByDescending(offer => SharedWords(value, offer));

    private IEnumerable<IppValue> ByNearness(IppValue value, List<IppValue> offers)
    {
        if (Sizes.Of(value, model) is { } size)
            return Sizes.ByNearness(size, offers, model);
        if (value.AsResolution() is { } resolution)
            return NearestResolutions(resolution, offers);
        if (value.Kind == Kind.Integer && value.AsInteger() is { } number)
            return NearestNumbers(number, offers);
        if (value.AsCollection() is { } members)
            return NearestParts(members, offers);

        return [];
    }

    private IppValue? FirstAccepted(Container container, string name, IEnumerable<IppValue> candidates) =>
        candidates.Where(candidate => Accepts(container, name, candidate)).Cast<IppValue?>().FirstOrDefault();
}

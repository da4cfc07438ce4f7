using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Capabilities;

/// <summary>
/// Finds the single attributes and values that a printer certainly does not support. The sources of an attribute are
/// those of the printer's attributes that speak for it, such as "sides-supported" for "sides".
/// </summary>
internal sealed class AttributeSupportCheck(PrinterOffers printer)
{
    // By the attribute's name. A long list is worded once, however many values are not in it.
    private readonly Dictionary<string, string> _wordedOffers = [];

    /// <summary>Checks each attribute of a group or collection.</summary>
    /// <param name="container">What is checked.</param>
    /// <param name="supportedMembers">The printer's list of the collection's members, if it has one.</param>
    public IEnumerable<Finding> Check(Container container, LocatedAttribute? supportedMembers = null)
    {
        foreach (var attribute in container.Attributes.All)
        {
            if (attribute.IsOutOfBand)
                continue;

            var located = new LocatedAttribute(container, attribute);
            var sources = printer.SourcesFor(attribute.Name);
            if (CheckPresence(located, supportedMembers, sources) is { } unsupported)
            {
                yield return unsupported;
                continue;
            }

            if (CheckCount(located) is { } tooMany)
                yield return tooMany;

            foreach (var finding in CheckValues(located, sources))
                yield return finding;
        }
    }

    /// <summary>Whether the printer takes an attribute where it stands, whatever its values are.</summary>
    public bool Takes(LocatedAttribute located)
    {
        var container = located.Container;
        var supportedMembers = container.Parent is null
            ? null
            : FindListOfMembers(container, printer.SourcesFor(container.NameInParent));
        return CheckPresence(located, supportedMembers, printer.SourcesFor(located.Attribute.Name)) is null;
    }

    private static bool Lists(LocatedAttribute list, string name)
    {
        var values = list.Attribute.ValuesOrEmpty;
        return ListIndex.Of(values)?.HasText(name) ?? values.Any(value => value.Text == name);
    }

    /// <summary>The printer's value, if there is one source and it has one value; otherwise null.</summary>
    private static KnownValue? OnlyOffer(List<LocatedAttribute> sources)
    {
        if (sources is not [var source])
            return null;

        return source.Attribute.OnlyValue;
    }

    private static bool ListsCollections(LocatedAttribute source) =>
        source.Attribute.ValuesOrEmpty[0].Members is not null;

    private static bool ListsNames(LocatedAttribute source) => source.Attribute.ValuesOrEmpty[0].Text is not null;

    /// <summary>The source that names the members which a collection may have, if there is one.</summary>
    private static LocatedAttribute? FindListOfMembers(Container collection, List<LocatedAttribute> sources)
    {
        var list = sources.Find(ListsNames);
        var field = collection.Parent?.Shape?.Find(collection.NameInParent);
        if (list is null || field?.Members is not { } members)
            return list;

        var takesWords = field.Syntax.Allows(Kind.Keyword) || field.Syntax.Allows(Kind.Name);
        if (!takesWords)
            return list;

        // The attribute may be a word too, so a list that names no member is a list of those words.
        var namesMember = members.Fields.Any(member => Lists(list, member.Name));
        return namesMember ? list : null;
    }

    /// <summary>Whether the printer says 'false' to the attribute as a whole.</summary>
    private static bool IsRefused(LocatedAttribute located, List<LocatedAttribute> sources)
    {
        if (OnlyOffer(sources) is not { IsFalse: true })
            return false;

        // A boolean attribute may be there: by sending 'false', a client asks for what the printer does anyway.
        var isBoolean = located.Field is { } field && field.Syntax.Allows(Kind.Boolean);
        return !isBoolean;
    }

    private Finding? CheckPresence(
        LocatedAttribute located,
        LocatedAttribute? supportedMembers,
        List<LocatedAttribute> sources
    )
    {
        if (supportedMembers is not null && !Lists(supportedMembers, located.Attribute.Name))
        {
            var collectionName = supportedMembers.Attribute.Name.Replace(Conventions.SupportedSuffix, "");
            var what = $"{located.Name} in {Wording.Quote(collectionName)}";
            var offers = UnsupportedFindings.ListOffers([supportedMembers]);
            var finding = printer.Unsupported(located, what, Advice.Of($"{offers} {Remedies.Remove(located)}"));
            return finding with { Offers = [supportedMembers] };
        }

        if (IsRefused(located, sources) || IsUnknownToPrinter(located))
            return printer.Unsupported(located, located.Name, Remedies.Remove(located));

        return null;
    }

    private bool IsUnknownToPrinter(LocatedAttribute located)
    {
        // The members of a collection are governed by the collection's "-supported".
        if (located.Container.Shape is not { Kind: ShapeKind.Group } group)
            return false;

        // Most operation attributes have no "-supported".
        if (group.Code == GroupTags.Operation)
            return false;

        var name = located.Attribute.Name;
        if (printer.Mentions(name))
            return false;

        if (group.Code == GroupTags.Job)
        {
            var jobAttributes = printer.InRole(RuleRoles.JobAttributes).FirstOrDefault();
            if (jobAttributes is not null)
                return !Lists(jobAttributes, name);
        }

        // Some registered attributes have no "-supported", so a printer's silence on them proves nothing.
        var wouldBeMentioned = located.Field is null || printer.CouldMention(name);
        return printer.IsWhole && wouldBeMentioned;
    }

    private Finding? CheckCount(LocatedAttribute located)
    {
        if (printer.MostValuesOf(located.Attribute.Name) is not { } most)
            return null;
        if (located.Attribute.Values is not { } values || values.Count <= most)
            return null;

        var what = $"{Wording.Number(values.Count)} values of {located.Name}";
        var remedy = Advice.Of($"It takes {Wording.Number(most)}. Give {located.Member} fewer.");
        return printer.Unsupported(located, what, remedy);
    }

    private IEnumerable<Finding> CheckValues(LocatedAttribute located, List<LocatedAttribute> sources)
    {
        var values = located.Attribute.ValuesOrEmpty;
        for (var i = 0; i < values.Count; i++)
        {
            // A collection is checked member by member, unless the printer lists whole collections.
            var value = values[i];
            if (value.Members is not null && !sources.Exists(ListsCollections))
            {
                foreach (var finding in CheckMembers(located, i, value.Members, sources))
                    yield return finding;
            }
            else if (CheckValue(located, value, sources) is { } finding)
            {
                yield return finding;
            }
        }
    }

    private IEnumerable<Finding> CheckMembers(
        LocatedAttribute located,
        int index,
        KnownAttributes members,
        List<LocatedAttribute> sources
    )
    {
        var container = located.Container;
        var containsItself = members.Equals(container.Attributes);
        if (containsItself || container.Depth >= Limits.DeepestNesting)
            return [];

        var collection = container.Enter(located.Attribute, index, members);
        var supportedMembers = FindListOfMembers(collection, sources);
        return Check(collection, supportedMembers);
    }

    private Finding? CheckValue(LocatedAttribute located, KnownValue value, List<LocatedAttribute> sources)
    {
        // For a string, a number gives the greatest length.
        if (value.Kind.HasLength() && OnlyOffer(sources) is { Kind: Kind.Integer, Lower: { } longest })
            return CheckLength(located, value, longest);

        if (sources.Count == 0)
            return null;

        foreach (var source in sources)
        {
            if (Support.Of(value, located.Field, source) != Truth.No)
                return null;
        }

        var offender = located with { Value = value };
        var remedy = Advice.Of($"{WordOffers(located.Attribute.Name, sources)} Change {located.Member}.");
        var finding = printer.Unsupported(offender, offender.Description, remedy);
        return finding with
        {
            Origin = value.Origin ?? located.Attribute.Origin,
            Status = printer.StatusFor(located.Attribute.Name),
            Offers = sources,
        };
    }

    private string WordOffers(string name, List<LocatedAttribute> sources)
    {
        if (_wordedOffers.TryGetValue(name, out var worded))
            return worded;

        worded = UnsupportedFindings.ListOffers(sources);
        _wordedOffers.Add(name, worded);
        return worded;
    }

    private Finding? CheckLength(LocatedAttribute located, KnownValue value, int longest)
    {
        if (value.Octets is not { } octets || octets <= longest)
            return null;

        var what = $"{located.Name} of {Wording.Number(octets)} octets";
        var remedy = Advice.Of($"It takes {Wording.Number(longest)}. Shorten {located.Member}.");
        return printer.Unsupported(located, what, remedy);
    }
}

using TypedIpp.Core.Schema;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Derives the attributes that list media, by name or as collections, from those that were chosen.</summary>
internal sealed class Media
{
    private const string Supported = "media-supported";
    private const string Ready = "media-ready";
    private const string Default = "media-default";
    private const string Database = "media-col-database";
    private const string ColReady = "media-col-ready";
    private const string ColDefault = "media-col-default";
    private const string Members = "media-col-supported";
    private const string Sizes = "media-size-supported";

    private readonly Draft _draft;
    private readonly MediaSizes _sizes;
    private readonly IppAttributeCollection[] _chosenEntries;

    private Media(Draft draft)
    {
        _draft = draft;
        _sizes = new MediaSizes(draft.Strings(Supported), draft.Shape.Find(Supported)?.Values);
        _chosenEntries = [.. ChosenEntries(ColDefault), .. ChosenEntries(ColReady), .. ChosenEntries(Database)];
    }

    public static void Derive(Draft draft)
    {
        var media = new Media(draft);
        media.OfferChosenMembers();
        media.DeriveSupported();
        media.DeriveDefaultAndReady();
        media.DeriveCollections();
    }

    private IEnumerable<IppAttributeCollection> ChosenEntries(string name) =>
        _draft.ChosenValues(name).Select(value => value.AsCollection()).OfType<IppAttributeCollection>();

    /// <summary>The media that were chosen by their names, or else as collections.</summary>
    private IppValue[] Chosen(string byName, string asCollections)
    {
        if (_draft.IsChosen(byName))
            return _draft.Values(byName);

        return [.. ChosenEntries(asCollections).SelectMany(_sizes.NamesOfEntry)];
    }

    private void OfferChosenMembers()
    {
        foreach (var members in _chosenEntries.SelectMany(entry => entry).GroupBy(member => member.Name))
        {
            var supported = members.Key + Conventions.SupportedSuffix;
            _draft.Extend(Members, IppValue.FromKeyword(members.Key));
            if (supported == Sizes || _draft.Shape.Find(supported) is not { Lifecycle: < Lifecycle.Obsolete } field)
                continue;

            var values = members.SelectMany(member => member.Values).Select(value => AsOffer(value, field));
            _draft.Derive(supported, _draft.Values(supported).Concat(values).Distinct());
        }
    }

    private static IppValue AsOffer(IppValue value, Field supported)
    {
        if (value.AsInteger() is { } number && !supported.Syntax.Allows(Core.Protocol.Kind.Integer))
            return new IppRange(number, number);

        return value;
    }

    private void DeriveSupported()
    {
        IppValue[] listed = [.. Chosen(Supported, Database), .. ChosenEntries(Sizes).SelectMany(_sizes.NamesOfSize)];
        if (listed.Length == 0)
            listed = _draft.Values(Supported);

        IppValue[] all = [.. listed, .. Chosen(Ready, ColReady), .. Chosen(Default, ColDefault)];
        _draft.Derive(Supported, all.Distinct());
    }

    private void DeriveDefaultAndReady()
    {
        var supported = _draft.Values(Supported).Where(name => !MediaSizes.IsLimit(name)).ToArray();
        var chosenReady = Chosen(Ready, ColReady);
        var candidates = chosenReady.Length > 0 ? chosenReady : supported;
        IppValue[] preferred = [.. Chosen(Default, ColDefault), .. _draft.Values(Default).Intersect(candidates)];
        _draft.Derive(Default, preferred.Concat(candidates).Concat(_draft.Values(Supported)).Take(1));

        var usuallyReady = _draft.Values(Default).Union(_draft.Values(Ready).Intersect(supported));
        _draft.Derive(Ready, chosenReady.Length > 0 ? chosenReady : usuallyReady);
    }

    private void DeriveCollections()
    {
        var names = _draft.Values(Supported);
        var sheets = names.Where(name => !MediaSizes.IsLimit(name) && MediaSizes.SizeOf(name) is not null).ToArray();
        var ranges = MediaSizes.RangesIn(names).ToArray();
        var sizes = sheets.Select(MediaSizes.SizeOf).OfType<IppAttributeCollection>().Concat(ranges);
        _draft.Derive(Sizes, sizes.Select(IppValue.FromCollection).Distinct());
        _draft.Derive(Database, sheets.Select(EntryFor).Concat(ranges.Select(range => NewEntry(range, name: null))));
        _draft.Derive(ColReady, _draft.Values(Ready).Select(EntryFor));
        _draft.Derive(ColDefault, _draft.Values(Default).Select(EntryFor));
    }

    private IppValue EntryFor(IppValue name)
    {
        var chosen = Array.Find(_chosenEntries, entry => _sizes.NamesOfEntry(entry).SequenceEqual([name]));
        if (chosen is not null)
            return IppValue.FromCollection(chosen);

        return NewEntry(MediaSizes.SizeOf(name), name);
    }

    private IppValue NewEntry(IppAttributeCollection? size, IppValue? name)
    {
        // Clients send an entry back as it is, and a ticket may not have both a size and its name.
        var entry = new IppAttributeCollection();
        if (size is not null)
            entry.Add(MediaSizes.Size, IppValue.FromCollection(size));
        else if (name is not null)
            entry.Add(MediaSizes.SizeName, name.Value);

        foreach (var member in NameList.MembersOfMedium.Names.Intersect(_draft.Strings(Members)))
        {
            if (_draft.Values(member + Conventions.SupportedSuffix) is [var first, ..])
                entry.Add(member, first);
        }

        return IppValue.FromCollection(entry);
    }
}

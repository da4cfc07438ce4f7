using TypedIpp.Core.Schema;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>A finished description, indexed by the values that "requested-attributes" may have.</summary>
internal sealed class Catalogue
{
    private static readonly string[] Everything = [AttributeFilter.All];

    private readonly List<Func<Moment, IppAttribute>> _entries = [];
    private readonly Dictionary<string, List<int>> _positionsByKeyword = new(StringComparer.Ordinal);

    public Catalogue(Shape shape, IppAttributeCollection attributes)
    {
        var filter = new AttributeFilter(shape, Everything);
        foreach (var attribute in AsReceived(attributes))
            Add(filter, attribute.Name, _ => attribute);

        // The application may have pages and icons of its own.
        foreach (var (name, read) in Moment.Attributes.Where(changing => !attributes.Contains(changing.Name)))
            Add(filter, name, moment => new IppAttribute(read(moment), name));
    }

    public IppGroup Select(Moment moment, IReadOnlyList<string>? requested)
    {
        var isWanted = new bool[_entries.Count];
        foreach (var keyword in requested ?? Everything)
        {
            if (!_positionsByKeyword.TryGetValue(keyword, out var positions))
                continue;

            foreach (var position in positions)
                isWanted[position] = true;
        }

        var selected = _entries.Where((_, position) => isWanted[position]).Select(entry => entry(moment));

        // No name is repeated, and this way the store does not search for each.
        return new IppGroup(IppGroupTag.Printer, IppAttributeCollection.WithRepeats(selected));
    }

    /// <summary>The encoder copies the bytes of a received attribute, which beats writing its values.</summary>
    private static IppAttributeCollection AsReceived(IppAttributeCollection attributes)
    {
        var message = new IppMessage(code: 0);
        message.Groups.Clear();
        message.Groups.Add(new IppGroup(IppGroupTag.Printer, attributes));
        return IppMessage.Decode(message.Encode()).Find(IppGroupTag.Printer)!;
    }

    private void Add(AttributeFilter all, string name, Func<Moment, IppAttribute> entry)
    {
        List<string> keywords = [name];
        if (all.Includes(name))
            keywords.AddRange([AttributeFilter.All, .. all.GroupNamesOf(name)]);

        foreach (var keyword in keywords)
        {
            _positionsByKeyword.TryAdd(keyword, []);
            _positionsByKeyword[keyword].Add(_entries.Count);
        }

        _entries.Add(entry);
    }
}

using System.Text.RegularExpressions;

namespace TypedIpp.Runtime.Tests.Validation;

/// <summary>Changes attributes at random, with the names and values of which the tables' rules speak.</summary>
internal sealed class TicketMutator(int seed)
{
    private static readonly string[][] Rules =
    [
        .. from file in Directory.GetFiles(Repository.PathOf("spec-tables/rules")).Order(StringComparer.Ordinal)
        from Match rule in Regex.Matches(File.ReadAllText(file), @"(?m)^ +(?:must|should) ([^\[""\n]+)")
        select rule.Groups[1].Value.Split([' ', ',', '?'], StringSplitOptions.RemoveEmptyEntries),
    ];

    private static readonly IppValue[] OddValues =
    [
        0,
        1,
        2,
        3,
        -1,
        int.MaxValue,
        true,
        false,
        new IppRange(1, 4),
        new IppRange(4, 9),
        IppOutOfBand.NoValue,
        IppOutOfBand.DeleteAttribute,
        DateTimeOffset.UnixEpoch,
        IppValue.FromEnum(0),
        IppValue.FromEnum(4),
        IppValue.FromKeyword("none"),
        IppValue.FromKeyword("duplex"),
        IppValue.FromKeyword("one-sidde"),
        IppValue.FromKeyword("Not a keyword"),
        IppValue.FromKeyword("iso_a4_210x297mm"),
        IppValue.FromName("a\tb"),
        IppValue.FromName(new string('é', 128)),
        IppValue.FromText("text", new string('e', 64)),
        IppValue.FromString(IppTag.MimeMediaType, "pdf"),
        IppValue.FromString(IppTag.MimeMediaType, "image/jpg"),
        IppValue.FromString(IppTag.Uri, "no scheme"),
        IppValue.FromString(IppTag.NaturalLanguage, "english"),
        IppValue.FromBytes(IppTag.Text, [0xFF]),
        IppValue.FromBytes(IppTag.Integer, [1]),
        IppValue.FromBytes(IppTag.DateTime, [1]),
        IppValue.FromBytes(IppTag.OctetString, new byte[16]),
        IppValue.FromBytes(IppTag.Resolution, [0, 0, 0, 1, 0, 0, 0, 1, 9]),
        IppValue.FromBytes(IppTag.RangeOfInteger, [0, 0, 0, 2, 0, 0, 0, 1]),
    ];

    private readonly Random _random = new(seed);

    public T Pick<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    public void Mutate(IppAttributeCollection group)
    {
        var stores = StoresIn(group).ToArray();
        var store = Chance(2) ? group : Pick(stores);
        if (store.Count == 0 || Chance(2))
        {
            foreach (var term in Pick(Rules).Where(_ => !Chance(4)))
                Meet(store, term);

            return;
        }

        var attribute = Pick(store);
        switch (_random.Next(5))
        {
            case 0:
                store.Remove(attribute.Name);
                break;
            case 1:
                store.Set(attribute.Name, Pick(OddValues));
                break;
            case 2:
                store.Set(attribute.Name, [.. attribute.Values, Pick(OddValues)]);
                break;
            case 3:
                store.Set(attribute.Name, [.. attribute.Values, .. attribute.Values.Take(1)]);
                break;
            default:
                if (attribute.Values.All(value => value.AsCollection() is null))
                    Pick(stores)[attribute.Name] = attribute;
                break;
        }
    }

    private static IEnumerable<IppAttributeCollection> StoresIn(IppAttributeCollection store) =>
        store
            .SelectMany(attribute => attribute.Values)
            .Select(value => value.AsCollection())
            .Where(members => members is not null)
            .SelectMany(StoresIn)
            .Prepend(store);

    private static IppValue Parse(string text)
    {
        if (int.TryParse(text, out var number))
            return number;
        if (bool.TryParse(text, out var truth))
            return truth;

        var tag = text.Contains('/') ? IppTag.MimeMediaType : IppTag.Keyword;
        return IppValue.FromString(tag, text.Replace("*", "long-edge"));
    }

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private void Meet(IppAttributeCollection store, string term)
    {
        var sides = term.Split('=');
        var path = sides[0].Split('/', StringSplitOptions.RemoveEmptyEntries);
        if (path.Length == 0)
            return;

        foreach (var step in path[..^1].Where(step => step is not ("operation" or "job" or "printer" or "..")))
        {
            var members = store[step]?.Values[^1].AsCollection();
            if (members is null)
                store.Set(step, IppValue.FromCollection(members = []));

            store = members;
        }

        store.Set(path[^1], sides.Length > 1 ? Parse(Pick(sides[1].Split('|'))) : Pick(OddValues));
    }
}

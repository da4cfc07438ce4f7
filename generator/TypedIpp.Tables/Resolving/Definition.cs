using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>A dictionary that remembers the order of insertion, on which the output depends.</summary>
internal sealed class OrderedMap<T>
    where T : class
{
    private readonly Dictionary<string, T> _byName = new(StringComparer.Ordinal);
    private readonly List<T> _inOrder = [];

    public IReadOnlyList<T> Values => _inOrder;

    public T? Find(string name) => _byName.TryGetValue(name, out var value) ? value : null;

    public T GetOrAdd(string name, Func<T> create)
    {
        if (!_byName.TryGetValue(name, out var value))
            _inOrder.Add(_byName[name] = value = create());
        return value;
    }
}

/// <summary>Something registered, merged from all the rows that speak of it.</summary>
/// <param name="name">Its IPP name.</param>
/// <param name="position">Its first row.</param>
/// <param name="seniority">The index of the table that introduced it.</param>
internal abstract class Registration(string name, Position position, int seniority)
{
    private int _lastTable = -1;

    public string Name => name;

    public Position Position => position;

    public int Seniority => seniority;

    public Lifecycle Lifecycle { get; set; }

    public string Reference { get; set; } = "";

    /// <summary>The link at the top of the template that gave the reference.</summary>
    public string? Source { get; set; }

    /// <summary>
    /// Takes a row's standing and reference. Returns true if the row replaces what earlier tables said, and false if it adds
    /// to it: as an extension does, and any further row of the same table.
    /// </summary>
    public bool Note(Row row, int table, string? source)
    {
        var standing =
            row.Marks.HasFlag(Marks.Obsolete) ? Lifecycle.Obsolete
            : row.Marks.HasFlag(Marks.Deprecated) ? Lifecycle.Deprecated
            : row.Marks.HasFlag(Marks.UnderReview) ? Lifecycle.UnderReview
            : Lifecycle.Current;
        var replaces = _lastTable < 0 || (_lastTable != table && !row.Marks.HasFlag(Marks.Extension));
        var retires = standing >= Lifecycle.Deprecated && standing > Lifecycle;
        if (row.References.Count > 0 && (replaces || retires || Reference.Length == 0))
            (Reference, Source) = (row.References[0], source);
        if (replaces || retires || (Lifecycle == Lifecycle.UnderReview && standing == Lifecycle.Current))
            Lifecycle = standing;

        _lastTable = table;
        return replaces;
    }
}

/// <summary>An attribute or member.</summary>
internal sealed class Definition(string name, Position position, int seniority, Syntax syntax)
    : Registration(name, position, seniority)
{
    public Syntax Syntax { get; set; } = syntax;

    public OrderedMap<Definition> Members { get; } = new();

    public List<Link> Links { get; } = [];

    public bool IsCollection => Syntax.Allows(Kind.Collection);

    public Definition CopyWith(string newName, Syntax newSyntax) =>
        new(newName, Position, Seniority, newSyntax)
        {
            Lifecycle = Lifecycle,
            Reference = Reference,
            Source = Source,
        };
}

/// <summary>A keyword, enum, operation or status code.</summary>
internal sealed class ValueDefinition(string name, Position position, int seniority)
    : Registration(name, position, seniority)
{
    public int? Number { get; set; }

    public string Category { get; set; } = "";
}

/// <summary>The values and links that are listed under one attribute's name.</summary>
internal sealed class ValueList(string name, Position position, int seniority) : Registration(name, position, seniority)
{
    public OrderedMap<ValueDefinition> Values { get; } = new();

    public List<(Link Link, int Seniority)> Links { get; } = [];
}

using System.Collections.Concurrent;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Analyzers.Symbols;

/// <summary>A model with its C# names. It holds no symbol, so it lives on from one compilation to the next.</summary>
internal sealed class NamedModel
{
    private const int MostCached = 8;

    private static readonly ConcurrentDictionary<string, NamedModel> ByDescription = new(StringComparer.Ordinal);

    private readonly Model _model;
    private readonly HashSet<string> _typeNames;
    private readonly ConcurrentDictionary<string, NamedShape?> _shapes = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, Dictionary<string, string>> _keywords = new(StringComparer.Ordinal);

    // Kept, so that a look-up does not allocate a delegate.
    private readonly Func<string, NamedShape?> _readShape;
    private readonly Func<string, Dictionary<string, string>> _readKeywords;

    private NamedModel(string description)
    {
        _model = new Model(description);
        _typeNames = new(_model.TypeNames(), StringComparer.Ordinal);
        _readShape = ReadShape;
        _readKeywords = ReadKeywords;
    }

    /// <summary>Returns null for a description in a later format. The analyzer is silent about such a model.</summary>
    public static NamedModel? For(string description)
    {
        if (!description.StartsWith(Conventions.DescriptionHeader + "\n", StringComparison.Ordinal))
            return null;

        // Each edit to a table makes another model.
        if (ByDescription.Count > MostCached)
            ByDescription.Clear();
        return ByDescription.GetOrAdd(description, static text => new NamedModel(text));
    }

    public static string IdentifierOf(RegisteredValue value) =>
        value.IrregularIdentifier ?? Identifiers.From(value.Name);

    public bool Declares(string typeName) => _typeNames.Contains(typeName);

    public NamedShape? FindShape(string typeName) => _shapes.GetOrAdd(typeName, _readShape);

    /// <summary>The keyword behind a static member: <c>one-sided</c> for <c>Sides.OneSided</c>.</summary>
    public string? FindKeyword(string typeName, string member)
    {
        var keywordsByMember = _keywords.GetOrAdd(typeName, _readKeywords);
        keywordsByMember.TryGetValue(member, out var keyword);
        return keyword;
    }

    private NamedShape? ReadShape(string typeName)
    {
        if (_model.FindShape(typeName) is not { } shape)
            return null;
        return new NamedShape(this, shape);
    }

    private Dictionary<string, string> ReadKeywords(string typeName)
    {
        var values = _model.FindValues(typeName)?.All ?? [];
        return values.ToDictionary(IdentifierOf, value => value.Name, StringComparer.Ordinal);
    }
}

#if NET
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Json;

/// <summary>Finds a shape's attributes by their IPP names and by their C# names.</summary>
internal sealed class JsonShape
{
    private const string SuffixMark = "As";
    private const int LettersPerTypo = 2;
    private const int MostTypos = 2;

    private static readonly ConditionalWeakTable<Shape, JsonShape> Known = [];

    private readonly Shape _shape;
    private readonly Dictionary<string, (Field Field, string Alias)> _byAlias = [];
    private readonly ConcurrentDictionary<string, JsonField> _byName = [];

    private JsonShape(Shape shape)
    {
        _shape = shape;
        foreach (var described in shape.Fields)
            _byAlias.TryAdd(Spelling.Plain(described.Name), (described, described.Name));

        foreach (var described in shape.Fields)
        {
            foreach (var property in described.IrregularProperties.Prepend(described.Property))
                _byAlias.TryAdd(Spelling.Plain(property), (described, property));
        }
    }

    public string Title => _shape.TypeName;

    /// <summary>Null stands for attributes that no table describes.</summary>
    public static JsonShape? Of(Shape? shape)
    {
        if (shape is null)
            return null;

        return Known.GetValue(shape, static shape => new JsonShape(shape));
    }

    public JsonField? Find(string name)
    {
        if (_byName.TryGetValue(name, out var known))
            return known;
        if (_shape.Find(name) is not { } described)
            return null;

        return _byName.GetOrAdd(name, new JsonField(described, described.Syntax));
    }

    public JsonField? FindByAlias(string alias)
    {
        if (!_byAlias.TryGetValue(Spelling.Plain(alias), out var found))
            return null;
        if (SyntaxNamedBy(found.Alias, found.Field) is { } narrowed)
            return new JsonField(found.Field, narrowed);

        return Find(found.Field.Name);
    }

    /// <summary>
    /// The attribute, unless a model without it would take its name for another's: a vendor's "OutputBin" is also the
    /// C# name of "output-bin".
    /// </summary>
    public JsonField? FindUnmistakable(string name)
    {
        var found = Find(name);
        if (found is null || FindByAlias(name)?.Name != name)
            return null;

        return found;
    }

    /// <summary>The end of a sentence that suggests the attribute which a name resembles, if there is one.</summary>
    public string HintFor(string name)
    {
        // An unknown name is refused anyway, so a bolder guess than usual costs nothing: "copys" is two typos away.
        var plain = Spelling.Plain(name);
        var allowedTypos = Math.Min(plain.Length / LettersPerTypo, MostTypos);
        var nearest = Spelling.Nearest(plain, _byAlias.Keys, allowedTypos);
        if (nearest is null)
            return "";

        return $" (did you mean {Wording.Quote(_byAlias[nearest].Field.Name)}?)";
    }

    /// <summary>An attribute's place among those that must come first. All others share the last place.</summary>
    public int RankOf(IppAttribute attribute)
    {
        var rank = Array.IndexOf(_shape.Leading ?? [], attribute.Name);
        return rank < 0 ? int.MaxValue : rank;
    }

    /// <summary>The one syntax of a union that a property's suffix picks, as "AsEnum" does; or null.</summary>
    private static Syntax? SyntaxNamedBy(string property, Field described)
    {
        var stem = described.Property + SuffixMark;
        if (!property.StartsWith(stem, StringComparison.Ordinal))
            return null;

        var isUriText = property.Contains(Conventions.UriTextSuffix, StringComparison.Ordinal);
        var kind = isUriText ? Kind.Uri : Kinds.Parse(property[stem.Length..]);

        // The property for keywords takes names too.
        if (kind == Kind.Keyword || described.Syntax.Find(kind) is not { } alternative)
            return null;

        return new Syntax(described.Syntax.IsSet, [alternative]);
    }
}
#endif

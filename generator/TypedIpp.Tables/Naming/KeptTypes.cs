using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>Finds the type that a row under "Kept names" means, and brings it back if the tables have lost it.</summary>
internal sealed class KeptTypes(
    Catalog catalog,
    List<ShapeDraft> shapes,
    List<ValueFamily> families,
    ICollection<Problem> problems
)
{
    private readonly Dictionary<string, TypeDraft> _byName = shapes
        .Where(shape => shape.HasClass)
        .Concat<TypeDraft>(families)
        .ToDictionary(type => type.TypeName, StringComparer.Ordinal);

    public IEnumerable<string> Names => _byName.Keys;

    public TypeDraft? Find(string name)
    {
        _byName.TryGetValue(name, out var type);
        return type;
    }

    /// <summary>Reports the row, and returns null, if it gives no type whose members can be kept.</summary>
    public TypeDraft? Keep(Row row)
    {
        var words = KeptRow.Parse(row, hasPrefix: true);
        var isType = words is { Prefix: KeptRow.Class or KeptRow.Keyword or KeptRow.Enum };
        if (!isType || words is not { Identifier: null, ElementType: null } || !KeptRow.IsIdentifier(words.Name))
            return Refuse(Cause.BadRow, row, "expected \"class\", \"keyword\" or \"enum\", and the name of a type");

        var holder = Find(words.Name);
        if (holder is ShapeDraft { Kind: ShapeKind.Message })
            return Refuse(Cause.BadRow, row, "a request keeps its groups through \"Request layouts:\"");
        if (holder is not null && SortOf(holder) == words.Prefix)
            return holder;

        var isFixed = holder is ShapeDraft { Kind: not ShapeKind.Collection };
        if (isFixed || ReservedNames.Types.Contains(words.Name))
            return Refuse(Cause.NameClash, row, $"the name {words.Name} belongs to another type");

        return Restore(row, words, holder);
    }

    private static string SortOf(TypeDraft type) =>
        type switch
        {
            ValueFamily { Kind: Kind.Enum } => KeptRow.Enum,
            ValueFamily => KeptRow.Keyword,
            _ => KeptRow.Class,
        };

    private TypeDraft? Restore(Row row, KeptRow words, TypeDraft? holder)
    {
        if (!RowText.IsWord(row.Detail))
        {
            var hint = Spelling.Hint(words.Name, Names);
            var reason = $"there is no {words.Prefix} {words.Name}, and the row has no IPP name in brackets{hint}";
            return Refuse(Cause.UnknownName, row, reason);
        }

        var baseClass = Find(words.BaseType ?? "") as ShapeDraft;
        if (words.BaseType is not null && baseClass?.Kind != ShapeKind.Members)
            return Refuse(Cause.UnknownName, row, $"{words.BaseType} is no base class");

        if (holder is not null)
            MoveAside(holder);

        TypeDraft type = words.Prefix == KeptRow.Class ? AddClass(row, baseClass) : AddFamily(row, words);
        type.TypeName = words.Name;
        _byName[words.Name] = type;
        return type;
    }

    /// <summary>Renames a type as if it had been the second of its IPP name, as in <c>PowerStateEnum</c>.</summary>
    private void MoveAside(TypeDraft type)
    {
        var qualifier = type is ValueFamily family ? family.Kind : Kind.Collection;
        var name = type.TypeName + qualifier;
        while (_byName.ContainsKey(name))
            name += "_";

        type.TypeName = name;
        _byName[name] = type;
    }

    private ShapeDraft AddClass(Row row, ShapeDraft? baseClass)
    {
        var shape = new ShapeDraft(row.Detail, row.Detail, ShapeKind.Collection, Side.Description)
        {
            Position = row.Position,
            Citation = catalog.Cite(row.FirstReference),
            Base = baseClass,
        };
        shapes.Add(shape);
        return shape;
    }

    private ValueFamily AddFamily(Row row, KeptRow words)
    {
        var owner = new ValueList(row.Detail, row.Position, seniority: 0) { Reference = row.FirstReference };
        var family = new ValueFamily(owner, words.Prefix == KeptRow.Enum ? Kind.Enum : Kind.Keyword);
        families.Add(family);
        return family;
    }

    private TypeDraft? Refuse(Cause cause, Row row, string reason)
    {
        problems.Add(cause.At(row.Position, $"{Wording.Quote(row.Name)} and the rows under it are left out: {reason}"));
        return null;
    }
}

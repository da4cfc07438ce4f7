using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>Names the members of each keyword struct and enum.</summary>
internal sealed class ValueNamer(Catalog catalog, SizeConvention sizes, ICollection<Problem> problems)
{
    /// <summary>Finishes the values of a syntax that have everyday words. Only the description lists them.</summary>
    public static ValueTypeModel FinishLabels(Kind syntax, OrderedMap<ValueDefinition> labels)
    {
        var name = Core.Schema.Model.NameOfValues(syntax);
        var values = labels.InOrder.Select(label => ToModel(label, Identifiers.From(label.Name), Citation.None));
        return new ValueTypeModel(name, syntax.Spelling(), IsEnum: false, Citation.None, values.ToEquatable());
    }

    public ValueTypeModel Finish(ValueFamily family)
    {
        // Some registered values differ only in punctuation. A user cannot change that, so a clash is only a note.
        var scope = new NameScope(ReservedMembersOf(family), problems, Cause.Note);
        var oldestFirst = family
            .Values.InOrder.OrderByDescending(value => family.KeptIdentifiers.ContainsKey(value.Name))
            .ThenBy(value => value.Seniority)
            .ThenBy(value => value.Name, StringComparer.Ordinal);

        var named = new List<ValueModel>();
        foreach (var value in oldestFirst)
        {
            family.KeptIdentifiers.TryGetValue(value.Name, out var kept);
            var identifier = scope.Claim(kept ?? Identifiers.From(value.Name), value.Name, value.Position);
            named.Add(ToModel(value, identifier, catalog.Cite(value)));
        }

        // Where a kept enum shares its number with a registered one, messages use the first.
        var isEnum = family.Kind == Kind.Enum;
        var values = named
            .OrderBy(value => value.Number)
            .ThenBy(value => isEnum && family.KeptIdentifiers.ContainsKey(value.Name))
            .ThenBy(value => value.Name, StringComparer.Ordinal)
            .ToEquatable();
        return new ValueTypeModel(family.TypeName, family.Owner.Name, isEnum, Cite(family, values), values)
        {
            Meaning = family.Meaning,
            IsFlags = family.IsFlags,
        };
    }

    private static ValueModel ToModel(ValueDefinition value, string identifier, Citation citation) =>
        new(value.Name, identifier, value.Number, value.Lifecycle, citation)
        {
            EverydayWords = value.EverydayWords.ToEquatable(),
        };

    private IEnumerable<string> ReservedMembersOf(ValueFamily family)
    {
        if (family.Kind == Kind.Enum)
            return [];

        return [.. ReservedNames.KeywordMembers, family.TypeName, .. sizes.ReservedMembersOf(family.Owner.Name)];
    }

    /// <summary>A list without a reference of its own takes that of its first value.</summary>
    private Citation Cite(ValueFamily family, EquatableArray<ValueModel> values)
    {
        if (family.Owner.Reference.Length == 0 && values.Count > 0)
            return values[0].Citation;

        return catalog.Cite(family.Owner);
    }
}

using TypedIpp.Core.Rules;

namespace TypedIpp.Tables.Resolving;

/// <summary>Marks the enums of the attributes that <c>format flags</c> rules name.</summary>
internal static class FlagsMarker
{
    public static void Mark(IEnumerable<ShapeDraft> shapes)
    {
        foreach (var shape in shapes)
        {
            var terms = shape.Rules.Where(SaysFlags).SelectMany(rule => rule.Terms);
            var families = terms.Select(term => FindField(shape, term)?.Enums).OfType<ValueFamily>();
            foreach (var family in families)
                family.IsFlags = true;
        }
    }

    private static bool SaysFlags(Rule rule) => rule is { Kind: RuleKind.Format, Argument: RuleFormats.Flags };

    private static FieldDraft? FindField(ShapeDraft shape, Term term)
    {
        var field = shape.Find(term.Path[0]);
        foreach (var step in term.Path.Skip(1))
            field = field?.Members?.Find(step);

        return field;
    }
}

using System.Text.RegularExpressions;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Resolving;

/// <summary>Gathers the addresses that messages cite in the place of labels which nobody could look up.</summary>
internal static class AddressCollector
{
    /// <summary>Matches "RFC8011" and "PWG5100.3-2001", but not "DEPURI" or "PWG5100.TRUSTNOONE".</summary>
    private static readonly Regex StandardNumber = new(@"^(PWG|RFC|STD)[\d.-]+$", RegexOptions.CultureInvariant);

    public static EquatableArray<Citation> Collect(
        Catalog catalog,
        IReadOnlyList<ShapeDraft> shapes,
        IReadOnlyList<ValueFamily> families
    )
    {
        var attributes = shapes.SelectMany(shape => shape.Fields.InOrder).Select(field => field.Definition);
        var values = families.SelectMany(family => family.Values.InOrder);
        var retiredValues = values.Where(value => value.Lifecycle >= Lifecycle.Deprecated);
        var ruleReferences = shapes.SelectMany(shape => shape.Rules).Select(rule => rule.Reference).Distinct();

        return attributes
            .Concat<Registration>(retiredValues)
            .Select(catalog.Cite)
            .Concat(ruleReferences.Select(catalog.Cite))
            .Where(citation => citation.Address is not null)
            .GroupBy(citation => citation.Reference)
            .Where(same => IsMereLabel(same.Key))
            .Select(same => same.First())
            .OrderBy(citation => citation.Reference, StringComparer.Ordinal)
            .ToEquatable();
    }

    // A reference with a section is to a document that its readers know.
    private static bool IsMereLabel(string reference) =>
        reference.Length > 0 && !reference.Contains(" ") && !StandardNumber.IsMatch(reference);
}

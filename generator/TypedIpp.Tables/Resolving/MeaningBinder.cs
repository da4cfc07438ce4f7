using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>Gives each sentence under "Meanings:" to the attribute or member that its row names.</summary>
internal sealed class MeaningBinder(IReadOnlyList<ShapeDraft> shapes, Grouping grouping, ICollection<Problem> problems)
{
    private const char PatternMark = '*';

    private readonly ILookup<string, FieldDraft> _attributes = shapes
        .Where(shape => shape.Kind is ShapeKind.Group or ShapeKind.Members)
        .SelectMany(shape => shape.Fields.InOrder)
        .ToLookup(field => field.Name, StringComparer.Ordinal);

    private readonly List<FieldDraft> _describedAttributes = [];
    private readonly List<FieldDraft> _describedMembers = [];
    private readonly Dictionary<string, string> _openingsBySuffix = new(StringComparer.Ordinal);

    public void Bind(IEnumerable<Layer> layers, IEnumerable<ValueFamily> families)
    {
        foreach (var layer in layers)
        {
            foreach (var row in layer.Table.RowsOf(SectionKind.Meanings))
                BindTopRow(layer, row);
        }

        var spreader = new MeaningSpreader([.. _describedAttributes, .. _describedMembers], grouping);
        spreader.ToReusedMembers(shapes);
        spreader.ToTwins(_attributes.SelectMany(namesakes => namesakes), _openingsBySuffix);
        spreader.ToTypes(shapes, families);
    }

    private static IEnumerable<FieldDraft> MembersOf(FieldDraft[] collections) =>
        collections.SelectMany(collection => collection.Members?.AllFields ?? []);

    private static string WithFullStop(string sentence)
    {
        var text = sentence.TrimEnd('"', '\'', ')', '\u201D', '\u2019');
        var isEnded = text is [.., '.' or '!' or '?' or ':' or '\u3002'];
        return isEnded ? sentence : sentence + ".";
    }

    private void BindTopRow(Layer layer, Row row)
    {
        if (row.Name[0] != PatternMark)
        {
            BindRow(layer, row, parents: null);
            return;
        }

        var suffix = row.Name.Substring(1);
        var isSuffix = grouping.Convention("suffixes").Contains(suffix);
        if (isSuffix && row.Detail.Length > 0 && row.Children.Count == 0)
        {
            _openingsBySuffix[suffix] = WithFullStop(row.Detail);
            return;
        }

        Report(row, "expected a known suffix and a sentence, as in \"*-default: ...\", with no rows under it");
    }

    /// <param name="layer">The table that has the row.</param>
    /// <param name="row">The row.</param>
    /// <param name="parents">What the row above it names, or null if it is not indented.</param>
    private void BindRow(Layer layer, Row row, FieldDraft[]? parents)
    {
        var steps = row.Name.Split('/');
        var fields = parents;
        foreach (var step in steps)
        {
            var found = Find(step, fields);
            if (found.Length == 0)
            {
                ReportUnknown(layer, row, step, fields);
                return;
            }

            fields = found;
        }

        var isMember = parents is not null || steps.Length > 1;
        if (row.Detail.Length > 0)
            Describe(fields ?? [], row.Detail, isMember);
        else if (row.Children.Count == 0)
            problems.Add(Cause.BadRow.At(row.Position, "this row has no sentence; expected \"name: sentence\""));

        foreach (var child in row.Children)
            BindRow(layer, child, fields);
    }

    private void Describe(FieldDraft[] fields, string sentence, bool isMember)
    {
        foreach (var field in fields)
            field.Meaning = WithFullStop(sentence);

        var described = isMember ? _describedMembers : _describedAttributes;
        described.AddRange(fields);
    }

    /// <summary>An attribute is found once in each group that has it.</summary>
    private FieldDraft[] Find(string name, FieldDraft[]? parents)
    {
        if (parents is null)
            return _attributes[name].ToArray();

        return parents.Select(parent => parent.Members?.Find(name)).OfType<FieldDraft>().Distinct().ToArray();
    }

    private void ReportUnknown(Layer layer, Row row, string name, FieldDraft[]? parents)
    {
        var reason = "is no attribute";
        var candidates = _attributes.Select(namesakes => namesakes.Key);
        if (parents is not null)
        {
            reason = $"is no member of {Wording.Quote(parents[0].Name)}";
            candidates = MembersOf(parents).Select(member => member.Name);
        }

        // An older registry lacks hundreds of the built-in names, and nobody would see those hints.
        var hint = layer.Role == Role.Amendment ? "" : SpellingHints.For(name, candidates, problems);
        Report(row, $"{Wording.Quote(name)} {reason}{hint}");
    }

    private void Report(Row row, string reason) =>
        problems.Add(Cause.UnknownName.At(row.Position, $"this meaning is left out: {reason}"));
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Gives values their everyday words. A word belongs to the value, and so holds for every attribute that shares it.
/// </summary>
internal sealed class WordBinder(IReadOnlyList<ShapeDraft> shapes, ICollection<Problem> problems)
{
    private readonly FieldDraft[] _attributes = shapes
        .SelectMany(shape => shape.Fields.InOrder)
        .Where(field => (field.Keywords ?? field.Enums) is not null || LabelSyntaxOf(field) != Kind.None)
        .ToArray();

    /// <summary>The values that have words but no registration in IPP, such as media types, by their syntax.</summary>
    public SortedDictionary<Kind, OrderedMap<ValueDefinition>> Labels { get; } = [];

    public void Bind(Layer layer)
    {
        foreach (var row in layer.Table.RowsOf(SectionKind.EverydayWords))
        {
            var attribute = Array.Find(_attributes, candidate => candidate.Name == row.Name);
            if (attribute is null)
            {
                var hint = Spelling.Hint(row.Name, _attributes.Select(candidate => candidate.Name));
                Report(
                    Cause.UnknownName,
                    row,
                    $"{Wording.Quote(row.Name)} is no attribute with a choice of values{hint}"
                );
                continue;
            }

            foreach (var valueRow in row.Children)
                BindValue(attribute, valueRow);
        }
    }

    private static Kind LabelSyntaxOf(FieldDraft attribute) =>
        attribute.Syntax.Alternatives.Select(alternative => alternative.Kind).FirstOrDefault(Kinds.IsForeignLabel);

    private void BindValue(FieldDraft attribute, Row row)
    {
        var words = row.Detail.Split(',').Select(Spelling.Plain).Where(word => word.Length > 0).Distinct().ToArray();
        if (words.Length == 0)
        {
            Report(Cause.BadRow, row, "expected \"value (word, word)\"");
            return;
        }

        var values = (attribute.Keywords ?? attribute.Enums)?.Values ?? LabelsWith(row, LabelSyntaxOf(attribute));
        if (values.Find(row.Name) is not { } meant)
        {
            var hint = Spelling.Hint(row.Name, values.InOrder.Select(value => value.Name));
            Report(
                Cause.UnknownName,
                row,
                $"{Wording.Quote(row.Name)} is no value of {Wording.Quote(attribute.Name)}{hint}"
            );
            return;
        }

        // A word has one meaning, and the later row wins.
        foreach (var value in values.InOrder)
            value.EverydayWords.RemoveAll(words.Contains);

        meant.EverydayWords.AddRange(words);
    }

    /// <summary>The labels of a syntax, with the row's among them if it is well formed.</summary>
    private OrderedMap<ValueDefinition> LabelsWith(Row row, Kind syntax)
    {
        if (!Labels.TryGetValue(syntax, out var labels))
        {
            labels = new OrderedMap<ValueDefinition>();
            Labels.Add(syntax, labels);
        }

        if (Grammar.Expectation(syntax, row.Name) is null)
            labels.AddIfNew(row.Name, new ValueDefinition(row.Name, row.Position, seniority: 0));

        return labels;
    }

    private void Report(Cause cause, Row row, string reason) =>
        problems.Add(cause.At(row.Position, $"these words are left out: {reason}"));
}

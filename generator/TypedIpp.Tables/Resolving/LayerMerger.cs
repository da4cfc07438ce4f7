using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>Merges the rows of one table into a catalog, which holds the tables before it.</summary>
internal sealed class LayerMerger(Catalog catalog, Layer layer, int seniority, ICollection<Problem> problems)
{
    private bool IsAmendment => layer.Role == Role.Amendment;

    public void Merge()
    {
        foreach (var section in layer.Table.Sections)
        {
            if (section.Kind == SectionKind.Attributes)
            {
                AddAttributes(section);
                continue;
            }

            foreach (var row in section.Rows)
                AddRow(section.Kind, row);
        }
    }

    private void AddRow(SectionKind kind, Row row)
    {
        switch (kind)
        {
            case SectionKind.Keywords:
                AddValueList(catalog.Keywords, row);
                break;
            case SectionKind.Enums:
                AddValueList(catalog.Enums, row);
                break;
            case SectionKind.StatusCodes:
                AddStatusCode(row);
                break;
            case SectionKind.Operations:
                AddOperation(row);
                break;
            case SectionKind.References:
                AddReference(row);
                break;
        }
    }

    private void AddAttributes(Section section)
    {
        var sectionName = catalog.Grouping.FindSection(section.Subject);
        if (sectionName is null)
        {
            ReportUnknownSection(section);
            return;
        }

        var attributes = catalog.AttributesOf(sectionName);
        IEnumerable<Row> rows = section.Rows;
        if (layer.Role == Role.Addition)
            rows = new Indentation(attributes, catalog.Grouping, problems).Restore(section);

        foreach (var row in rows)
            AddAttribute(attributes, row, parent: null);
    }

    private void AddAttribute(OrderedMap<Definition> siblings, Row writtenRow, Definition? parent)
    {
        var row = catalog.Errata.Mend(writtenRow, parent?.Name);
        if (row.IsLink)
        {
            parent?.Links.Add(LinkParser.Parse(row, seniority));
            return;
        }

        // An amendment may extend an attribute that exists, or define one that does not. It never overrides.
        var exists = siblings.Contains(row.Name);
        var isExtension = row.Marks.HasFlag(Marks.Extension);
        if (IsAmendment && isExtension && !exists)
            return;

        var keepsEarlierDefinition = IsAmendment && exists && !isExtension;
        if (!keepsEarlierDefinition)
            Define(siblings, row);

        AddMembers(siblings.Find(row.Name), row);
    }

    private void Define(OrderedMap<Definition> siblings, Row row)
    {
        var syntax = ReadSyntax(row);
        if (syntax is null)
            return;

        var definition = siblings.GetOrAdd(row.Name, () => new Definition(row.Name, row.Position, seniority, syntax));
        if (definition.IsReplacedBy(row, seniority))
        {
            definition.Syntax = syntax;
            definition.IsFromAddition = layer.Role == Role.Addition;
        }
        else
        {
            definition.Syntax = definition.Syntax.Widen(syntax);
        }

        MergeInto(definition, row);
    }

    private void AddMembers(Definition? parent, Row parentRow)
    {
        foreach (var row in parentRow.Children)
        {
            if (parent is { IsCollection: true })
            {
                AddAttribute(parent.Members, row, parent);
                continue;
            }

            var reason = $"it is indented under {Wording.Quote(parentRow.Name)}, which is no collection";
            problems.Add(Cause.BadRow.At(row.Position, $"{Wording.Quote(row.Name)} is left out: {reason}"));
        }
    }

    private Syntax? ReadSyntax(Row row)
    {
        var syntax = SyntaxParser.Parse(row.Detail, out var fault);
        if (fault is not null)
        {
            var position = row.DetailPosition.Shifted(fault.Offset);
            problems.Add(Cause.BadSyntax.At(position, $"{Wording.Quote(row.Name)} is left out: {fault.Message}"));
            return syntax;
        }

        var hasStrayBracket = TemplateLines.OpenBrackets(row.Detail) != 0 || row.Detail.IndexOf(']') >= 0;
        if (hasStrayBracket)
        {
            var message = $"the brackets of {Wording.Quote(row.Name)} do not pair up; its syntax is read as {syntax}";
            problems.Add(Cause.Note.At(row.DetailPosition, message));
        }

        return syntax;
    }

    /// <summary>Adds a row that names an attribute, and the values and links that are indented under it.</summary>
    private void AddValueList(OrderedMap<ValueList> lists, Row listRow)
    {
        var list = lists.GetOrAdd(listRow.Name, () => new ValueList(listRow.Name, listRow.Position, seniority));
        if (list.Reference.Length == 0)
            MergeInto(list, listRow);

        foreach (var writtenRow in listRow.Children)
        {
            var row = catalog.Errata.Mend(writtenRow, listRow.Name);
            if (row.IsLink)
                list.Links.Add(LinkParser.Parse(row, seniority));
            else
                AddValue(list, row, listRow.FirstReference);
        }
    }

    private void AddValue(ValueList list, Row row, string listReference)
    {
        var number = RowText.ParseNumber(row.Number);
        var name = row.Name;

        // A row that only retires an enum may give just its number.
        if (name.Length == 0)
            name = list.Values.InOrder.FirstOrDefault(known => known.Number == number)?.Name;

        if (name is null)
        {
            var message = $"{Wording.Quote(list.Name)} has no value {row.Number}";
            problems.Add(Cause.UnknownName.At(row.Position, message));
            return;
        }

        // An amendment fills gaps: it adds a value that is missing, or completes one that has no reference.
        var value = list.Values.Find(name);
        if (IsAmendment && value is not null && value.Reference.Length > 0)
            return;

        if (value is null)
        {
            value = new ValueDefinition(name, row.Position, seniority) { Reference = listReference };
            list.Values.AddIfNew(name, value);
        }

        MergeInto(value, row);
        value.Number = number;
        if (row.Detail.Length > 0)
            value.Category = row.Detail;
    }

    /// <summary>Status codes are kept as the enums of an imaginary attribute.</summary>
    private void AddStatusCode(Row row)
    {
        var listRow = new Row(row.Position, Catalog.StatusCodes) { Children = new([row]) };
        AddValueList(catalog.Enums, listRow);
    }

    private void AddOperation(Row row)
    {
        if (row.Marks.HasFlag(Marks.Extension))
            return;

        var operations = catalog.Operations;
        var operation = operations.GetOrAdd(row.Name, () => new ValueDefinition(row.Name, row.Position, seniority));
        MergeInto(operation, row);
    }

    private void AddReference(Row row)
    {
        if (IsAmendment && catalog.Bibliography.Contains(row.Name))
            return;

        catalog.Bibliography.Set(label: row.Name, address: row.Detail);
    }

    private void MergeInto(Registration registration, Row row) =>
        registration.Merge(row, seniority, layer.Table.Source);

    private void ReportUnknownSection(Section section)
    {
        var known = catalog.Grouping.Sections;
        var hint = Spelling.Hint(section.Subject, known);
        if (hint.Length == 0)
            hint = $"; the groups are {Wording.List(known, "and")}";

        var reason = $"{Wording.Quote(section.Subject)} is not an attribute group{hint}";
        problems.Add(Cause.UnknownName.At(section.Position, $"the rows under this heading are left out: {reason}"));
    }
}

using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>Nests the rows of a section: each goes under the nearest row above it that is indented less.</summary>
internal sealed class RowOutline(TableBuilder table, SectionBuilder section)
{
    /// <summary>The rows that the next one may be indented under, outermost first.</summary>
    private readonly List<OpenRow> _open = [];

    /// <summary>How many rows the latest one is nested in.</summary>
    public int Depth => _open.Count - 1;

    private OpenRow Innermost => _open[_open.Count - 1];

    public void Add(Row row, int indent)
    {
        if (row.IsLink)
        {
            // A link always belongs to a collection, even where its indentation is lost.
            CloseRows(indent, keep: 1);
            AddToInnermost(row);
            return;
        }

        CloseRows(indent, keep: 0);
        var builder = _open.Count == 0 ? AddToSection(row) : AddToInnermost(row);
        _open.Add(new OpenRow(indent, builder));
    }

    /// <summary>Notes a row that was left out, so that its members do not go to the row above it.</summary>
    public void AddRejected(int indent)
    {
        CloseRows(indent, keep: 0);
        _open.Add(new OpenRow(indent, Builder: null));
    }

    /// <summary>Closes the rows with this indentation or more, except the <paramref name="keep"/> outermost.</summary>
    private void CloseRows(int indent, int keep)
    {
        while (_open.Count > keep && Innermost.Indent >= indent)
            _open.RemoveAt(_open.Count - 1);
    }

    private RowBuilder AddToSection(Row row)
    {
        var builder = new RowBuilder(row);
        section.Rows.Add(builder);
        return builder;
    }

    /// <summary>Reports the row, and returns null, if it has no parent or its parent was left out.</summary>
    private RowBuilder? AddToInnermost(Row row)
    {
        if (_open.Count == 0 || Innermost.Builder is not { } parent)
        {
            table.Report(
                Cause.BadRow,
                row.Position,
                $"{Wording.Quote(row.Name)} is left out, because no usable collection stands above it"
            );
            return null;
        }

        var builder = new RowBuilder(row);
        parent.Children.Add(builder);
        return builder;
    }

    /// <summary>A row that can still get members. It has no builder if it was left out.</summary>
    private readonly record struct OpenRow(int Indent, RowBuilder? Builder);
}

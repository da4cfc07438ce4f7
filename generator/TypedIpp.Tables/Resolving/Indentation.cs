using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Puts members back under their collections where pasting has flattened a section. It goes by what the earlier tables
/// know, and says so where they know too little.
/// </summary>
/// <param name="known">The section's attributes so far.</param>
/// <param name="grouping">For the relatives of a collection, such as its "-default".</param>
/// <param name="problems">Where doubts are reported.</param>
internal sealed class Indentation(OrderedMap<Definition> known, Grouping grouping, ICollection<Problem> problems)
{
    public IEnumerable<Row> Restore(Section section)
    {
        if (section.Rows.Any(row => row.Children.Any(child => !child.IsLink)))
            return section.Rows;

        // In plain text, rows that are flush with each other may simply have no members. Here some are known only as members.
        var pairs = section.Rows.Zip(section.Rows.Skip(1), (parent, row) => (Parent: parent, Row: row)).ToArray();
        if (
            !section.HasLostIndentation
            && !pairs.Any(pair =>
                known.Find(pair.Row.Name) is null
                && known.Find(pair.Parent.Name)?.Members.Find(pair.Row.Name) is not null
            )
        )
        {
            foreach (
                var (parent, row) in pairs.Where(pair =>
                    IsNewCollection(pair.Parent) && IsNew(pair.Row) && FirstWord(pair.Parent) != FirstWord(pair.Row)
                )
            )
            {
                ReportDoubt(row, parent);
            }

            return section.Rows;
        }

        var rows = new List<RowBuilder>();
        var open = new List<(RowBuilder Builder, Definition? Definition)>();
        foreach (var row in section.Rows)
            Place(row, rows, open);
        return rows.Select(row => row.Build());
    }

    private static string FirstWord(Row row) => row.Name.Split('-')[0];

    private static bool IsCollection(Row row) => SyntaxParser.Parse(row.Detail, out _)?.Allows(Kind.Collection) == true;

    private void Place(Row row, List<RowBuilder> rows, List<(RowBuilder Builder, Definition? Definition)> open)
    {
        var builder = new RowBuilder(row);
        builder.Children.AddRange(row.Children.Select(link => new RowBuilder(link)));

        // The innermost collection that is known to have this member, and has not had it yet.
        var depth = open.FindLastIndex(parent =>
            parent.Definition?.Members.Find(row.Name) is not null
            && !parent.Builder.Children.Exists(child => child.Row.Name == row.Name)
        );
        if (depth < 0 && open.Count > 0 && IsNew(row))
            ReportDoubt(row, open[0].Builder.Row);

        var definition = depth < 0 ? known.Find(row.Name) : open[depth].Definition!.Members.Find(row.Name);
        (depth < 0 ? rows : open[depth].Builder.Children).Add(builder);
        open.RemoveRange(depth + 1, open.Count - depth - 1);
        if (IsCollection(row) && row.Children.Count == 0)
            open.Add((builder, definition));
    }

    private bool IsNew(Row row) => known.Find(row.Name) is null && grouping.Stem(row.Name) is null;

    private bool IsNewCollection(Row row) => IsNew(row) && row.Children.Count == 0 && IsCollection(row);

    private void ReportDoubt(Row row, Row parent) =>
        problems.Add(
            Cause.Ambiguous.At(
                row.Position,
                $"nothing shows whether {Wording.Quote(row.Name)} is a member of {Wording.Quote(parent.Name)}, so it is read as an attribute of its own; in plain text, indent the members, or put it before the collection"
            )
        );
}

using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Puts members back under their collections where pasting has flattened a section. It goes by what the earlier tables
/// know, and warns where they know too little.
/// </summary>
/// <param name="known">The section's attributes so far.</param>
/// <param name="grouping">For the relatives of a collection, such as its "-default".</param>
/// <param name="problems">Where doubts are reported.</param>
internal sealed class Indentation(OrderedMap<Definition> known, Grouping grouping, ICollection<Problem> problems)
{
    public IEnumerable<Row> Restore(Section section)
    {
        var rows = section.Rows;
        if (rows.Any(HasIndentedMembers))
            return rows;

        if (section.HasLostIndentation || HasUnindentedMember(rows))
            return Indent(rows);

        // In plain text, rows that are flush with each other may simply have no members.
        ReportPossibleMembers(rows);
        return rows;
    }

    private static bool HasIndentedMembers(Row row) => row.Children.Any(child => !child.IsLink);

    private static string FirstWord(Row row) => row.Name.Split('-')[0];

    /// <summary>Whether the rows after this one could be its members. A collection with a link borrows them.</summary>
    private static bool IsEmptyCollection(Row row)
    {
        if (row.Children.Count > 0)
            return false;

        var syntax = SyntaxParser.Parse(row.Detail, out _);
        return syntax is not null && syntax.Allows(Kind.Collection);
    }

    /// <summary>Whether some row is known only as a member of the row above it.</summary>
    private bool HasUnindentedMember(EquatableArray<Row> rows)
    {
        for (var i = 1; i < rows.Count; i++)
        {
            var name = rows[i].Name;
            var above = known.Find(rows[i - 1].Name);
            var isMemberOfAbove = above is not null && above.Members.Contains(name);
            if (isMemberOfAbove && !known.Contains(name))
                return true;
        }

        return false;
    }

    /// <summary>Warns of each new row that follows a new, empty collection and does not start like it.</summary>
    private void ReportPossibleMembers(EquatableArray<Row> rows)
    {
        for (var i = 1; i < rows.Count; i++)
        {
            var above = rows[i - 1];
            var row = rows[i];
            var followsNewCollection = IsNew(above) && IsEmptyCollection(above);
            if (followsNewCollection && IsNew(row) && FirstWord(above) != FirstWord(row))
                ReportDoubt(row, above);
        }
    }

    private IEnumerable<Row> Indent(EquatableArray<Row> rows)
    {
        var topLevel = new List<RowBuilder>();

        // The collections that the next row could belong to, the outermost first.
        var open = new List<OpenCollection>();
        foreach (var row in rows)
        {
            var builder = new RowBuilder(row);
            builder.Children.AddRange(row.Children.Select(link => new RowBuilder(link)));

            Definition? definition;
            var parentIndex = open.FindLastIndex(collection => collection.Awaits(row.Name));
            if (parentIndex >= 0)
            {
                var parent = open[parentIndex];
                parent.Builder.Children.Add(builder);
                definition = parent.FindMember(row.Name);
            }
            else
            {
                if (open.Count > 0 && IsNew(row))
                    ReportDoubt(row, open[0].Builder.Row);

                topLevel.Add(builder);
                definition = known.Find(row.Name);
            }

            // The row closes every collection that it is not in.
            var stillOpen = parentIndex + 1;
            open.RemoveRange(stillOpen, open.Count - stillOpen);
            if (IsEmptyCollection(row))
                open.Add(new OpenCollection(builder, definition));
        }

        return topLevel.Select(builder => builder.Build());
    }

    /// <summary>Whether a row is neither a known attribute nor, by its suffix, the relative of one.</summary>
    private bool IsNew(Row row) => !known.Contains(row.Name) && grouping.Stem(row.Name) is null;

    private void ReportDoubt(Row row, Row parent)
    {
        var message =
            $"nothing shows whether {Wording.Quote(row.Name)} is a member of {Wording.Quote(parent.Name)}, "
            + "so it is read as an attribute of its own; "
            + "in plain text, indent the members, or put it before the collection";
        problems.Add(Cause.Ambiguous.At(row.Position, message));
    }

    /// <summary>The row of a collection, and what the earlier tables know of it.</summary>
    private sealed record OpenCollection(RowBuilder Builder, Definition? Definition)
    {
        public Definition? FindMember(string name) => Definition?.Members.Find(name);

        /// <summary>Whether the collection is known to have a member that has not been put under it yet.</summary>
        public bool Awaits(string name)
        {
            if (FindMember(name) is null)
                return false;

            return !Builder.Children.Exists(child => child.Row.Name == name);
        }
    }
}

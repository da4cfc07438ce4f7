using TypedIpp.Core.Schema;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>Something registered, merged from all the rows that speak of it.</summary>
internal abstract class Registration(string name, Position position, int seniority)
{
    // The seniority of the table whose row was merged last.
    private int? _lastTable;

    /// <summary>Its IPP name.</summary>
    public string Name => name;

    /// <summary>Where its first row is.</summary>
    public Position Position => position;

    /// <summary>The index of the table that introduced it. The registry has 0, so lower means older.</summary>
    public int Seniority => seniority;

    public Lifecycle Lifecycle { get; set; }

    public string Reference { get; set; } = "";

    /// <summary>The web address at the top of the template that gave the reference.</summary>
    public string? Source { get; set; }

    /// <summary>
    /// Whether a row replaces what earlier tables said. An extension only adds to it, and so does any further row of
    /// the same table.
    /// </summary>
    public bool IsReplacedBy(Row row, int table)
    {
        if (_lastTable is null)
            return true;

        return _lastTable != table && !row.Marks.HasFlag(Marks.Extension);
    }

    /// <summary>Takes a row's lifecycle and reference, where they outweigh those of earlier rows.</summary>
    /// <param name="row">A row that speaks of this registration.</param>
    /// <param name="table">The seniority of the row's table.</param>
    /// <param name="source">The web address at the top of that table.</param>
    public void Merge(Row row, int table, string? source)
    {
        var lifecycle = LifecycleOf(row);
        var retires = lifecycle >= Lifecycle.Deprecated && lifecycle > Lifecycle;
        var outweighs = retires || IsReplacedBy(row, table);

        var takesReference = outweighs || Reference.Length == 0;
        if (takesReference && row.References.Count > 0)
        {
            Reference = row.FirstReference;
            Source = source;
        }

        var endsReview = Lifecycle == Lifecycle.UnderReview && lifecycle == Lifecycle.Current;
        if (outweighs || endsReview)
            Lifecycle = lifecycle;

        _lastTable = table;
    }

    private static Lifecycle LifecycleOf(Row row)
    {
        if (row.Marks.HasFlag(Marks.Obsolete))
            return Lifecycle.Obsolete;
        if (row.Marks.HasFlag(Marks.Deprecated))
            return Lifecycle.Deprecated;
        if (row.Marks.HasFlag(Marks.UnderReview))
            return Lifecycle.UnderReview;

        return Lifecycle.Current;
    }
}

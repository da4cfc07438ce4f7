namespace TypedIpp.Production;

/// <summary>A run of copies that are all alike.</summary>
internal readonly record struct Copies(int First, int Count);

/// <summary>Puts the copies of the sets in order, with the separators between them and the job's own sheets around them.</summary>
internal sealed class JobLayout
{
    private readonly Ticket _ticket;
    private readonly SheetOrder _jobSheets;
    private readonly SheetOrder _separators;
    private readonly string _separatorType;
    private readonly bool _hasBannerPage;
    private readonly SetLayout[] _sets;
    private readonly Copies[] _runs;

    public JobLayout(Ticket ticket, int[] pageCounts)
    {
        _ticket = ticket;
        _jobSheets = Order("job-sheets-col", "job-sheets");
        _separators = Order("separator-sheets");
        _separatorType = _separators.Text("separator-sheets-type", "separator-sheets") ?? "none";
        _hasBannerPage = JobSheetType == "first-print-stream-page" && pageCounts[0] > 0;

        var numbers = Enumerable.Range(1, pageCounts.Length);
        var sets = (ticket.JoinsDocuments ? [numbers] : numbers.Select(number => Enumerable.Repeat(number, 1)))
            .Select(documents => new PageSelection(ticket, pageCounts, documents, _hasBannerPage))
            .Where(pages => pages.Count > 0)
            .Select(pages => new SetLayout(ticket, pages));
        _sets = [.. ticket.IsReversed ? sets.Reverse() : sets];

        // The first copy differs from the others in having no slip sheet before it.
        var starts = ticket
            .Overrides.SelectMany(one => one.CopyBoundaries(ticket.Copies))
            .Concat(HasSlipSheets && !ticket.IsUncollated ? [1, 2] : [1])
            .Where(copy => copy >= 1 && copy <= ticket.Copies)
            .Distinct()
            .OrderBy(copy => copy)
            .Append(ticket.Copies + 1L)
            .ToArray();
        _runs = [.. starts.Zip(starts.Skip(1), (first, next) => new Copies((int)first, (int)(next - first)))];
    }

    /// <summary>The number of sets, unless sheets are uncollated: then it is that of the last sheet.</summary>
    public long? CollatedSets => _ticket.IsUncollated ? null : (long)_ticket.Copies * _sets.Length;

    private string JobSheetType => _jobSheets.Text("job-sheets") ?? "none";

    // A type that a site has named is taken for the commonest.
    private bool HasSlipSheets =>
        _separatorType is not ("none" or "start-sheet" or "end-sheet" or "both-sheets" or "wrap-sheets");

    /// <summary>Folded, each run of like copies is walked once.</summary>
    public IEnumerable<Sheet> Sheets(bool isFolded) =>
        Opening()
            .Concat(_ticket.IsUncollated ? _sets.SelectMany(set => SheetBySheet(set, isFolded)) : SetBySet(isFolded))
            .Concat(Closing());

    private static IEnumerable<Copies> Unfold(Copies run, bool isFolded) =>
        isFolded ? [run] : Enumerable.Range(run.First, run.Count).Select(copy => new Copies(copy, 1));

    private IEnumerable<Sheet> SetBySet(bool isFolded)
    {
        var (indexes, copies) = (Enumerable.Range(0, _sets.Length), _runs.SelectMany(run => Unfold(run, isFolded)));
        var order = _ticket.RepeatsDocuments
            ? from index in indexes
            from run in copies
            select (index, run, Number: ((long)index * _ticket.Copies) + run.First)
            : from run in copies
            from index in indexes
            select (index, run, Number: ((run.First - 1L) * _sets.Length) + index + 1);
        return order.SelectMany(set =>
            Separated(
                _sets[set.index].Sheets(set.run.First, isFolded).Select(sheet => sheet.In(set.Number, set.run)),
                set.Number,
                set.run.Count
            )
        );
    }

    /// <summary>Here the copies of one sheet are a set (RFC 3381 §3.1). Overrides may give some copies more sheets than others.</summary>
    private IEnumerable<Sheet> SheetBySheet(SetLayout layout, bool isFolded)
    {
        var walks = Array.ConvertAll(_runs, run =>
            (Run: run, Sheets: layout.Sheets(run.First, isFolded: false).GetEnumerator())
        );
        for (var number = 1L; (walks = Array.FindAll(walks, walk => walk.Sheets.MoveNext())).Length > 0; number++)
        {
            foreach (
                var sheet in Separated(
                    walks.SelectMany(
                        walk => Unfold(walk.Run, isFolded),
                        (walk, run) => walk.Sheets.Current.In(number, run)
                    ),
                    number,
                    1
                )
            )
            {
                yield return sheet;
            }
        }
    }

    private IEnumerable<Sheet> Separated(IEnumerable<Sheet> set, long number, int repeats)
    {
        IEnumerable<Sheet> Separator(bool isWanted) =>
            isWanted ? [new Sheet(SheetKind.Separator, MediumOf(_separators)) { Repeats = repeats }] : [];

        var both = _separatorType is "both-sheets" or "wrap-sheets";
        return Separator(both || _separatorType == "start-sheet" || (HasSlipSheets && number > 1))
            .Concat(set)
            .Concat(Separator(both || _separatorType == "end-sheet"));
    }

    private IEnumerable<Sheet> Opening()
    {
        if (_hasBannerPage)
        {
            yield return new Sheet(
                SheetKind.JobSheet,
                MediumOf(_jobSheets),
                front: Imposer.Alone(new InputPage(1, 1, 1, _ticket.Style), isOnBack: false)
            );
        }
        else if (JobSheetType is not ("none" or "job-end-sheet"))
        {
            yield return new Sheet(SheetKind.JobSheet, MediumOf(_jobSheets));
        }
    }

    private IEnumerable<Sheet> Closing()
    {
        var (accounting, error) = (Order("job-accounting-sheets"), Order("job-error-sheet", "job-error-sheets"));
        if (accounting.Text("job-accounting-sheets-type", "job-accounting-sheets") is not (null or "none"))
            yield return new Sheet(SheetKind.Accounting, MediumOf(accounting));
        if (
            error.Text("job-error-sheet-when", "job-error-sheets") == "always"
            && error.Text("job-error-sheet-type") != "none"
        )
        {
            yield return new Sheet(SheetKind.Error, MediumOf(error));
        }

        if (JobSheetType is "job-end-sheet" or "job-both-sheets" or "job-both-sheet" or "job-wrap-sheets")
            yield return new Sheet(SheetKind.JobSheet, MediumOf(_jobSheets));
    }

    /// <summary>The first of these attributes that the client sent, or else the first that has a default.</summary>
    private SheetOrder Order(params string[] names) =>
        names
            .OrderBy(name => !_ticket.Own.Contains(name))
            .Select(name => new SheetOrder(_ticket.Style.First(name)))
            .FirstOrDefault(order => order.Exists);

    private SheetMedium MediumOf(SheetOrder order) => order.Medium ?? _ticket.Style.Medium;
}

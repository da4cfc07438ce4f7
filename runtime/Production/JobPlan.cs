using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Production;

namespace TypedIpp;

/// <summary>
/// What a ticket makes of some documents: the sheets that come out, and what the printer reports meanwhile.
/// A plan does not change when its ticket does, and any number of threads may read it.
/// </summary>
public sealed class JobPlan
{
    private readonly Ticket _ticket;
    private readonly JobLayout _layout;
    private JobTotals? _totals;

    private JobPlan(IppView job, IppView? printer, int[] pageCounts)
    {
        if (job.Shape is not { Kind: ShapeKind.Group, Code: (int)IppGroupTag.Job })
            throw new ArgumentException($"A ticket is a JobTemplate, not a {job.Shape.TypeName}.", nameof(job));
        if (pageCounts.Length == 0 || pageCounts.Min() < 0 || pageCounts.Sum(count => (long)count) >= int.MaxValue)
        {
            throw new ArgumentOutOfRangeException(
                nameof(pageCounts),
                "Give the page count of each document: at least one, none negative, and together less than the greatest integer."
            );
        }

        IppValidationException.ThrowOnErrors(job.Validate(new IppValidationOptions { IsRequest = true }));
        _ticket = new Ticket(job, printer);
        _layout = new JobLayout(_ticket, [.. pageCounts]);
    }

    /// <summary>The sheets in output order, each made when it is asked for.</summary>
    public IEnumerable<Sheet> Sheets => _layout.Sheets(isFolded: false);

    /// <summary>The sheets with each run of like copies or inserts given once, and its length in <see cref="Sheet.Repeats"/>.</summary>
    public IEnumerable<Sheet> FoldedSheets => _layout.Sheets(isFolded: true);

    /// <summary>How much is printed. The time that this takes does not grow with the number of copies.</summary>
    public JobTotals Totals => _totals ??= new JobTotals(FoldedSheets, _layout.CollatedSets);

    /// <summary>The order in which copies are stacked.</summary>
    public JobCollation JobCollationType =>
        _ticket.Copies == 1 ? JobCollation.CollatedDocuments
        : _ticket.IsUncollated ? JobCollation.UncollatedSheets
        : _ticket.RepeatsDocuments ? JobCollation.UncollatedDocuments
        : JobCollation.CollatedDocuments;

    /// <summary>The starting state, and then the state after each impression is stacked.</summary>
    public IEnumerable<JobProgress> Progress
    {
        get
        {
            var state = new JobProgress(JobCollationType);
            yield return state;
            foreach (var (sheet, side) in Sheets.SelectMany(sheet => sheet.Sides, (sheet, side) => (sheet, side)))
            {
                yield return state = new JobProgress(state.JobCollationType)
                {
                    JobImpressionsCompleted = Math.Min(state.JobImpressionsCompleted, int.MaxValue - 1) + 1,
                    ImpressionsCompletedCurrentCopy = side.NumberInCopy,
                    SheetCompletedCopyNumber = sheet.Copy,
                    SheetCompletedDocumentNumber = side.Document,
                };
            }
        }
    }

    /// <summary>Plans a job.</summary>
    /// <param name="job">The ticket: a <c>JobTemplate</c>.</param>
    /// <param name="pageCounts">The number of pages of each document, in order.</param>
    /// <exception cref="IppValidationException">The ticket has errors.</exception>
    public static JobPlan For(IppView job, params int[] pageCounts) => new(job, null, pageCounts);

    /// <summary>Plans a job with a printer's defaults for what the ticket leaves out.</summary>
    /// <param name="job">The ticket: a <c>JobTemplate</c>.</param>
    /// <param name="printerAttributes">The printer's <c>PrinterAttributes</c>.</param>
    /// <param name="pageCounts">The number of pages of each document, in order.</param>
    /// <exception cref="IppValidationException">The ticket has errors.</exception>
    public static JobPlan For(IppView job, IppView printerAttributes, params int[] pageCounts) =>
        new(job, IppValidationOptions.For(printerAttributes).Printer, pageCounts);

    /// <summary>The "-actual" attributes: the values used, in order of first use, or 'unknown' where neither the ticket nor the printer gives one.</summary>
    /// <typeparam name="T">The model's <c>JobAttributes</c>.</typeparam>
    public T Actual<T>()
        where T : IppView, new()
    {
        var job = new T();
        new ActualValues(_ticket, FoldedSheets).WriteTo(job);
        return job.Attributes.Count > 0
            ? job
            : throw new InvalidOperationException(
                $"{job.Shape.TypeName} has no \"-actual\" attributes; ask for JobAttributes."
            );
    }
}

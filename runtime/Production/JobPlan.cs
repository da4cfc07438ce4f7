using TypedIpp.Core.Schema;
using TypedIpp.Production;

namespace TypedIpp;

/// <summary>
/// What a ticket makes of some documents: the sheets that come out, and what the printer reports meanwhile.
/// A plan does not change when its ticket does, and any number of threads may read it.
/// </summary>
public sealed partial class JobPlan
{
    private readonly Ticket _ticket;
    private readonly JobLayout _layout;
    private JobTotals? _totals;

    private JobPlan(IppView job, IppView? printer, int[] pageCounts)
    {
        Require.NotNull(job, nameof(job));
        Require.NotNull(pageCounts, nameof(pageCounts));

        CheckIsTicket(job);
        CheckPageCounts(pageCounts);
        var violations = job.Validate(new IppValidationOptions { IsRequest = true });
        IppValidationException.ThrowOnErrors(violations);

        _ticket = new Ticket(job, printer);
        _layout = new JobLayout(_ticket, [.. pageCounts]);
        _sent = Snapshot.Of(job.Attributes);
        _shape = job.Shape;
        _handling = new SheetHandling(_ticket, _shape, _sent, printer, [.. pageCounts]);
    }

    /// <summary>The sheets in output order, each made when it is asked for.</summary>
    public IEnumerable<Sheet> Sheets => _layout.Sheets(isFolded: false).Select(_handling.AttachTo);

    /// <summary>
    /// The sheets with each run of like copies or inserts given once, and its length in <see cref="Sheet.Repeats"/>.
    /// </summary>
    public IEnumerable<Sheet> FoldedSheets => _layout.Sheets(isFolded: true).Select(_handling.AttachTo);

    /// <summary>How much is printed. The time that this takes does not grow with the number of copies.</summary>
    public JobTotals Totals => _totals ??= new JobTotals(FoldedSheets, _layout.CollatedSets);

    /// <summary>The order in which copies are stacked.</summary>
    public JobCollation JobCollationType
    {
        get
        {
            if (_ticket.Copies == 1)
                return JobCollation.CollatedDocuments;

            if (_ticket.IsUncollated)
                return JobCollation.UncollatedSheets;

            if (_ticket.RepeatsDocuments)
                return JobCollation.UncollatedDocuments;

            return JobCollation.CollatedDocuments;
        }
    }

    /// <summary>The starting state, and then the state after each impression is stacked.</summary>
    public IEnumerable<JobProgress> Progress
    {
        get
        {
            var state = new JobProgress(JobCollationType);
            yield return state;
            foreach (var sheet in Sheets)
            {
                foreach (var side in sheet.Sides)
                {
                    state = state.After(sheet, side);
                    yield return state;
                }
            }
        }
    }

    /// <summary>Plans a job.</summary>
    /// <param name="job">The ticket: a <c>JobTemplate</c>.</param>
    /// <param name="pageCounts">The number of pages of each document, in order.</param>
    /// <exception cref="IppValidationException">The ticket has errors.</exception>
    public static JobPlan For(IppView job, params int[] pageCounts) => new(job, printer: null, pageCounts);

    /// <summary>Plans a job with a printer's defaults for what the ticket leaves out.</summary>
    /// <param name="job">The ticket: a <c>JobTemplate</c>.</param>
    /// <param name="printerAttributes">The printer's <c>PrinterAttributes</c>.</param>
    /// <param name="pageCounts">The number of pages of each document, in order.</param>
    /// <exception cref="IppValidationException">The ticket has errors.</exception>
    public static JobPlan For(IppView job, IppView printerAttributes, params int[] pageCounts)
    {
        Require.NotNull(printerAttributes, nameof(printerAttributes));
        return new(job, IppValidationOptions.For(printerAttributes).Printer, pageCounts);
    }

    /// <summary>
    /// The "-actual" attributes: the values used, in order of first use, or 'unknown' where neither the ticket nor the
    /// printer gives one.
    /// </summary>
    /// <typeparam name="T">The model's <c>JobAttributes</c>.</typeparam>
    public T Actual<T>()
        where T : IppView, new()
    {
        var job = new T();
        var actualValues = new ActualValues(_ticket, FoldedSheets);
        actualValues.WriteTo(job);
        if (job.Attributes.Count == 0)
        {
            throw new InvalidOperationException(
                $"{job.Shape.TypeName} has no \"-actual\" attributes; ask for JobAttributes."
            );
        }

        return job;
    }

    private static void CheckIsTicket(IppView job)
    {
        var isJobGroup = job.Shape.Kind == ShapeKind.Group && job.Shape.Code == (int)IppGroupTag.Job;
        if (!isJobGroup)
            throw new ArgumentException($"A ticket is a JobTemplate, not a {job.Shape.TypeName}.", nameof(job));
    }

    private static void CheckPageCounts(int[] pageCounts)
    {
        var isEmpty = pageCounts.Length == 0;
        var hasNegative = pageCounts.Any(count => count < 0);
        var total = pageCounts.Sum(count => (long)count);
        if (isEmpty || hasNegative || total >= int.MaxValue)
        {
            throw new ArgumentOutOfRangeException(
                nameof(pageCounts),
                "Give the page count of each document: "
                    + "at least one, none negative, and together less than the greatest integer."
            );
        }
    }
}

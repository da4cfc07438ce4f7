using System.Runtime.CompilerServices;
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
    private readonly SheetHandling _handling;
    private JobTotals? _totals;

    private JobPlan(IppView job, IppView? printer, PlanDocument[] documents)
    {
        CheckIsTicket(job);
        Validate(job);
        foreach (var template in documents.Select(document => document.Template).OfType<IppView>())
            Validate(template);

        var tickets = new JobTickets(job, printer, documents);
        _ticket = tickets.Job;
        _layout = new JobLayout(tickets);
        _handling = new SheetHandling(tickets.Job, job.Shape, printer);
        _layout.CheckInserts();
    }

    /// <summary>The sheets in output order, each made when it is asked for.</summary>
    public IEnumerable<Sheet> Sheets => _layout.Sheets(isFolded: false).Select(_handling.AttachTo);

    /// <summary>
    /// The sheets with each run of like copies or inserts given once, and its length in <see cref="Sheet.Repeats"/>.
    /// </summary>
    public IEnumerable<Sheet> FoldedSheets => _layout.Sheets(isFolded: true).Select(_handling.AttachTo);

    /// <summary>The sets in output order, each made when it is asked for.</summary>
    public IEnumerable<SheetSet> Sets => SetGatherer.SetsOf(Sheets, _ticket.IsUncollated);

    /// <summary>
    /// The sets with each run of like copies given once, and its length in <see cref="SheetSet.Repeats"/>.
    /// </summary>
    public IEnumerable<SheetSet> FoldedSets => SetGatherer.SetsOf(FoldedSheets, _ticket.IsUncollated);

    /// <summary>How much is printed. The time that this takes does not grow with the number of copies.</summary>
    public JobTotals Totals => _totals ??= new JobTotals(FoldedSheets, _layout.CollatedSets);

    /// <summary>The order in which copies are stacked.</summary>
    public JobCollation JobCollationType
    {
        get
        {
            if (!_layout.HasCopies)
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

    /// <summary>
    /// What the ticket and the documents' templates ask for and the plan does not do. The time that this takes does not
    /// grow with the number of copies.
    /// </summary>
    public IReadOnlyList<PlanNotice> Notices => field ??= Array.AsReadOnly(_layout.FindNotices());

    /// <summary>Plans a job.</summary>
    /// <param name="job">The ticket: a <c>JobTemplate</c>.</param>
    /// <param name="pageCounts">The number of pages of each document, in order.</param>
    /// <exception cref="IppValidationException">The ticket has errors.</exception>
    public static JobPlan For(IppView job, params int[] pageCounts)
    {
        Require.NotNull(job, nameof(job));
        return new(job, printer: null, DocumentsOf(pageCounts));
    }

    /// <summary>Plans a job as a printer would print it: with its defaults, and without what it lacks.</summary>
    /// <param name="job">The ticket: a <c>JobTemplate</c>.</param>
    /// <param name="printerAttributes">The printer's <c>PrinterAttributes</c>.</param>
    /// <param name="pageCounts">The number of pages of each document, in order.</param>
    /// <exception cref="IppValidationException">The ticket has errors.</exception>
    public static JobPlan For(IppView job, IppView printerAttributes, params int[] pageCounts)
    {
        Require.NotNull(printerAttributes, nameof(printerAttributes));
        Require.NotNull(job, nameof(job));
        return new(job, IppValidationOptions.For(printerAttributes).Printer, DocumentsOf(pageCounts));
    }

    /// <summary>Plans a job whose documents may have settings and overrides of their own.</summary>
    /// <param name="job">The ticket: a <c>JobTemplate</c>.</param>
    /// <param name="printerAttributes">The printer's <c>PrinterAttributes</c>, or null.</param>
    /// <param name="documents">The documents, in order.</param>
    /// <exception cref="IppValidationException">The ticket or a document's template has errors.</exception>
    [OverloadResolutionPriority(-1)]
    public static JobPlan For(IppView job, IppView? printerAttributes, IEnumerable<PlanDocument> documents)
    {
        Require.NotNull(job, nameof(job));
        Require.NotNull(documents, nameof(documents));

        var listed = documents.ToArray();
        if (Array.Exists(listed, document => document is null))
            throw new ArgumentException("A document cannot be null.", nameof(documents));

        CheckPageCounts(Array.ConvertAll(listed, document => document.PageCount), nameof(documents));
        var options = new IppValidationOptions { Printer = printerAttributes };
        return new(job, options.Printer, listed);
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
        WriteActualTo(job);
        if (job.Attributes.Count == 0)
        {
            throw new InvalidOperationException(
                $"{job.Shape.TypeName} has no \"-actual\" attributes; ask for JobAttributes."
            );
        }

        return job;
    }

    internal void WriteActualTo(IppView job) => _layout.ActualValues().WriteTo(job);

    /// <summary>The last state of <see cref="Progress"/>, in a time that does not grow with the number of copies.</summary>
    internal JobProgress FinalProgress() =>
        new JobProgress(JobCollationType).AfterAll(FoldedSheets, Totals.Impressions);

    private static void CheckIsTicket(IppView job)
    {
        var isJobGroup = job.Shape.Kind == ShapeKind.Group && job.Shape.Code == (int)IppGroupTag.Job;
        if (!isJobGroup)
            throw new ArgumentException($"A ticket is a JobTemplate, not a {job.Shape.TypeName}.", nameof(job));
    }

    private static void Validate(IppView template)
    {
        var violations = template.Validate(new IppValidationOptions { IsRequest = true });
        IppValidationException.ThrowOnErrors(violations);
    }

    private static PlanDocument[] DocumentsOf(int[] pageCounts)
    {
        Require.NotNull(pageCounts, nameof(pageCounts));
        CheckPageCounts(pageCounts, nameof(pageCounts));
        return Array.ConvertAll(pageCounts, count => new PlanDocument(count));
    }

    private static void CheckPageCounts(int[] pageCounts, string parameter)
    {
        var isEmpty = pageCounts.Length == 0;
        var hasNegative = pageCounts.Any(count => count < 0);
        var total = pageCounts.Sum(count => (long)count);
        if (isEmpty || hasNegative || total >= int.MaxValue)
        {
            throw new ArgumentOutOfRangeException(
                parameter,
                "Give the page count of each document: "
                    + "at least one, none negative, and together less than the greatest integer."
            );
        }
    }
}

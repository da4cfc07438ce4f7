using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Plans a job that is being processed, and shows its "-actual" values and its progress to clients.</summary>
internal sealed class JobReporter(Job job, JobList jobs, GroupViews views, IppView printer)
{
    // Of a larger job whose handler reports nothing, only the end is reported.
    private const int MostStepsReportedAtOnce = 10_000;

    private readonly object _gate = new();
    private JobPlan? _plan;
    private int _reported;

    public JobPlan Plan(int[] pageCounts)
    {
        var record = job.Record;
        var ticket = views.Template(OperationCodes.PrintJob, IppGroupTag.Job, record.Ticket.WithoutSecrets());
        var documents = record.Documents.Zip(pageCounts, ToPlan);
        var plan = JobPlan.For(ticket, printer, documents);

        var outcome = views.Describing(IppGroupTag.Job, ActualValuesOf(plan));
        outcome.Attributes.Set(JobNames.JobImpressions, AsInteger(ImpressionsOfOneCopy(plan)));
        outcome.Attributes.Set(JobNames.JobMediaSheets, AsInteger(plan.Totals.Sheets));
        plan.Progress.First().WriteTo(outcome);
        lock (_gate)
        {
            _plan = plan;
            _reported = 0;
            jobs.SetOutcome(job, outcome.Attributes, isProgress: false);
        }

        return plan;
    }

    public void Report(JobProgress progress)
    {
        lock (_gate)
        {
            if (_plan is null)
                throw new InvalidOperationException("Call Plan first, and report the steps of its plan.");

            var isNews = progress.JobImpressionsCompleted > _reported;
            _reported = progress.JobImpressionsCompleted;
            var outcome = views.Describing(IppGroupTag.Job, job.Outcome.Copy());
            jobs.SetOutcome(job, progress.WriteTo(outcome).Attributes, isNews);
        }
    }

    /// <summary>The handler is done, so all that was planned has been printed.</summary>
    public void ReportTheRest()
    {
        lock (_gate)
        {
            if (_plan is not { } plan)
                return;

            var impressions = AsInteger(plan.Totals.Impressions);
            if (_reported < impressions && impressions <= MostStepsReportedAtOnce)
            {
                foreach (var step in plan.Progress.Skip(_reported + 1))
                    Report(step);
            }

            var outcome = views.Describing(IppGroupTag.Job, job.Outcome.Copy());
            plan.FinalProgress().WriteTo(outcome);
            outcome.Attributes.Set(JobNames.JobMediaSheetsCompleted, AsInteger(plan.Totals.Sheets));
            jobs.SetOutcome(job, outcome.Attributes, isProgress: _reported < impressions);
        }
    }

    private static int AsInteger(long count) => (int)Math.Min(count, int.MaxValue);

    /// <summary>"job-impressions" does not count the copies (RFC 8011 §5.3.17.2).</summary>
    private static long ImpressionsOfOneCopy(JobPlan plan) =>
        plan.FoldedSheets.Where(sheet => sheet.Copy <= 1).Sum(sheet => (long)sheet.Sides.Count());

    private PlanDocument ToPlan(DocumentRecord document, int pageCount)
    {
        if (document.Template.Count == 0)
            return new PlanDocument(pageCount);

        var attributes = document.Template.WithoutSecrets();
        return new PlanDocument(
            pageCount,
            views.Template(OperationCodes.SendDocument, IppGroupTag.Document, attributes)
        );
    }

    /// <summary>Without those that are 'unknown', which a job's description adds.</summary>
    private IppAttributeCollection ActualValuesOf(JobPlan plan)
    {
        var all = views.Describing(IppGroupTag.Job, []);
        plan.WriteActualTo(all);
        return [.. all.Attributes.Where(actual => actual.OutOfBand is null)];
    }
}

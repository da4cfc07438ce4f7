namespace TypedIpp.Jobs;

/// <summary>What is known of one job, without a generated class.</summary>
internal sealed class JobTracker(Conversation printer, int id)
{
    // Canceled, aborted and completed (RFC 8011 §5.3.7).
    private const int FirstFinalState = 7;
    private const int LastFinalState = 9;

    public Conversation Printer => printer;

    public int Id => id;

    public IppAttributeCollection Latest { get; set; } = new() { { AttributeNames.JobId, id } };

    public IppAttributeCollection Unsupported { get; init; } = [];

    public bool IsForgotten { get; private set; }

    public bool HasEnded => IsForgotten || IsFinal(Latest);

    public TimeSpan LongestPause { get; set; } = TimeSpan.FromSeconds(2);

    public TimeSpan OutageLimit { get; set; } = Conversation.DefaultPatience;

    public static bool IsFinal(IppAttributeCollection job) =>
        job.Integer(Names.JobState) is >= FirstFinalState and <= LastFinalState;

    public Task SendAsync(Operation kind, CancellationToken cancellation) =>
        printer.SendAsync(printer.Create(kind, AttributeNames.JobId, id), cancellation);

    public async Task RefreshAsync(TimeSpan patience, CancellationToken cancellation)
    {
        var request = printer.Create(Operation.GetJobAttributes, AttributeNames.JobId, id);
        try
        {
            var reply = await printer.ReadAsync(request, patience, cancellation).ConfigureAwait(false);
            if (reply.Find(IppGroupTag.Job) is not { Count: > 0 } job)
            {
                // Some printers answer for a job that they have dropped with success and nothing else.
                NoteForgotten();
                return;
            }

            job.PutAll(
                Latest.Only([AttributeNames.JobId, AttributeNames.JobUri]).Where(one => !job.Contains(one.Name))
            );
            Latest = job;
            IsForgotten = false;
        }
        catch (IppStatusException refusal) when (Failures.IsGone(refusal))
        {
            NoteForgotten();
        }
    }

    private void NoteForgotten()
    {
        IsForgotten = true;
        if (IsFinal(Latest))
            return;

        var remains = Latest.Only([AttributeNames.JobId, AttributeNames.JobUri, Names.JobName]);
        remains.Set(Names.JobState, IppOutOfBand.Unknown);
        remains.Set(Names.JobStateMessage, IppValue.FromText("The printer does not know the job, or how it ended."));
        Latest = remains;
    }
}

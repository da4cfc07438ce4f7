namespace TypedIpp.Jobs;

/// <summary>The events of a printer.</summary>
internal sealed class PrinterEvents(Conversation printer, Subscription subscription, IppAttributeCollection template)
    : EventFeed(subscription, template)
{
    private const string StateChanged = "printer-state-changed";

    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(5);

    private static readonly string[] StateNames =
    [
        Names.PrinterState,
        Names.PrinterStateReasons,
        Names.PrinterIsAcceptingJobs,
    ];

    protected override int? JobId => null;

    protected override string[] DefaultEvents => [StateChanged];

    protected override TimeSpan Patience => Conversation.DefaultPatience;

    protected override TimeSpan LongestPause => Subscription.IsActive ? Subscription.LongestPause : PollInterval;

    protected override async Task<List<IppAttributeCollection>> FetchAsync(CancellationToken cancellation)
    {
        if (Subscription.IsActive)
        {
            var events = await Subscription.ReadAsync(Patience, cancellation).ConfigureAwait(false);
            HasEnded = Subscription.IsComplete;
            return events;
        }

        ThrowIfRefusedAndUnableToPoll();
        var request = printer.Create(Operation.GetPrinterAttributes);
        request.OperationStore.SetKeywords(AttributeNames.RequestedAttributes, StateNames);
        var reply = await printer.ReadAsync(request, Patience, cancellation).ConfigureAwait(false);
        return EventsFor(reply.Find(IppGroupTag.Printer).Only(StateNames), StateChanged);
    }
}

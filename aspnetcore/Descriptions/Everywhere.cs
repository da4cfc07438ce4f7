using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Lets a description claim IPP Everywhere only if it meets the table <c>ipp-everywhere</c>.</summary>
internal static class Everywhere
{
    public const string Features = "ipp-features-supported";

    private const string Claim = "ipp-everywhere";

    private static readonly Rule[] Rules =
    [
        .. Resources.Rows("ipp-everywhere.txt", "Printer Description rules").Select(Resources.ParseRule),
    ];

    public static void CheckClaim(Draft draft)
    {
        var features = draft.Strings(Features);
        if (!features.Contains(Claim))
            return;

        var printer = WithState(draft);
        if (Array.Find(Rules, rule => Dependencies.IsBroken(rule, printer)) is not { } broken)
            return;

        var others = features.Where(feature => feature != Claim).DefaultIfEmpty("none");
        var isWithdrawn = draft.Derive(Features, others.Select(IppValue.FromKeyword));
        if (!isWithdrawn)
            throw new ArgumentException($"\"{Features}\" has '{Claim}', but the description lacks {broken.Terms[^1]}.");
    }

    /// <summary>The description as some client would get it. No rule depends on which.</summary>
    private static Container WithState(Draft draft)
    {
        var clock = new PrinterClock(TimeProvider.System);
        var idle = new PrinterStatus(IsProcessing: false, clock.Started, QueuedJobs: 0);
        var moment = new Moment(new Uri("ipp://localhost/"), "none", idle, clock);
        var whole = new Draft(draft.Shape, draft.Attributes.Copy());
        foreach (var (name, read) in Moment.Attributes)
            whole.Derive(name, read(moment));

        return whole.Snapshot();
    }
}

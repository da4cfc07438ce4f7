using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.AspNetCore.Subscriptions;
using TypedIpp.Core.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>Makes subscriptions from a request's groups, and answers each group by itself (RFC 3995 §5.2).</summary>
internal sealed class Subscribing(SubscriptionList subscriptions, EventSource events, IppView printer)
{
    private const int JobToCome = 0;

    /// <summary>For the operations that do nothing else. Without a job, they subscribe to the printer.</summary>
    public void Create(PrinterCall call, Job? job)
    {
        var templates = Read(call, job?.Id);
        if (templates.Exists(template => template.Status == Statuses.BadRequest))
            throw Refusal.Of(Statuses.BadRequest, $"A subscription needs \"{Names.NotifyPullMethod}\".");

        var made = Answer(call, templates, terms => Add(call, terms, job));
        if (made == 0)
            SetStatus(call, Statuses.IgnoredAllSubscriptions, "No subscription was made.");
    }

    /// <summary>For a job that the request has created. Its subscriptions are the first to hear of it.</summary>
    public void Welcome(PrinterCall call, Job job)
    {
        Answer(call, Read(call, job.Id), terms => Add(call, terms, job));
        events.OnCreated(job);
    }

    /// <summary>For Validate-Job, which answers as job creation does but gives no IDs (RFC 3995 §11.2.2).</summary>
    public void Rehearse(PrinterCall call)
    {
        var room = subscriptions.Room;
        Answer(call, Read(call, JobToCome), PretendToAdd);

        IppAttributeCollection? PretendToAdd(Terms terms)
        {
            room--;
            return room < 0 ? null : [];
        }
    }

    /// <summary>Returns how many subscriptions were made.</summary>
    /// <param name="call">The request, whose reply gets a group for each template.</param>
    /// <param name="templates">Its subscription groups.</param>
    /// <param name="add">Makes a subscription and gives its receipt, or null if there is no room.</param>
    private static int Answer(
        PrinterCall call,
        List<TemplateReader> templates,
        Func<Terms, IppAttributeCollection?> add
    )
    {
        var made = 0;
        foreach (var template in templates)
        {
            var answer = template.Ignored;
            var status = template.Status;

            // In a reply, this says that a subscription was made.
            answer.Remove(Names.NotifySubscriptionId);
            var isSound = status < Statuses.FirstError;
            var receipt = isSound ? add(template.Terms) : null;
            if (receipt is not null)
                made++;
            else if (isSound)
                status = Statuses.TooManySubscriptions;

            answer.PutAll(receipt ?? []);
            if (status != Statuses.Ok)
                answer.Set(NotifyNames.StatusCode, IppValue.FromEnum(status));

            call.Reply.Groups.Add(new IppGroup(IppGroupTag.Subscription, answer));
        }

        if (made < templates.Count)
            SetStatus(call, Statuses.IgnoredSubscriptions, "Not every subscription was made.");

        return made;
    }

    private static void SetStatus(PrinterCall call, int status, string message)
    {
        call.Reply.Code = status;
        call.Reply.Groups[0].Attributes.Set(AttributeNames.StatusMessage, IppValue.FromText(message));
    }

    private List<TemplateReader> Read(PrinterCall call, int? jobId) =>
        call.Request.FindAll(IppGroupTag.Subscription).ConvertAll(group => new TemplateReader(group, printer, jobId));

    private IppAttributeCollection? Add(PrinterCall call, Terms terms, Job? job)
    {
        if (subscriptions.TryAdd(call.Caller.User, call.PrinterUri, terms, job) is not { } id)
            return null;

        var receipt = new IppAttributeCollection { { Names.NotifySubscriptionId, id } };
        if (terms.LeaseSeconds is { } seconds)
            receipt.Set(Names.NotifyLeaseDuration, seconds);

        return receipt;
    }
}

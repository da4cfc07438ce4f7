using System.Globalization;
using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>A request that has passed its checks, and the successful reply to which its operation adds.</summary>
internal sealed class PrinterCall
{
    public required IppMessage Request { get; init; }

    public required IppAttributeCollection Operation { get; init; }

    /// <summary>What the checks found. None of it refuses the request.</summary>
    public required IReadOnlyList<IppViolation> Violations { get; init; }

    public required IppMessage Reply { get; init; }

    public required Caller Caller { get; init; }

    /// <summary>The URI by which the client reached the printer.</summary>
    public required Uri PrinterUri { get; init; }

    public required Stream Document { get; init; }

    public required CancellationToken Aborted { get; init; }

    /// <summary>"requested-attributes", or null.</summary>
    public string[]? Requested => Operation.Texts(AttributeNames.RequestedAttributes);

    /// <summary>The job that "job-id" or "job-uri" names.</summary>
    public Job JobIn(JobList jobs)
    {
        var id = Operation.Integer(AttributeNames.JobId) ?? IdInJobUri();
        return jobs.Find(id ?? 0) ?? throw Refusal.Of(Statuses.NotFound, "The printer has no such job.");
    }

    /// <summary>The same, if the caller is its owner or an operator.</summary>
    public Job ManagedJobIn(JobList jobs)
    {
        var job = JobIn(jobs);
        Caller.CheckMayManage(job.Record.Owner, $"Job {job.Id}");
        return job;
    }

    /// <summary>The part of a list that "first-index" and "limit" ask for.</summary>
    public IEnumerable<T> PageOf<T>(IEnumerable<T> all)
    {
        var first = Operation.Integer(Names.FirstIndex) ?? 1;
        return all.Skip(first - 1).Take(Operation.Integer(Names.Limit) ?? int.MaxValue);
    }

    /// <summary>Tells the client that the operation went on without these values.</summary>
    public void Ignore(string name, IReadOnlyList<IppValue> values)
    {
        if (values.Count == 0)
            return;

        var listed = Reply.Find(IppGroupTag.Unsupported);
        if (listed is null)
        {
            listed = [];
            Reply.Groups.Insert(1, new IppGroup(IppGroupTag.Unsupported, listed));
        }

        listed.Set(name, [.. values]);
        if (Reply.Code == Statuses.Ok)
            Reply.Code = Statuses.IgnoredOrSubstituted;
    }

    /// <summary>Only the path counts, since a printer may have many addresses.</summary>
    private int? IdInJobUri()
    {
        if (!Uri.TryCreate(Operation.Text(AttributeNames.JobUri), UriKind.Absolute, out var uri))
            return null;

        var prefix = PrinterUri.AbsolutePath.TrimEnd('/') + '/';
        if (!uri.AbsolutePath.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            return null;

        var digits = uri.AbsolutePath.AsSpan(prefix.Length);
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id : null;
    }
}

using System.Globalization;
using System.Security.Cryptography;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>
/// Turns a job into the bytes that a store keeps, and back. They are an IPP message, which needs no model to read, and
/// then its hash. docs/spool.md describes them.
/// </summary>
internal static class RecordFormat
{
    private const int Version = 1;
    private const int GroupsOfJob = 4;
    private const int GroupsOfDocument = 3;

    private const string Uuid = "uuid";
    private const string Owner = "owner";
    private const string OwnerIsAuthenticated = "owner-is-authenticated";
    private const string State = "state";
    private const string IsOpen = "is-open";
    private const string Reason = "reason";
    private const string Message = "message";
    private const string Created = "created";
    private const string Started = "started";
    private const string Ended = "ended";
    private const string Format = "format";
    private const string Length = "length";
    private const string Hash = "sha-256";

    // The printer accepted these attributes under limits that may have changed since.
    private static readonly IppDecodeOptions NoLimit = new() { MaxAttributeBytes = 1 << 30 };

    public static byte[] Write(JobRecord job)
    {
        var message = new IppMessage(Version, job.Id).CreateResponse(Version);
        WriteStatus(job, message.Groups[0].Attributes);
        message.Groups.Add(new IppGroup(IppGroupTag.Operation, job.Operation));
        message.Groups.Add(new IppGroup(IppGroupTag.Job, job.Ticket));
        message.Groups.Add(new IppGroup(IppGroupTag.Job, job.Outcome));
        foreach (var document in job.Documents)
        {
            message.Groups.Add(new IppGroup(IppGroupTag.Document, StatusOf(document)));
            message.Groups.Add(new IppGroup(IppGroupTag.Operation, document.Operation));
            message.Groups.Add(new IppGroup(IppGroupTag.Document, document.Template));
        }

        var bytes = message.Encode();
        return [.. bytes, .. SHA256.HashData(bytes)];
    }

    /// <exception cref="InvalidDataException">The record is damaged, of a later format, or another job's.</exception>
    public static JobRecord Read(int id, byte[] record)
    {
        var bytes = record.AsMemory(0, Math.Max(0, record.Length - SHA256.HashSizeInBytes));
        if (!record.AsSpan(bytes.Length).SequenceEqual(SHA256.HashData(bytes.Span)))
            throw new InvalidDataException("The record does not match its hash.");

        var message = IppMessage.Decode(bytes, NoLimit);
        if (message.Code != Version)
            throw new InvalidDataException($"The record has format {message.Code}, and this release reads {Version}.");
        if (message.RequestId != id)
            throw new InvalidDataException($"The record is that of job {message.RequestId}.");

        var groups = message.Groups.Select(group => group.Attributes).ToArray();
        return ReadJob(id, groups);
    }

    private static void WriteStatus(JobRecord job, IppAttributeCollection status)
    {
        status.Set(Uuid, IppValue.FromText(job.Uuid.ToString()));
        status.Set(Owner, IppValue.FromText(job.Owner.Name));
        status.Set(OwnerIsAuthenticated, job.Owner.IsAuthenticated);
        status.Set(State, IppValue.FromEnum((int)job.State));
        status.Set(IsOpen, job.IsOpen);
        SetTime(status, Created, job.Created);
        SetTime(status, Started, job.Started);
        SetTime(status, Ended, job.Ended);
        if (job.Ending is not null)
            status.SetKeywords(Reason, job.Ending.Reason);
        if (job.Ending?.Message is { } message)
            status.Set(Message, IppValue.FromText(message));
    }

    // IPP's own dateTime has only tenths of a second, which cannot tell the order in which jobs ended.
    private static void SetTime(IppAttributeCollection status, string name, DateTimeOffset? time)
    {
        if (time is { } known)
            status.Set(name, IppValue.FromText(known.ToString("O", CultureInfo.InvariantCulture)));
    }

    private static IppAttributeCollection StatusOf(DocumentRecord document) =>
        new()
        {
            { Format, IppValue.FromText(document.Format) },
            { Length, IppValue.FromText(document.Length.ToString(CultureInfo.InvariantCulture)) },
            { Hash, IppValue.FromText(document.Hash) },
        };

    private static JobRecord ReadJob(int id, IppAttributeCollection[] groups)
    {
        if (groups is not [var status, var operation, var ticket, var outcome, ..])
            throw new InvalidDataException("The record lacks a group.");

        var owner = new User(Required(status, Owner), status.IsTrue(OwnerIsAuthenticated));
        var state = (JobState)status.Integer(State).GetValueOrDefault();
        return new JobRecord(id, Guid.Parse(Required(status, Uuid)), owner, ParseTime(Required(status, Created)))
        {
            Operation = operation,
            Ticket = ticket,
            Outcome = outcome,
            Documents = [.. groups.Skip(GroupsOfJob).Chunk(GroupsOfDocument).Select(ReadDocument)],
            State = state,
            IsOpen = status.IsTrue(IsOpen),
            Started = status.Text(Started) is { } started ? ParseTime(started) : null,
            Ended = status.Text(Ended) is { } ended ? ParseTime(ended) : null,
            Ending = status.Text(Reason) is { } reason ? new JobEnding(state, reason, status.Text(Message)) : null,
        };
    }

    private static DocumentRecord ReadDocument(IppAttributeCollection[] groups)
    {
        if (groups is not [var status, var operation, var template])
            throw new InvalidDataException("The record lacks a group.");

        var length = long.Parse(Required(status, Length), CultureInfo.InvariantCulture);
        return new DocumentRecord(operation, template, Required(status, Format), length, Required(status, Hash));
    }

    private static string Required(IppAttributeCollection status, string name) =>
        status.Text(name) ?? throw new InvalidDataException($"The record lacks \"{name}\".");

    private static DateTimeOffset ParseTime(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);
}

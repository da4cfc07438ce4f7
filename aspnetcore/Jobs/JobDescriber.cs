using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Gives the attributes of jobs. None of them is ever a secret.</summary>
internal sealed class JobDescriber(GroupViews views, IppView printer, PrinterClock clock)
{
    // What everybody may know of a job's outcome.
    private static readonly string[] Counters =
    [
        JobNames.JobImpressions,
        AttributeNames.JobImpressionsCompleted,
        JobNames.JobMediaSheets,
        JobNames.JobMediaSheetsCompleted,
    ];

    // The "-actual" attributes of what the printer supports. They are 'unknown' until a plan tells (PWG 5100.8 §3).
    private readonly IppAttribute[] _unknownActuals = UnknownActualsOf(views, printer);

    public static string NameOf(JobRecord job)
    {
        var firstDocument = job.Documents.FirstOrDefault()?.Operation;
        return job.Operation.Text(Names.JobName)
            ?? firstDocument?.Text(Names.DocumentName)
            ?? CommonAttributes.Untitled;
    }

    public static IppValue UriOf(JobRecord job, Uri printerUri) =>
        IppValue.FromString(IppTag.Uri, $"{printerUri.AbsoluteUri.TrimEnd('/')}/{job.Id}");

    /// <summary>What a reply says of a job that it has created or added to (RFC 8011 §4.2.1.2).</summary>
    /// <param name="job">The job.</param>
    /// <param name="printerUri">The URI by which the client reached the printer. Without one, no URI is given.</param>
    public static IppAttributeCollection Receipt(JobRecord job, Uri? printerUri)
    {
        var attributes = new IppAttributeCollection { { AttributeNames.JobId, job.Id } };
        if (printerUri is not null)
            attributes.Set(AttributeNames.JobUri, UriOf(job, printerUri));

        attributes.Set(Names.JobState, IppValue.FromEnum((int)job.State));
        attributes.SetKeywords(Names.JobStateReasons, job.Reasons);
        return attributes;
    }

    /// <param name="job">The job.</param>
    /// <param name="printerUri">The URI by which the client reached the printer. Without one, no URI is given.</param>
    /// <param name="showsPrivate">Whether the reader is the owner or an operator.</param>
    public IppAttributeCollection Describe(Job job, Uri? printerUri, bool showsPrivate)
    {
        var record = job.Record;
        var outcome = job.Outcome;
        var attributes = showsPrivate ? PrivateAttributesOf(record, outcome) : [];
        attributes.PutAll(Receipt(record, printerUri));
        if (printerUri is not null)
            attributes.Set(JobNames.JobPrinterUri, Conversions.FromUri(printerUri));

        attributes.Set(JobNames.JobUuid, IppValue.FromString(IppTag.Uri, $"urn:uuid:{record.Uuid}"));
        attributes.Set(JobNames.NumberOfDocuments, record.Documents.Count);
        attributes.Set(
            JobNames.JobKOctets,
            CommonAttributes.Kilobytes(record.Documents.Sum(document => document.Length))
        );
        attributes.Set(AttributeNames.JobImpressionsCompleted, 0);
        attributes.Set(JobNames.JobImpressions, IppOutOfBand.NoValue);
        attributes.PutAll(outcome.Only(Counters));
        attributes.Set(JobNames.JobPrinterUpTime, clock.UpTime);
        CommonAttributes.AddLanguageAndTimes(attributes, record, clock);
        return attributes;
    }

    private static IppAttribute[] UnknownActualsOf(GroupViews views, IppView printer)
    {
        var shape = views.Describing(IppGroupTag.Job, []).Shape;
        var supported = printer.Attributes.Texts(JobNames.JobCreationAttributesSupported) ?? [];
        var names = supported.Select(name => name + Conventions.ActualSuffix).Distinct();
        return
        [
            .. names
                .Where(name => shape.Find(name) is not null)
                .Select(name => new IppAttribute(name, IppOutOfBand.Unknown)),
        ];
    }

    private IppAttributeCollection PrivateAttributesOf(JobRecord job, IppAttributeCollection outcome)
    {
        var attributes = job.Ticket.WithoutSecrets();
        attributes.Set(Names.JobName, IppValue.FromName(NameOf(job)));
        attributes.Set(JobNames.JobOriginatingUserName, IppValue.FromName(job.Owner.Name));
        if (job.Ending?.Message is { } message)
            attributes.Set(Names.JobStateMessage, IppValue.FromText(message));

        attributes.PutAll(_unknownActuals);
        attributes.PutAll(outcome);
        return attributes;
    }
}

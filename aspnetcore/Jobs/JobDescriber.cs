using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Gives the attributes of jobs and documents. None of them is ever a secret.</summary>
internal sealed class JobDescriber(GroupViews views, IppView printer, PrinterClock clock)
{
    private const string Untitled = "Untitled";
    private const int BytesInKilobyte = 1024;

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
        return job.Operation.Text(Names.JobName) ?? firstDocument?.Text(Names.DocumentName) ?? Untitled;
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

    /// <summary>What a reply says of a document that it has added.</summary>
    public static IppGroup DocumentReceipt(JobRecord job, int number)
    {
        // A document has no state of being held.
        var state = job.State == JobState.PendingHeld ? JobState.Pending : job.State;
        var receipt = new IppGroup(IppGroupTag.Document);
        receipt.Attributes.Set(JobNames.DocumentNumber, number);
        receipt.Attributes.Set(JobNames.DocumentState, IppValue.FromEnum((int)state));
        receipt.Attributes.SetKeywords(JobNames.DocumentStateReasons, DocumentReasonOf(job));
        return receipt;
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
        attributes.Set(JobNames.JobKOctets, Kilobytes(record.Documents.Sum(document => document.Length)));
        attributes.Set(AttributeNames.JobImpressionsCompleted, 0);
        attributes.Set(JobNames.JobImpressions, IppOutOfBand.NoValue);
        attributes.PutAll(outcome.Only(Counters));
        attributes.Set(JobNames.JobPrinterUpTime, clock.UpTime);
        AddLanguageAndTimes(attributes, record);
        return attributes;
    }

    /// <summary>All that a document has is private.</summary>
    public IppAttributeCollection DescribeDocument(JobRecord job, int number, Uri printerUri)
    {
        var document = job.Documents[number - 1];
        var attributes = document.Template.WithoutSecrets();
        attributes.PutAll(DocumentReceipt(job, number).Attributes);
        attributes.Set(JobNames.DocumentJobId, job.Id);
        attributes.Set(JobNames.DocumentJobUri, UriOf(job, printerUri));
        attributes.Set(JobNames.DocumentPrinterUri, Conversions.FromUri(printerUri));
        attributes.Set(Names.DocumentName, IppValue.FromName(document.Operation.Text(Names.DocumentName) ?? Untitled));
        attributes.Set(Names.DocumentFormat, IppValue.FromString(IppTag.MimeMediaType, document.Format));
        attributes.Set(JobNames.KOctets, Kilobytes(document.Length));
        attributes.Set(Names.LastDocument, number == job.Documents.Count && !job.IsOpen);
        attributes.Set(JobNames.PrinterUpTime, clock.UpTime);
        AddLanguageAndTimes(attributes, job);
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

    private static int Kilobytes(long bytes) =>
        (int)Math.Min((bytes + BytesInKilobyte - 1) / BytesInKilobyte, int.MaxValue);

    private static string DocumentReasonOf(JobRecord job)
    {
        if (job.State == JobState.Processing)
            return JobKeywords.Printing;

        return job.Ending?.Reason switch
        {
            null => JobKeywords.None,
            JobKeywords.JobCompletedSuccessfully => JobKeywords.CompletedSuccessfully,
            JobKeywords.JobCanceledByUser => JobKeywords.CanceledByUser,
            JobKeywords.JobCanceledByOperator => JobKeywords.CanceledByOperator,
            var sharedWithJobs => sharedWithJobs,
        };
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

    private void AddLanguageAndTimes(IppAttributeCollection attributes, JobRecord job)
    {
        attributes.PutAll(job.Operation.Only([AttributeNames.Charset, AttributeNames.NaturalLanguage]));
        AddTime(JobNames.TimeAtCreation, JobNames.DateTimeAtCreation, job.Created);
        AddTime(JobNames.TimeAtProcessing, JobNames.DateTimeAtProcessing, job.Started);
        AddTime(JobNames.TimeAtCompleted, JobNames.DateTimeAtCompleted, job.Ended);

        void AddTime(string upTimeName, string dateTimeName, DateTimeOffset? time)
        {
            if (time is not { } known)
            {
                attributes.Set(upTimeName, IppOutOfBand.NoValue);
                attributes.Set(dateTimeName, IppOutOfBand.NoValue);
                return;
            }

            attributes.Set(upTimeName, clock.UpTimeAt(known));
            attributes.Set(dateTimeName, known);
        }
    }
}

using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Jobs;
using TypedIpp.Tickets;

namespace TypedIpp;

/// <summary>A document of an <see cref="IppPrinterJob"/>.</summary>
public sealed class IppPrinterDocument
{
    private readonly DocumentRecord _record;
    private readonly IIppJobStore _store;
    private readonly int _jobId;

    internal IppPrinterDocument(DocumentRecord record, IIppJobStore store, int jobId, int number)
    {
        _record = record;
        _store = store;
        _jobId = jobId;
        Number = number;
    }

    /// <summary>Its place in the job, from 1.</summary>
    public int Number { get; }

    /// <summary>The name that the client gave it, or null. That may be any text, so do not make a path of it.</summary>
    public string? Name => _record.Operation.Text(Names.DocumentName);

    /// <summary>
    /// Its media type, such as "application/pdf". For "application/octet-stream", the printer tells it by the first
    /// bytes if it can.
    /// </summary>
    public string Format => _record.Format;

    /// <summary>Its size in bytes, after decompression.</summary>
    public long Length => _record.Length;

    /// <summary>A new stream of its data, decompressed. The data is deleted once the handler has returned.</summary>
    public Stream OpenRead() => _store.OpenDocument(_jobId, Number);

    /// <summary>A copy of some of its attributes.</summary>
    /// <typeparam name="T">
    /// <c>DocumentTemplate</c> for its own settings, or <c>OperationAttributes</c> for those of the request that
    /// brought it.
    /// </typeparam>
    public T Get<T>()
        where T : IppView, IIppGroup, new()
    {
        var shape = new T().Shape;
        var attributes = (IppGroupTag)shape.Code switch
        {
            IppGroupTag.Operation => _record.Operation,
            IppGroupTag.Document => _record.Template,
            _ => throw new InvalidOperationException(
                $"A document has no {shape.TypeName}. Ask for DocumentTemplate or OperationAttributes."
            ),
        };
        return Copies.Of(attributes).ViewAs<T>();
    }

    /// <summary>The document's number and size.</summary>
    public override string ToString() => $"document: {Number}, bytes: {Length}";
}

using System.Collections.Concurrent;

namespace TypedIpp.AspNetCore.Tests.Spooling;

/// <summary>A store as a user would write it, with switches that make it fail.</summary>
internal sealed class MemoryStore : IIppJobStore
{
    private readonly ConcurrentDictionary<int, byte[]> _records = new();
    private readonly ConcurrentDictionary<(int Job, int Number), byte[]> _documents = new();
    private int _lastId;

    /// <summary>The methods that throw.</summary>
    public string[] Failing { get; set; } = [];

    public int DocumentCount => _documents.Count;

    public Task<IReadOnlyList<int>> ListAsync(CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<int>>([.. _records.Keys]);

    public Task<int> ReserveIdAsync(CancellationToken cancellationToken)
    {
        Check(nameof(ReserveIdAsync));
        return Task.FromResult(Interlocked.Increment(ref _lastId));
    }

    public Task<byte[]> ReadRecordAsync(int jobId, CancellationToken cancellationToken)
    {
        Check(nameof(ReadRecordAsync));
        return Task.FromResult(_records.GetValueOrDefault(jobId));
    }

    public Task WriteRecordAsync(int jobId, ReadOnlyMemory<byte> record, CancellationToken cancellationToken)
    {
        Check(nameof(WriteRecordAsync));
        _records[jobId] = record.ToArray();
        return Task.CompletedTask;
    }

    public async Task WriteDocumentAsync(int jobId, int number, Stream data, CancellationToken cancellationToken)
    {
        using var copy = new MemoryStream();
        await data.CopyToAsync(copy, cancellationToken);
        _documents[(jobId, number)] = copy.ToArray();
        Check(nameof(WriteDocumentAsync));
    }

    public Stream OpenDocument(int jobId, int number)
    {
        Check(nameof(OpenDocument));
        return new MemoryStream(_documents.GetValueOrDefault((jobId, number)) ?? throw new FileNotFoundException());
    }

    public Task DeleteDocumentsAsync(int jobId, CancellationToken cancellationToken)
    {
        foreach (var key in _documents.Keys.Where(key => key.Job == jobId))
            _documents.TryRemove(key, out _);

        return Task.CompletedTask;
    }

    public Task DeleteAsync(int jobId, CancellationToken cancellationToken)
    {
        _records.TryRemove(jobId, out _);
        return DeleteDocumentsAsync(jobId, cancellationToken);
    }

    private void Check(string method)
    {
        if (Failing.Contains(method))
            throw new IOException("No space left on /srv/spool");
    }
}

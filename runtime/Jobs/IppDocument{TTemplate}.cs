using TypedIpp.Jobs;

namespace TypedIpp;

/// <summary>One document of a job. The generated <c>IppDocument</c> is the class to use.</summary>
/// <typeparam name="TTemplate">The model's class for a document's own ticket.</typeparam>
public abstract class IppDocument<TTemplate>
    where TTemplate : IppView, new()
{
    private readonly string? _path;
    private readonly Stream? _stream;
    private readonly byte[]? _bytes;

    /// <summary>A file, which is opened when it is printed.</summary>
    protected IppDocument(string path)
    {
        _path = Require.NotNull(path, nameof(path));
        Name = Path.GetFileName(path);
    }

    /// <summary>A file, which is opened when it is printed.</summary>
    protected IppDocument(FileInfo file)
        : this(Require.NotNull(file, nameof(file)).FullName) { }

    /// <summary>Bytes, which are not copied.</summary>
    protected IppDocument(byte[] bytes) => _bytes = Require.NotNull(bytes, nameof(bytes));

    /// <summary>A stream, which is read from its current position and is left open.</summary>
    protected IppDocument(Stream stream)
    {
        _stream = Require.NotNull(stream, nameof(stream));
        Name = Path.GetFileName((stream as FileStream)?.Name);
    }

    /// <summary>The name that the printer shows. It starts as the file's.</summary>
    public string? Name { get; set; }

    /// <summary>The media type, such as <c>application/pdf</c>, or null to tell it from the content.</summary>
    public string? Format { get; set; }

    /// <summary>The attributes in which this document differs from the job's ticket.</summary>
    public TTemplate Template
    {
        get => field ??= new TTemplate();
        set;
    }

    internal OpenDocument Open() =>
        new(_path, _bytes is null ? _stream : new MemoryStream(_bytes, writable: false))
        {
            Name = Name,
            GivenFormat = Format,
            Template = Template,
        };
}

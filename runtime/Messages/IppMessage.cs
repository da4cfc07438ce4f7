using System.Buffers;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Messages;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>
/// A request or a response (RFC 8010). A decoded message is an index over the received bytes: a value is converted
/// when it is read, and what is not changed encodes to the same bytes. Any number of threads may read it at once.
/// </summary>
public sealed class IppMessage : IHasNoJson
{
    /// <summary>A message with no groups.</summary>
    /// <param name="code">The operation of a request, or the status of a response.</param>
    /// <param name="requestId">The number that pairs a response with its request.</param>
    public IppMessage(int code, int requestId = 1)
    {
        Code = code;
        RequestId = requestId;
    }

    // With "in", an argument that fits both constructors, such as "default", still means the number.
#pragma warning disable RS0026, RS0027
    /// <summary>A message with no groups.</summary>
    /// <param name="code">An <c>OperationsSupported</c> for a request, or a <c>StatusCode</c> for a response.</param>
    /// <param name="requestId">The number that pairs a response with its request.</param>
    public IppMessage(in Enum code, int requestId = 1)
        : this(Codes.NumberOf(code, nameof(code)), requestId) { }
#pragma warning restore RS0026, RS0027

    /// <summary>The protocol version; 2.0 unless it is set.</summary>
    public IppVersion Version { get; set; } = IppVersion.V2p0;

    /// <summary>
    /// The operation of a request, or the status of a response. <c>GetOperationCode()</c> and <c>GetStatusCode()</c>
    /// give it as an enum.
    /// </summary>
    public int Code
    {
        get;
        set
        {
            if (value is < 0 or > ushort.MaxValue)
                throw new ArgumentOutOfRangeException(nameof(value), value, "A code has 16 bits.");

            field = value;
        }
    }

    /// <summary>The number that pairs a response with its request.</summary>
    public int RequestId { get; set; }

    /// <summary>The attribute groups, in wire order.</summary>
    public IList<IppGroup> Groups => GroupList;

    /// <summary>
    /// The bytes after the attributes. Empty for a message decoded from a stream, where they are left unread.
    /// </summary>
    public ReadOnlyMemory<byte> Data { get; set; }

    /// <summary>
    /// A stream that is encoded after <see cref="Data"/>, from its current position. It is never closed.
    /// </summary>
    public Stream? Document { get; set; }

    /// <summary>
    /// What a lenient decoder mended. The message encodes with these repairs, and <c>Validate()</c> reports them.
    /// </summary>
    public IReadOnlyList<IppRepair> Repairs { get; internal set; } = [];

    internal MessageGroups GroupList { get; } = [];

    /// <summary>Whether this is a request or a response. Decoding leaves it unset, as the bytes do not say.</summary>
    internal Side Side { get; set; }

    /// <summary>The request class that made the message.</summary>
    internal Shape? Shape { get; set; }

    /// <summary>The model that names the message's numbers, if a generated type has had a part in making it.</summary>
    internal Model? Model
    {
        get => field ?? Shape?.Model;
        set;
    }

    /// <summary>Whether data may still be waiting in the stream that the message came from.</summary>
    internal bool HasUnreadData { get; set; }

    /// <summary>
    /// Indexes a message. The bytes are not copied, so they must not change while the message is in use.
    /// </summary>
    /// <exception cref="IppFormatException">The framing is broken, or a limit is passed.</exception>
    public static IppMessage Decode(ReadOnlyMemory<byte> bytes, IppDecodeOptions? options)
    {
        options ??= IppDecodeOptions.Default;
        var input = bytes.AsSegment();
        try
        {
            return MessageScanner.Scan(input, options);
        }
        catch (IppFormatException refusal) when (options.IsLenient && MayBeRepairable(refusal))
        {
            var repaired = FrameRepairer.Repair(input, options, refusal);
            if (repaired is null)
                throw;

            return repaired;
        }
    }

    /// <inheritdoc cref="Decode(ReadOnlyMemory{byte}, IppDecodeOptions?)"/>
    public static IppMessage Decode(ReadOnlyMemory<byte> bytes) => Decode(bytes, null);

    /// <summary>Reads a message up to its end tag, and leaves the document in the stream.</summary>
    /// <exception cref="IppFormatException">The framing is broken, or a limit is passed.</exception>
    public static IppMessage Decode(Stream stream, IppDecodeOptions? options)
    {
        Require.NotNull(stream, nameof(stream));

        var collector = new FrameCollector(options ?? IppDecodeOptions.Default);
        while (!collector.IsDone)
        {
            var count = stream.ReadSegment(collector.Room);
            collector.Advance(count);
        }

        return FromStream(collector, options);
    }

    /// <inheritdoc cref="Decode(Stream, IppDecodeOptions?)"/>
    public static IppMessage Decode(Stream stream) => Decode(stream, null);

    /// <inheritdoc cref="Decode(Stream, IppDecodeOptions?)"/>
    public static async Task<IppMessage> DecodeAsync(
        Stream stream,
        IppDecodeOptions? options,
        CancellationToken cancellationToken = default
    )
    {
        Require.NotNull(stream, nameof(stream));

        var collector = new FrameCollector(options ?? IppDecodeOptions.Default);
        while (!collector.IsDone)
        {
            var count = await stream.ReadSegmentAsync(collector.Room, cancellationToken).ConfigureAwait(false);
            collector.Advance(count);
        }

        return FromStream(collector, options);
    }

    /// <inheritdoc cref="Decode(Stream, IppDecodeOptions?)"/>
    public static Task<IppMessage> DecodeAsync(Stream stream, CancellationToken cancellationToken = default) =>
        DecodeAsync(stream, null, cancellationToken);

    /// <summary>A view of the first group that has <typeparamref name="T"/>'s tag, or null.</summary>
    public T? Get<T>()
        where T : IppView, IIppGroup, new() => Find(GroupTagOf<T>.Value)?.ViewAs<T>();

    /// <summary>A view of each group that has <typeparamref name="T"/>'s tag, empty ones included.</summary>
    public IReadOnlyList<T> GetAll<T>()
        where T : IppView, IIppGroup, new()
    {
        var groups = GroupList.Where(group => group.Tag == GroupTagOf<T>.Value);
        return groups.Select(group => group.Attributes.ViewAs<T>()).ToArray();
    }

    /// <summary>Appends a group that refers to a view, and returns this message.</summary>
    public IppMessage Add<T>(T group)
        where T : IppView, IIppGroup
    {
        Require.NotNull(group, nameof(group));

        Model ??= group.Shape.Model;
        group.Attributes.PutInOrder();
        GroupList.Add(new IppGroup((IppGroupTag)group.Shape.Code, group.Attributes));
        return this;
    }

    /// <summary>
    /// Starts the response to this request: the same version and request ID, and an operation group with charset and
    /// language.
    /// </summary>
    public IppMessage CreateResponse(int status)
    {
        var operation = new IppGroup(IppGroupTag.Operation);
        LeadingAttributes.AddDefaults(operation.Attributes);
        return new IppMessage(status, RequestId)
        {
            Version = Version,
            Side = Side.Description,
            Model = Model,
            Groups = { operation },
        };
    }

    /// <summary>The message as bytes, with its <see cref="Data"/> and <see cref="Document"/>.</summary>
    /// <exception cref="InvalidOperationException">A value does not fit on the wire, or a set is empty.</exception>
    public byte[] Encode()
    {
        using var buffer = new PooledBuffer();
        Encode(buffer);
        return buffer.Written.AsSpan().ToArray();
    }

    /// <summary>
    /// Writes the message with its data. A <see cref="Document"/> that can seek is put back where it was.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// A value does not fit on the wire, or a set is empty. Part of the message may have been written.
    /// </exception>
    public void Encode(IBufferWriter<byte> output)
    {
        Require.NotNull(output, nameof(output));

        MessageWriter.Write(this, output);
        output.Write(Data.Span);
        using var bookmark = new StreamBookmark(Document);
        Document?.CopyToBuffer(output);
    }

    /// <summary>
    /// Writes the message with its data. A <see cref="Document"/> that can seek is put back where it was.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// A value does not fit on the wire, or a set is empty. Nothing has been written.
    /// </exception>
    public void Encode(Stream stream)
    {
        Require.NotNull(stream, nameof(stream));

        var attributes = new ArraySegment<byte>(EncodeAttributes());
        stream.WriteSegment(attributes);
        stream.WriteSegment(Data.AsSegment());
        using var bookmark = new StreamBookmark(Document);
        Document?.CopyTo(stream);
    }

    /// <inheritdoc cref="Encode(Stream)"/>
    public async Task EncodeAsync(Stream stream, CancellationToken cancellationToken = default)
    {
        Require.NotNull(stream, nameof(stream));

        var attributes = new ArraySegment<byte>(EncodeAttributes());
        await stream.WriteSegmentAsync(attributes, cancellationToken).ConfigureAwait(false);
        await stream.WriteSegmentAsync(Data.AsSegment(), cancellationToken).ConfigureAwait(false);
        if (Document is null)
            return;

        using var bookmark = new StreamBookmark(Document);
        await Document.CopyToAsync(stream, StreamExtensions.CopyBufferSize, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>The header and one line for each group, without secrets or control characters.</summary>
    public override string ToString() => MessageFormatter.Format(this);

    /// <summary>The attributes of the first group that has a tag, or null.</summary>
    internal IppAttributeCollection? Find(IppGroupTag tag)
    {
        foreach (var group in GroupList)
        {
            if (group.Tag == tag)
                return group.Attributes;
        }

        return null;
    }

    /// <summary>The message as bytes, up to and including the end tag.</summary>
    internal byte[] EncodeAttributes()
    {
        using var buffer = new PooledBuffer();
        MessageWriter.Write(this, buffer);
        return buffer.Written.AsSpan().ToArray();
    }

    private static IppMessage FromStream(FrameCollector collector, IppDecodeOptions? options)
    {
        var message = Decode(collector.Collected, options);
        message.HasUnreadData = true;
        return message;
    }

    private static bool MayBeRepairable(IppFormatException refusal)
    {
        var hasHeader = refusal.PartialMessage is not null;
        return hasHeader && !refusal.IsLimit;
    }

    /// <summary>Keeps the group tag of a view class, which only an instance of the class can tell.</summary>
    internal static class GroupTagOf<T>
        where T : IppView, new()
    {
        public static readonly IppGroupTag Value = (IppGroupTag)new T().Shape.Code;
    }
}

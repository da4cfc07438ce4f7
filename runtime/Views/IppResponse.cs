using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Messages;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>
/// The base of every generated response: a view of one message. A group is never null, but may be empty. A write goes
/// to the message, and a read leaves it as it is.
/// </summary>
public abstract class IppResponse
{
    private readonly IppSchema _schema;
    private readonly IppGroupTag[] _wireOrder;
    private ResponseGroups _groups;
    private Stream? _receivedData;

    /// <summary>For generated code.</summary>
    /// <param name="schema">The model.</param>
    /// <param name="message">The reply to view.</param>
    /// <param name="groupTags">The tags of the operation's own groups, in wire order.</param>
    protected IppResponse(IppSchema schema, IppMessage message, int[] groupTags)
    {
        Require.NotNull(groupTags, nameof(groupTags));

        _schema = Require.NotNull(schema, nameof(schema));
        _wireOrder = [IppGroupTag.Operation, IppGroupTag.Unsupported, .. groupTags.Select(tag => (IppGroupTag)tag)];
        _groups = new ResponseGroups(Require.NotNull(message, nameof(message)), _wireOrder);
    }

    /// <summary>The whole reply, with any groups that this class has no property for.</summary>
    public IppMessage Message => _groups.Message;

    /// <summary>What the printer ignored, replaced or refused.</summary>
    public IppAttributeCollection UnsupportedAttributes
    {
        get => _groups.Joined(IppGroupTag.Unsupported);
        set => _groups.Replace(IppGroupTag.Unsupported, value is null ? [] : [value]);
    }

    /// <summary>The data after the attributes, for the operations that return some.</summary>
    protected Stream Data
    {
        get => Message.Document ?? (_receivedData ??= OpenReceivedData());
        set
        {
            Message.Data = default;
            Message.Document = value;
            _receivedData = null;
        }
    }

    internal Model Model => _schema.Model;

    /// <summary>The response's <see cref="Message"/>.</summary>
    public static implicit operator IppMessage(IppResponse response) =>
        Require.NotNull(response, nameof(response)).Message;

    /// <summary>The status and one line for each group, without secrets or control characters.</summary>
    public override string ToString()
    {
        var status = MessageFormatter.StatusNameOf(Message, Model);
        return MessageFormatter.Summarize(status ?? "unregistered status", Message, Model);
    }

    /// <summary>Makes this a view of another message.</summary>
    internal void Attach(IppMessage message) => _groups = new ResponseGroups(message, _wireOrder);

    /// <summary>A successful reply with a charset and a language.</summary>
    protected static IppMessage CreateMessage() => new IppMessage(Statuses.Ok).CreateResponse(Statuses.Ok);

    /// <summary>Reads the one object that the groups of a kind describe.</summary>
    protected T GetGroup<T>()
        where T : IppView, new() => _groups.Joined(IppMessage.GroupTagOf<T>.Value).ViewAs<T>();

    /// <summary>Writes the one group of a kind.</summary>
    protected void SetGroup<T>(T? value)
        where T : IppView, new() => SetGroups<T>(value is null ? [] : [value]);

    /// <summary>Reads a group that may repeat.</summary>
    protected IReadOnlyList<T> GetGroups<T>()
        where T : IppView, new()
    {
        var stores = _groups.All(IppMessage.GroupTagOf<T>.Value);
        return Array.ConvertAll(stores, store => store.ViewAs<T>());
    }

    /// <summary>Writes a group that may repeat.</summary>
    protected void SetGroups<T>(IReadOnlyList<T>? value)
        where T : IppView, new()
    {
        var views = value ?? [];
        if (views.Any(view => view is null))
            throw new ArgumentException("A group is null.", nameof(value));

        var stores = views.Select(view => view.Attributes).ToArray();
        _groups.Replace(IppMessage.GroupTagOf<T>.Value, stores);
    }

    private MemoryStream OpenReceivedData()
    {
        var bytes = Message.Data.AsSegment();
        return new MemoryStream(bytes.Array ?? [], bytes.Offset, bytes.Count, writable: false);
    }
}

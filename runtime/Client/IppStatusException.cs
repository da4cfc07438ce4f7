using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Messages;

namespace TypedIpp;

/// <summary>The printer answered with a status that is not a successful one.</summary>
public sealed class IppStatusException : Exception
{
    /// <summary>A refusal with this reply, or with a typed response.</summary>
    public IppStatusException(IppMessage reply)
        : this(Require.NotNull(reply, nameof(reply)), reply.Model) { }

    /// <summary>A refusal with a reply that has only a status.</summary>
    /// <param name="status">A <c>StatusCode</c>.</param>
    /// <param name="statusMessage">The printer's own words.</param>
    public IppStatusException(Enum status, string? statusMessage = null)
        : this(CreateReply(status, statusMessage), status.ToString(), model: null) { }

    internal IppStatusException(IppMessage reply, Model? model)
        : this(reply, MessageFormatter.StatusNameOf(reply, model), model) { }

    private IppStatusException(IppMessage reply, string? statusName, Model? model)
        : base(Describe(reply, statusName ?? "an error", model)) => Reply = reply;

    /// <summary>The whole reply.</summary>
    public IppMessage Reply { get; }

    /// <summary>The status code. <c>GetStatusCode()</c> gives it as a <c>StatusCode</c>.</summary>
    public int Status => Reply.Code;

    /// <summary>The printer's own words, if it gave any.</summary>
    public string? StatusMessage => StatusMessageOf(Reply);

    /// <summary>What the printer did not accept.</summary>
    public IppAttributeCollection UnsupportedAttributes => Reply.Find(IppGroupTag.Unsupported) ?? [];

    private static string? StatusMessageOf(IppMessage reply)
    {
        if (reply.Find(IppGroupTag.Operation) is not { } operation)
            return null;

        if (!operation.TryGetFirst(AttributeNames.StatusMessage, out var value))
            return null;

        return value.AsString();
    }

    private static IppMessage CreateReply(Enum status, string? statusMessage)
    {
        var code = Codes.NumberOf(status, nameof(status));
        var reply = new IppMessage(code).CreateResponse(code);
        if (statusMessage is not null)
            reply.Groups[0].Attributes.Set(AttributeNames.StatusMessage, IppValue.FromText(statusMessage));

        return reply;
    }

    private static string Describe(IppMessage reply, string name, Model? model)
    {
        var description = $"The printer answered {name} (0x{reply.Code:X4})";
        if (StatusMessageOf(reply) is { Length: > 0 } message)
            description += $": {Wording.Printable(message).TrimEnd('.')}";

        if (reply.Find(IppGroupTag.Unsupported) is { Count: > 0 } unsupported)
            return $"{description}. Unsupported: {MessageFormatter.FormatUnsupported(unsupported, model)}";

        return $"{description}.";
    }
}

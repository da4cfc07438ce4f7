using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Messages;

namespace TypedIpp;

/// <summary>The printer answered with a status that is not a successful one.</summary>
public sealed class IppStatusException : Exception
{
    internal IppStatusException(IppMessage reply, Model? model)
        : base(Describe(reply, model)) => Reply = reply;

    /// <summary>The whole reply.</summary>
    public IppMessage Reply { get; }

    /// <summary>The status code. Cast it to <c>StatusCode</c>.</summary>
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

    private static string Describe(IppMessage reply, Model? model)
    {
        var statuses = model?.FindValues(Conventions.StatusType);
        var name = statuses?.Find(reply.Code)?.Name ?? "an error";
        var description = $"The printer answered {name} (0x{reply.Code:X4})";
        if (StatusMessageOf(reply) is { Length: > 0 } message)
            description += $": {Wording.Printable(message).TrimEnd('.')}";

        if (reply.Find(IppGroupTag.Unsupported) is { Count: > 0 } unsupported)
            return $"{description}. Unsupported: {MessageFormatter.FormatUnsupported(unsupported, model)}";

        return $"{description}.";
    }
}

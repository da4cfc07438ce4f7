using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation.Screening;

/// <summary>Shows messages and requests to the screen.</summary>
internal static class MessageScreen
{
    private static readonly IppAttributeCollection NoAttributes = [];

    /// <summary>Returns false if <see cref="MessageChecks"/> may find something, or the screen cannot cope.</summary>
    public static bool TryLoad(this Outline outline, IppMessage message, Shape shape)
    {
        if (message.Repairs.Count > 0 || (shape.Side == Side.Request && message.RequestId < 1))
            return false;

        outline.StartMessage(shape);
        foreach (var group in message.GroupList)
        {
            if (!outline.TryAddGroup(group.Tag, group.Attributes))
                return false;
        }

        var hasData = !message.Data.IsEmpty || message.Document is not null;
        return !hasData || outline.TryAddData();
    }

    /// <summary>Whether there is nothing to report on the message that a request would make of its groups.</summary>
    /// <param name="shape">The request's shape.</param>
    /// <param name="groups">The operation group, and then for each other one null, a view or an array of views.</param>
    /// <param name="hasData">Whether the request has a document.</param>
    /// <param name="options">What the caller knows.</param>
    public static bool Clears(Shape shape, object?[] groups, bool hasData, IppValidationOptions options)
    {
        using var screen = Screen.Rent(options, awaitsClient: true, mayHaveData: true);
        var outline = screen.Outline;
        outline.StartMessage(shape);
        if (!TryAddOperation(outline, (groups[0] as IppView)?.Attributes))
            return false;

        for (var i = 1; i < groups.Length; i++)
        {
            if (groups[i] is IppView { Attributes.Count: > 0 } only && !TryAdd(outline, only))
                return false;

            foreach (var view in groups[i] as IppView[] ?? [])
            {
                if (!TryAdd(outline, view))
                    return false;
            }
        }

        return (!hasData || outline.TryAddData()) && screen.Clears();
    }

    private static bool TryAddOperation(Outline outline, IppAttributeCollection? store)
    {
        if (store is null)
            return outline.TryAddGroup(IppGroupTag.Operation, NoAttributes, addsDefaults: true);

        var hasCharset = store.Contains(AttributeNames.Charset);
        var hasLanguage = store.Contains(AttributeNames.NaturalLanguage);
        if (hasCharset || hasLanguage)
            return hasCharset && hasLanguage && outline.TryAddGroup(IppGroupTag.Operation, store);

        var defaultsLead = store.Leading is [AttributeNames.Charset, AttributeNames.NaturalLanguage, ..];
        return defaultsLead && outline.TryAddGroup(IppGroupTag.Operation, store, addsDefaults: true);
    }

    // A group with leading attributes may have another order in the message.
    private static bool TryAdd(Outline outline, IppView view) =>
        view.Attributes.Leading is null && outline.TryAddGroup((IppGroupTag)view.Shape.Code, view.Attributes);
}

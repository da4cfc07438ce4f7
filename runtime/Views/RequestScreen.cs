using TypedIpp.Core.Schema;
using TypedIpp.Validation.Screening;

namespace TypedIpp;

/// <summary>Shows a request's groups to the screen where they are, which saves making its message.</summary>
internal static class RequestScreen
{
    private static readonly IppAttributeCollection NoAttributes = [];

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

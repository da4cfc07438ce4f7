using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace TypedIpp.Runtime.Tests;

/// <summary>Reads every generated property of a message, at every depth.</summary>
internal static class TypedReads
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> Properties = [];

    public static IEnumerable<IppView> Views(IppMessage message) =>
        [
            .. message.GetAll<OperationAttributes>(),
            .. message.GetAll<JobAttributes>(),
            .. message.GetAll<PrinterAttributes>(),
            .. message.GetAll<DocumentAttributes>(),
            .. message.GetAll<SubscriptionAttributes>(),
            .. message.GetAll<SystemAttributes>(),
            .. message.GetAll<ResourceAttributes>(),
            .. message.GetAll<EventNotificationAttributes>(),
        ];

    public static PropertyInfo[] PropertiesOf(Type view) =>
        Properties.GetOrAdd(view, type =>
            [.. type.GetProperties().Where(property => property.DeclaringType != typeof(IppView))]
        );

    /// <summary>Returns how many of a view's own properties are not null.</summary>
    public static int ReadAll(IppView view)
    {
        var values = PropertiesOf(view.GetType())
            .Select(property => property.GetValue(view))
            .Where(value => value is not null)
            .ToArray();
        foreach (
            var nested in values.SelectMany(value =>
                value is IEnumerable items ? items.OfType<IppView>()
                : value is IppView one ? [one]
                : []
            )
        )
        {
            ReadAll(nested);
        }

        return values.Length;
    }
}

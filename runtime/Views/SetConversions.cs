namespace TypedIpp;

/// <summary>
/// Converts all the values of an attribute. A set with an unreadable value reads as null, because skipping the value
/// would shift the others out of step with a parallel set.
/// </summary>
internal static class SetConversions
{
    public static T[]? ToStructs<T>(IppAttribute? attribute, Func<IppValue, T?> convert)
        where T : struct
    {
        if (attribute is null)
            return null;

        var values = attribute.ValueArray;
        var items = new T[values.Length];
        for (var i = 0; i < items.Length; i++)
        {
            var item = convert(values[i]);
            if (item is null)
                return null;

            items[i] = item.Value;
        }

        return items;
    }

    public static T[]? ToObjects<T>(IppAttribute? attribute, Func<IppValue, T?> convert)
        where T : class
    {
        if (attribute is null)
            return null;

        var values = attribute.ValueArray;
        var items = new T[values.Length];
        var areAllReadable = true;
        for (var i = 0; i < items.Length; i++)
        {
            var item = convert(values[i]);
            if (item is null)
                areAllReadable = false;
            else
                items[i] = item;
        }

        return areAllReadable ? items : null;
    }

    public static IppValue[] FromItems<T>(IReadOnlyList<T> items, Func<T, IppValue> convert)
    {
        var values = new IppValue[items.Count];
        for (var i = 0; i < values.Length; i++)
            values[i] = convert(items[i]);

        return values;
    }
}

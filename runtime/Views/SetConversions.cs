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
                return ToStructs(WithoutAdminDefine(attribute), convert);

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

        return areAllReadable ? items : ToObjects(WithoutAdminDefine(attribute), convert);
    }

    /// <summary>Where 'no-value' stands for one of several collections, an empty one keeps its place.</summary>
    public static T[]? ToViews<T>(IppAttribute? attribute)
        where T : IppView, new()
    {
        if (attribute?.OutOfBand is not null)
            return null;

        return ToObjects(attribute, static value =>
            value.Tag == IppTag.NoValue ? new T() : value.AsCollection()?.ViewAs<T>()
        );
    }

    public static IppValue[] FromItems<T>(IReadOnlyList<T> items, Func<T, IppValue> convert)
    {
        var values = new IppValue[items.Count];
        for (var i = 0; i < values.Length; i++)
            values[i] = convert(items[i]);

        return values;
    }

    /// <summary>
    /// 'admin-define' is added to a set, and takes no value's place (RFC 3380 §8.3). Returns null unless the attribute
    /// has both it and other values.
    /// </summary>
    private static IppAttribute? WithoutAdminDefine(IppAttribute attribute)
    {
        var others = Array.FindAll(attribute.ValueArray, value => value.Tag != IppTag.AdminDefine);
        if (others.Length == 0 || others.Length == attribute.ValueArray.Length)
            return null;

        return new IppAttribute(others, attribute.Name);
    }
}

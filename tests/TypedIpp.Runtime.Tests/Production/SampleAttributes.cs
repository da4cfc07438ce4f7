using System.Reflection;

namespace TypedIpp.Runtime.Tests.Production;

/// <summary>Makes attributes from the properties that the generator wrote for the tables.</summary>
internal static class SampleAttributes
{
    /// <summary>Some samples of each attribute or member of a generated class, by its name. Not all are legal.</summary>
    public static ILookup<string, IppAttribute> Of(Type view)
    {
        var samples = new List<IppAttribute>();
        foreach (var property in PropertiesOf(view))
        {
            var values = ValuesOf(property.PropertyType, depth: 0);
            Assert.True(values.Length > 0, $"No sample for {view.Name}.{property.Name}");
            samples.AddRange(values.Select(value => ViewWith(view, property, value).Attributes.Single()));
        }

        return samples.ToLookup(attribute => attribute.Name);
    }

    // An override holds every other attribute, and so is walked apart.
    private static IEnumerable<PropertyInfo> PropertiesOf(Type view) =>
        view.GetProperties()
            .Where(property => property.CanWrite && property.DeclaringType != typeof(IppView))
            .Where(property => property.Name != nameof(JobTemplate.Overrides));

    private static IppView ViewWith(Type type, PropertyInfo property, object value)
    {
        var view = (IppView)Activator.CreateInstance(type);
        property.SetValue(view, value);
        return view;
    }

    private static object[] ValuesOf(Type type, int depth)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>))
            return ListsOf(type.GenericTypeArguments[0], depth);
        if (type.IsSubclassOf(typeof(IppView)))
            return depth < 3 ? ViewsOf(type, depth) : [];
        if (type.IsEnum)
            return [.. Enum.GetValues(type).Cast<object>()];

        object[] plain =
        [
            1,
            2,
            3,
            true,
            "sample",
            new Uri("tel:5550100"),
            DateTimeOffset.UnixEpoch,
            new IppRange(2, 3),
            new IppResolution(600, 600),
            (IppKeyword)"sample",
        ];
        var registered = type.GetProperties(BindingFlags.Public | BindingFlags.Static)
            .Where(property => property.PropertyType == type)
            .Select(property => property.GetValue(null));
        var ofType = plain.Where(type.IsInstanceOfType).ToArray();
        return ofType.Length > 0 ? ofType : [.. registered.Take(8)];
    }

    private static object[] ListsOf(Type item, int depth)
    {
        var lists = new List<object>();
        foreach (var value in ValuesOf(item, depth))
        {
            var list = Array.CreateInstance(item, 1);
            list.SetValue(value, 0);
            lists.Add(list);
        }

        return [.. lists];
    }

    /// <summary>Each member alone, and then all together but the "media-col" that "media" excludes.</summary>
    private static object[] ViewsOf(Type type, int depth)
    {
        var views = new List<object>();
        var full = Activator.CreateInstance(type);
        foreach (var property in PropertiesOf(type))
        {
            var values = ValuesOf(property.PropertyType, depth + 1);
            views.AddRange(values.Select(value => ViewWith(type, property, value)));
            if (property.Name != nameof(JobTemplate.MediaCol))
                property.SetValue(full, values.LastOrDefault());
        }

        return [.. views, full];
    }
}

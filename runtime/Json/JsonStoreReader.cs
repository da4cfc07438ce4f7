#if NET
using System.Text.Json;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Json;

/// <summary>Reads a JSON object into a store. Without a shape, every value needs its tag.</summary>
internal sealed class JsonStoreReader(IppDecodeOptions options)
{
    private const int FormatVersion = 1;

    private readonly JsonLimits _limits = new(options);

    // The number of collections that are open.
    private int _depth;

    public IppAttributeCollection Read(JsonElement json, JsonPlace place, Shape? shape) =>
        ReadAttributes(json, place, JsonShape.Of(shape), isTagged: false);

    public IppValue ReadLoneValue(JsonElement json, JsonPlace place) => ReadValue(json, place, field: null);

    /// <summary>The tag of a value in the explicit form, or <see cref="IppTag.None"/>.</summary>
    private static IppTag TagOf(JsonElement json, JsonPlace place)
    {
        if (json.ValueKind != JsonValueKind.Object)
            return IppTag.None;

        foreach (var (key, value, ownPlace) in place.PropertiesOf(json))
        {
            if (key == JsonKeys.Tag)
                return JsonTags.Read(value, ownPlace);
        }

        return IppTag.None;
    }

    private static bool HasKey(JsonElement json, JsonPlace place, string key) =>
        json.ValueKind == JsonValueKind.Object && place.PropertiesOf(json).Any(property => property.Key == key);

    /// <summary>Whether all of an attribute's values have their tags, so that it needs no table.</summary>
    private static bool IsExplicit(JsonElement json, JsonPlace place)
    {
        if (json.ValueKind != JsonValueKind.Array)
            return HasKey(json, place, JsonKeys.Tag);

        return json.EnumerateArray().All(item => HasKey(item, place, JsonKeys.Tag));
    }

    /// <summary>Null for an attribute that no table has. A name with explicit values is taken as it stands.</summary>
    private static JsonField? FindField(string name, JsonElement json, JsonPlace place, JsonShape? shape)
    {
        if (shape?.Find(name) is { } field)
            return field;

        var isEmptySet = json.ValueKind == JsonValueKind.Array && json.GetArrayLength() == 0;
        if (!isEmptySet && IsExplicit(json, place))
            return null;

        var aliased = shape?.FindByAlias(name);
        if (aliased is not null || isEmptySet)
            return aliased;

        if (shape is null)
            throw place.Fault($"needs \"{JsonKeys.Tag}\", because no table describes it here");

        throw place.Fault(
            $"is no attribute of {shape.Title}{shape.HintFor(name)}. If it is a vendor's attribute, add the vendor's "
                + $"table, or give its value a \"{JsonKeys.Tag}\""
        );
    }

    /// <summary>A later version may mean something else by any key, so this comes before all of them.</summary>
    private static void CheckVersion(JsonElement json, JsonPlace place)
    {
        foreach (var (key, value, ownPlace) in place.PropertiesOf(json))
        {
            if (key == JsonKeys.Version && JsonNumbers.ReadInteger(value, ownPlace) != FormatVersion)
                throw ownPlace.Fault($"is not {FormatVersion}; update the TypedIpp packages to read this JSON");
        }
    }

    private static bool ReadKeepOrder(JsonElement json, JsonPlace place) =>
        json.ValueKind == JsonValueKind.True ? true : throw place.Fault("must be true, or be left out");

    private IppAttributeCollection ReadAttributes(JsonElement json, JsonPlace place, JsonShape? shape, bool isTagged)
    {
        CheckVersion(json, place);

        var attributes = new List<IppAttribute>();
        var seen = new HashSet<(string Name, int Occurrence)>();
        var keepsOrder = false;
        foreach (var (key, value, ownPlace) in place.PropertiesOf(json))
        {
            var isRead = key == JsonKeys.Version || (isTagged && key == JsonKeys.Tag);
            if (isRead || value.ValueKind == JsonValueKind.Null)
                continue;

            if (key == JsonKeys.KeepOrder)
            {
                keepsOrder = ReadKeepOrder(value, ownPlace);
                continue;
            }

            if (key.StartsWith(JsonKeys.OwnMark))
                throw ownPlace.Fault("has no meaning here");

            var name = JsonKeys.NameIn(key, ownPlace, out var occurrence);
            var attribute = ReadAttribute(name, value, ownPlace, shape);
            var isFirst = seen.Add((attribute.Name, occurrence));
            if (!isFirst)
                throw ownPlace.Fault("is given twice");

            attributes.Add(attribute);
        }

        if (shape is null || keepsOrder)
            return IppAttributeCollection.InGivenOrder(attributes);

        return IppAttributeCollection.InGivenOrder(attributes.OrderBy(shape.RankOf));
    }

    private IppAttribute ReadAttribute(string name, JsonElement json, JsonPlace place, JsonShape? shape)
    {
        if (HasKey(json, place, JsonKeys.Records))
        {
            var decoded = JsonRecords.Read(json, place with { IsSecret = true }, name);
            _limits.Count(decoded, place, _depth);
            return decoded;
        }

        var field = FindField(name, json, place, shape);
        var ippName = field?.Name ?? name;
        var ownPlace = place with { IsSecret = place.IsSecret || SecretNames.Contains(ippName) };
        _limits.CountName(ippName, place, _depth);
        if (json.ValueKind != JsonValueKind.Array)
            return new IppAttribute([ReadValue(json, ownPlace, field)], ippName);

        var hasTooMany = field is { Syntax.IsSet: false } && json.GetArrayLength() > 1;
        if (hasTooMany && !IsExplicit(json, ownPlace))
            throw place.Fault("takes one value");

        var values = json.EnumerateArray().Select((item, i) => ReadValue(item, ownPlace.Child(key: null, i), field));
        return new IppAttribute(values.ToArray(), ippName);
    }

    /// <summary>Counts each value as it is read, so that an array that is too long is never built.</summary>
    private IppValue ReadValue(JsonElement json, JsonPlace place, JsonField? field)
    {
        var value = ReadUncounted(json, place, field);
        _limits.CountWithoutMembers(value, place);
        return value;
    }

    private IppValue ReadUncounted(JsonElement json, JsonPlace place, JsonField? field)
    {
        var tag = TagOf(json, place);
        if (tag == IppTag.Collection)
            return ReadCollection(json, place, field, isTagged: true);
        if (tag != IppTag.None)
            return JsonValueReader.ReadExplicit(json, place, tag, field?.Enums ?? default);
        if (field is null)
            throw place.Fault($"needs \"{JsonKeys.Tag}\"");

        var kind = field.KindOf(json, place);
        if (kind == Kind.None)
            throw place.Fault($"does not fit the syntax {field.Syntax}");
        if (kind == Kind.Collection)
            return ReadCollection(json, place, field, isTagged: false);

        return JsonValueReader.ReadPlain(json, place, field, kind);
    }

    private IppValue ReadCollection(JsonElement json, JsonPlace place, JsonField? field, bool isTagged)
    {
        _depth++;
        _limits.CheckDepth(_depth, place);

        // An explicit collection was written without its table, so nothing says that its order is right or wrong.
        var shape = isTagged ? null : JsonShape.Of(field?.Members);
        var members = ReadAttributes(json, place, shape, isTagged);
        _depth--;
        return IppValue.FromCollection(members);
    }
}
#endif

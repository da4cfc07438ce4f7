using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Wire;

namespace TypedIpp.Validation.Screening;

/// <summary>
/// Lays out what is to be screened as a tree of places. A method returns false if the input is too large or too odd
/// for the screen, and then the outline is of no use.
/// </summary>
internal sealed class Outline
{
    // The depth also stops a collection that contains itself.
    private const int Deepest = 12;
    private const int MostInOnePlace = 1024;
    private const int MostAttributes = 32 * 1024;
    private const int MostPlaces = 8 * 1024;

    private static readonly IppValue[] Utf8 = [IppValue.FromString(IppTag.Charset, Charset.Utf8Name)];
    private static readonly IppValue[] Language =
    [
        IppValue.FromString(IppTag.NaturalLanguage, LeadingAttributes.DefaultLanguage),
    ];

    private readonly List<Place> _places = [];
    private int _attributeCount;

    // The message's latest group, and its position among the parts of the shape.
    private Place? _lastGroup;
    private int _lastPart;

    public int Count { get; private set; }

    public Place Root => _places[0];

    public Place this[int index] => _places[index];

    public bool TryLoad(IppAttributeCollection store, Shape shape, Side side)
    {
        TakePlace().StartAsRoot(store, ShapePlan.Of(shape), side);
        return TryFill(Root, store, depth: 0);
    }

    public void StartMessage(Shape shape) => TakePlace().StartAsRoot(store: null, ShapePlan.Of(shape), shape.Side);

    /// <summary>Takes only groups that <see cref="MessageChecks"/> has nothing against.</summary>
    /// <param name="tag">The group's tag.</param>
    /// <param name="store">Its attributes.</param>
    /// <param name="addsDefaults">Whether to put the default charset and language before them.</param>
    public bool TryAddGroup(IppGroupTag tag, IppAttributeCollection store, bool addsDefaults = false)
    {
        var isOperation = tag == IppGroupTag.Operation;
        var isFirst = Root.Count == 0;
        var asksForNothing = Root.Side == Side.Request && store.Count == 0 && !isOperation;
        if (isOperation != isFirst || asksForNothing || Count >= MostPlaces)
            return false;
        if (EnterPart(PositionOf(tag)) is not { } part)
            return false;

        var group = AddChild(part, store, part.FirstChild is null ? null : _lastGroup);
        _lastGroup = group;
        if (addsDefaults)
        {
            group.Add(AttributeNames.Charset, Utf8);
            group.Add(AttributeNames.NaturalLanguage, Language);
        }

        return TryFill(group, store, depth: 1);
    }

    public bool TryAddData()
    {
        var parts = Root.Plan!.Parts;
        var last = parts.Length - 1;
        return last >= 0 && parts[last].Name == Conventions.Data && EnterPart(last) is not null;
    }

    public void Clear()
    {
        for (var i = 0; i < Count; i++)
            _places[i].Clear();

        Count = 0;
        _attributeCount = 0;
    }

    /// <summary>Whether the outline has stayed small enough to be kept for the thread's next use.</summary>
    public bool IsWorthKeeping() => _places.Count <= MostPlaces / 32;

    private int PositionOf(IppGroupTag tag)
    {
        var parts = Root.Plan!.Parts;
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i].Members?.Code == (int)tag)
                return i;
        }

        return -1;
    }

    private Entry? EnterPart(int position)
    {
        if (position < 0)
            return null;

        var field = Root.Plan!.Parts[position];
        var isRequest = Root.Side == Side.Request;
        var isFirst = Root.Count == 0;
        if (!isFirst && position == _lastPart)
            return field.Syntax.IsSet || !isRequest ? Root[Root.Count - 1] : null;

        var isLate = !isFirst && isRequest && position < _lastPart;
        if (isLate || Root.Find(field.Name) is not null)
            return null;

        _lastPart = position;
        return Root.Add(field.Name, []);
    }

    private bool TryFill(Place place, IppAttributeCollection store, int depth)
    {
        var count = store.Count;
        _attributeCount += count;
        if (depth > Deepest || count > MostInOnePlace || _attributeCount > MostAttributes)
            return false;

        for (var i = 0; i < count; i++)
        {
            var attribute = store[i];
            var entry = place.Add(attribute.Name, attribute.ValueArray);
            Place? previous = null;
            foreach (var value in entry.Values)
            {
                if (value.AsCollection() is not { } members)
                    continue;

                previous = AddChild(entry, members, previous);
                if (Count > MostPlaces || !TryFill(previous, members, depth + 1))
                    return false;
            }
        }

        return true;
    }

    private Place AddChild(Entry holder, IppAttributeCollection store, Place? previous)
    {
        var child = TakePlace();
        child.StartWithin(holder, store);
        if (previous is null)
            holder.FirstChild = child;
        else
            previous.Next = child;

        return child;
    }

    private Place TakePlace()
    {
        if (Count == _places.Count)
            _places.Add(new Place());

        Count++;
        return _places[Count - 1];
    }
}

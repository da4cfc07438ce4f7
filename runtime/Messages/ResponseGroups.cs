namespace TypedIpp.Messages;

/// <summary>Reads and writes the groups of a response by their tags. A read never changes the message.</summary>
/// <param name="message">The response.</param>
/// <param name="wireOrder">The tags of the groups that the operation returns, in order.</param>
internal sealed class ResponseGroups(IppMessage message, IppGroupTag[] wireOrder)
{
    // The stores that stand for an object with no group, or with several.
    private readonly Dictionary<IppGroupTag, IppAttributeCollection> _standIns = [];

    public IppMessage Message => message;

    public IppAttributeCollection[] All(IppGroupTag tag) =>
        message.GroupList.Where(group => group.Tag == tag).Select(group => group.Attributes).ToArray();

    /// <summary>
    /// The attributes of all groups that have a tag. Unless there is just one, the result takes their place in the
    /// message when it is first changed.
    /// </summary>
    public IppAttributeCollection Joined(IppGroupTag tag)
    {
        var stores = All(tag);
        if (stores is [var only])
            return only;

        var attributes = stores.SelectMany(store => store).ToArray();
        lock (_standIns)
        {
            if (_standIns.TryGetValue(tag, out var known) && known.SequenceEqual(attributes))
                return known;

            var standIn = IppAttributeCollection.WithRepeats(attributes);
            standIn.BeforeFirstChange = () => Replace(tag, [standIn]);
            _standIns[tag] = standIn;
            return standIn;
        }
    }

    /// <summary>Puts these groups in the place of all that have a tag.</summary>
    public void Replace(IppGroupTag tag, IReadOnlyList<IppAttributeCollection> stores)
    {
        ForgetStandIn(tag);
        foreach (var store in stores)
        {
            store.PutInOrder();
            if (tag == IppGroupTag.Operation)
                LeadingAttributes.AddDefaults(store);
        }

        var groups = message.GroupList;
        groups.RemoveAll(group => group.Tag == tag);
        var firstLater = groups.FindIndex(group => RankOf(group.Tag) > RankOf(tag));
        var position = firstLater < 0 ? groups.Count : firstLater;
        groups.InsertRange(position, stores.Select(store => new IppGroup(tag, store)));
    }

    private void ForgetStandIn(IppGroupTag tag)
    {
        if (_standIns.TryGetValue(tag, out var standIn))
            standIn.BeforeFirstChange = null;

        _standIns.Remove(tag);
    }

    private int RankOf(IppGroupTag tag)
    {
        var rank = Array.IndexOf(wireOrder, tag);
        return rank < 0 ? wireOrder.Length : rank;
    }
}

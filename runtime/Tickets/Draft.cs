using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Validation;

namespace TypedIpp.Tickets;

/// <summary>A ticket that is being edited in rounds. Every edit goes through it, so that each is reported.</summary>
internal sealed class Draft(IppAttributeCollection store, Shape shape)
{
    private readonly List<IppFitChange?> _changes = [];
    private readonly Dictionary<string, int> _lastChangeAt = [];

    // The path that each collection had when it was first seen.
    private readonly Dictionary<IppAttributeCollection, string> _paths = [];

    // The collections that go when the round ends, and the attributes that this round has edited.
    private readonly HashSet<IppAttributeCollection> _doomed = [];
    private readonly HashSet<Place> _edited = [];

    public IppAttributeCollection Store => store;

    public Shape Shape => shape;

    public IReadOnlyList<IppFitChange> Changes => _changes.OfType<IppFitChange>().ToArray();

    public bool WasEditedInRound => _edited.Count > 0;

    /// <summary>Ends the last round, and shows the ticket as it is now.</summary>
    public Container StartRound()
    {
        if (_doomed.Count > 0)
            Sweep(store);

        _doomed.Clear();
        _edited.Clear();
        var root = StoredPlaces.Describe(store, shape, shape.Side);
        NotePaths(root, path: "");
        return root;
    }

    /// <summary>Whether this round has changed an attribute or what holds it since it was judged.</summary>
    public bool IsStale(Container container, string name)
    {
        var members = container.StoreOf();
        if (_doomed.Contains(members) || _edited.Contains(new Place(members, name)))
            return true;

        return container.Parent is { } parent && IsStale(parent, container.NameInParent);
    }

    /// <summary>Gives an attribute other values. With none it goes, as does a collection that this empties.</summary>
    public void Set(Container container, string name, IppValue[] values, string reason)
    {
        var members = container.StoreOf();
        var before = members[name]?.ValueArray ?? [];
        Record(PathTo(container, name), container.Suppose(name), before, values, reason);
        _edited.Add(new Place(members, name));

        // Putting replaces only the first of a repeated name.
        if (values.Length == 0 || members.Count(attribute => attribute.Name == name) > 1)
            members.Remove(name);
        if (values.Length > 0)
            members.Put(new IppAttribute(Array.ConvertAll(values, value => Copies.Of(value)), name));

        if (members.Count == 0 && container.Parent is not null)
            _doomed.Add(members);
    }

    public void Remove(LocatedAttribute located, string reason)
    {
        // Without a member that says where it applies, an override would apply to more than was asked for.
        var container = located.Container;
        if (container.Parent is not null && ConstraintMatcher.IsOwnMember(container, located.Attribute.Name))
            Remove(container, reason);
        else
            Set(container, located.Attribute.Name, [], reason);
    }

    /// <summary>Removes one collection value. The root stays.</summary>
    public void Remove(Container collection, string reason)
    {
        if (collection.Parent is not { } parent)
            return;

        var members = collection.StoreOf();
        Record(
            _paths[members],
            parent.Suppose(collection.NameInParent),
            [IppValue.FromCollection(members)],
            [],
            reason
        );
        _edited.Add(new Place(members, ""));
        _doomed.Add(members);
    }

    /// <summary>Makes the smallest edits after which a container has these attributes.</summary>
    public void Become(Container container, IppAttributeCollection target, string reason)
    {
        var members = container.StoreOf();
        var names = members.Concat(target).Select(attribute => attribute.Name).Distinct().ToArray();

        // Removals come last, so that a collection is never empty on the way.
        foreach (var name in names.OrderBy(name => !target.Contains(name)))
        {
            var values = target[name]?.ValueArray ?? [];
            if (Contents.AreSame(members[name]?.ValueArray ?? [], values))
                continue;

            var known = container.Attributes.Find(name);
            var inner = known is null ? null : container.Children(known).FirstOrDefault();
            var isDivisible = inner is not null && known!.OnlyValue is not null && !inner.Shape.IsIndivisible();
            if (isDivisible && target[name].OnlyCollection() is { } innerTarget)
                Become(inner!, innerTarget, reason);
            else
                Set(container, name, values, reason);
        }
    }

    private string PathTo(Container container, string name)
    {
        var path = _paths[container.StoreOf()];
        return path.Length == 0 ? Wording.Printable(name) : $"{path}.{Wording.Printable(name)}";
    }

    private void NotePaths(Container container, string path)
    {
        if (!_paths.ContainsKey(container.StoreOf()))
            _paths.Add(container.StoreOf(), path);

        foreach (var child in container.Attributes.All.SelectMany(container.Children))
        {
            var index = child.Path.Substring(container.PathTo(child.NameInParent).Length);
            NotePaths(child, PathTo(container, child.NameInParent) + index);
        }
    }

    /// <summary>Successive edits of one attribute are reported as one change.</summary>
    private void Record(string path, LocatedAttribute place, IppValue[] before, IppValue[] after, string reason)
    {
        var wasChanged = _lastChangeAt.TryGetValue(path, out var position);
        if (wasChanged && _changes[position] is { } earlier && Contents.AreSame([.. earlier.NewValues], before))
        {
            IppValue[] original = [.. earlier.OldValues];
            var reasons = $"{earlier.Reason}, and {reason}";
            var isUndone = Contents.AreSame(original, after);
            _changes[position] = isUndone ? null : new IppFitChange(path, place, original, after, reasons);
            return;
        }

        _lastChangeAt[path] = _changes.Count;
        _changes.Add(new IppFitChange(path, place, before, after, reason));
    }

    /// <summary>Takes out the doomed collections in one pass, and those that are left empty by that.</summary>
    private void Sweep(IppAttributeCollection members)
    {
        foreach (var attribute in members.ToArray())
        {
            foreach (var inner in attribute.ValueArray.Select(value => value.AsCollection()))
            {
                if (inner is not null)
                    Sweep(inner);
            }

            var kept = Array.FindAll(attribute.ValueArray, value => !IsDoomed(value));
            if (kept.Length == attribute.ValueArray.Length)
                continue;

            members[attribute.Name] = kept.Length == 0 ? null : new IppAttribute(kept, attribute.Name);
            if (members.Count == 0)
                _doomed.Add(members);
        }
    }

    private bool IsDoomed(IppValue value) => value.AsCollection() is { } members && _doomed.Contains(members);

    private sealed record Place(IppAttributeCollection Store, string Name);
}

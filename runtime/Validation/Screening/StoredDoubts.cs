using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;

namespace TypedIpp.Validation.Screening;

/// <summary>What the screen could not clear. A store in several places has the doubts of them all.</summary>
internal sealed class StoredDoubts : IDoubts
{
    // Stands in for the store that a message does not have.
    private static readonly object Message = new();

    // For each store, the names of attributes, and the terms of rules, which are quicker to hash than the rules.
    private readonly Dictionary<object, HashSet<object>> _subjects = [];

    public void Add(Place place, Rule rule) => AddSubject(place, rule.Terms);

    public void Add(Place place, string name) => AddSubject(place, name);

    public bool AreWithin(Container container) => _subjects.ContainsKey(KeyOf(container));

    public bool AreAbout(Container container, Rule rule) => _subjects[KeyOf(container)].Contains(rule.Terms);

    public bool AreAbout(Container container, string name) => _subjects[KeyOf(container)].Contains(name);

    private static object KeyOf(Container container) => (container.Attributes as StoredAttributes)?.Store ?? Message;

    private void AddSubject(Place place, object subject)
    {
        SubjectsOf(place).Add(subject);
        for (var holder = place.Holder; holder is not null; holder = holder.Owner.Holder)
            SubjectsOf(holder.Owner).Add(holder.Name);
    }

    private HashSet<object> SubjectsOf(Place place)
    {
        var key = place.Store ?? Message;
        if (_subjects.TryGetValue(key, out var known))
            return known;

        var subjects = new HashSet<object>();
        _subjects.Add(key, subjects);
        return subjects;
    }
}

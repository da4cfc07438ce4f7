using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;

namespace TypedIpp.Validation.Screening;

/// <summary>What the screen could not clear. A store that stands in several places has the doubts of them all.</summary>
internal sealed class StoredDoubts : IDoubts
{
    // Stands in for the store that a message does not have.
    private static readonly object Message = new();

    // For each store, its rules and the names of its attributes. A store that only encloses a doubt has none.
    private readonly Dictionary<object, HashSet<object>> _subjects = [];

    public void Add(Place place, object subject)
    {
        SubjectsOf(place).Add(subject);
        for (var outer = place.Parent; outer is not null; outer = outer.Parent)
            SubjectsOf(outer);
    }

    public bool AreWithin(Container container) => _subjects.ContainsKey(KeyOf(container));

    public bool AreAbout(Container container, Rule rule) => _subjects[KeyOf(container)].Contains(rule);

    public bool AreAbout(Container container, string name) => _subjects[KeyOf(container)].Contains(name);

    private static object KeyOf(Container container) => (container.Attributes as StoredAttributes)?.Store ?? Message;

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

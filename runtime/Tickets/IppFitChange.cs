using TypedIpp.Core.Evaluation;
using TypedIpp.Tickets;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>One attribute or member that was changed, removed or added to fit a ticket to a printer.</summary>
public sealed class IppFitChange
{
    private readonly string _oldText;
    private readonly string _newText;

    internal IppFitChange(string path, LocatedAttribute place, IppValue[] before, IppValue[] after, string reason)
    {
        Path = path;
        Reason = reason;
        OldValues = Snapshot(place, before);
        NewValues = Snapshot(place, after);
        _oldText = Show(place, before);
        _newText = Show(place, after);
    }

    /// <summary>The attribute, such as <c>overrides[0].media</c>. An index is that in the original ticket.</summary>
    public string Path { get; }

    /// <summary>The values before the change. Empty if the attribute was added.</summary>
    public IReadOnlyList<IppValue> OldValues { get; }

    /// <summary>The values after the change. Empty if the attribute was removed.</summary>
    public IReadOnlyList<IppValue> NewValues { get; }

    /// <summary>Why, as a phrase: <c>the printer does not support "copies" = 500</c>.</summary>
    public string Reason { get; }

    /// <summary>The path, the change and the reason, without secrets.</summary>
    public override string ToString()
    {
        if (OldValues.Count == 0 && NewValues.Count == 0)
            return $"{Path}: removed, because {Reason}.";
        if (NewValues.Count == 0)
            return $"{Path}: removed {_oldText}, because {Reason}.";
        if (OldValues.Count == 0)
            return $"{Path}: added {_newText}, because {Reason}.";

        return $"{Path}: changed {_oldText} to {_newText}, because {Reason}.";
    }

    private static IppValue[] Snapshot(LocatedAttribute place, IppValue[] values)
    {
        var copies = Array.ConvertAll(values, value => Copies.Of(value));
        return place.IsSecret ? Array.ConvertAll(copies, value => value.AsSecret()) : copies;
    }

    private static string Show(LocatedAttribute place, IppValue[] values)
    {
        var located = place.Container.Suppose(place.Attribute.Name, values);
        return string.Join(", ", located.Attribute.ValuesOrEmpty.Select(ShowOne));

        string ShowOne(KnownValue known, int index) =>
            known.Members is null || place.IsSecret ? located.Show(known) : values[index].ToString();
    }
}

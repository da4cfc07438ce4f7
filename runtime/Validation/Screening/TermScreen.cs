using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation.Screening;

/// <summary>The screen's counterpart of <see cref="Matcher"/>. Where it cannot be exact, it doubts.</summary>
internal sealed class TermScreen
{
    private readonly List<Entry> _found = [];

    public bool IsFiltered { get; set; }

    public bool AwaitsClient { get; set; }

    public bool MayHaveData { get; set; }

    /// <summary>Replaces the list's content with the attributes at the end of the term's path.</summary>
    public static List<Entry> Resolve(Place place, Term term, List<Entry> found, int stepsLeftOut = 0)
    {
        found.Clear();
        Walk(place, term.Path, step: 0, lastStep: term.Path.Length - 1 - stepsLeftOut, found);
        return found;
    }

    public static bool MayMatch(Term term, Entry entry)
    {
        if (term.IsBare)
            return !entry.IsOutOfBand;

        return Meets(term, entry) != Truth.No;
    }

    /// <summary>False only if <see cref="Matcher.First"/> finds nothing.</summary>
    public bool MayMatch(Place place, Term term)
    {
        if (term.Path.Length == 1 && term.StartsWithName)
            return place.Find(term.Path[0]) is { } only && MayMatch(term, only);

        foreach (var entry in Resolve(place, term, _found))
        {
            if (MayMatch(term, entry))
                return true;
        }

        return false;
    }

    /// <summary>True only if <see cref="Matcher.Holds"/> does not say no.</summary>
    public bool IsNotRuledOut(Place place, Term term)
    {
        foreach (var entry in Resolve(place, term, _found))
        {
            if (term.IsBare || Meets(term, entry) == Truth.Yes)
                return true;
        }

        if (LeadsToUnknown(place, term.Path, step: 0))
            return true;

        var name = term.Path[0];
        var isLeftToGroup = place.Amended?.Find(name) is not null && place.Find(name) is null;
        if (!isLeftToGroup)
            return false;

        return place.Parent is not { } parent || IsNotRuledOut(parent, term);
    }

    private static Truth Meets(Term term, Entry entry)
    {
        var isPartOfMessage = entry.Owner.Store is null;
        var truth = isPartOfMessage ? Truth.Maybe : Truth.No;
        foreach (var value in entry.Values)
        {
            truth = truth.Or(Meets(term, value, entry.Plan?.Field));
            if (truth == Truth.Yes)
                break;
        }

        return truth;
    }

    private static Truth Meets(Term term, IppValue value, Field? field)
    {
        var kind = value.Kind;
        if (term.Syntax != Kind.None)
            return Truths.Of(kind == term.Syntax);
        if (kind.IsOutOfBand() || kind == Kind.Collection)
            return Truth.No;
        if (value.IsInline)
            return Truths.Of(ValueMatcher.FitsAny(term, kind, text: null, value.FirstNumber, field));
        if (value.AsString() is not { } text)
            return Truth.Maybe;

        return Truths.Of(ValueMatcher.FitsAny(term, kind, text, number: null, field));
    }

    private static void Walk(Place place, string[] path, int step, int lastStep, List<Entry> found)
    {
        var name = path[step];
        if (name == Term.Parent)
        {
            if (step < lastStep && place.Parent is { } parent)
                Walk(parent, path, step + 1, lastStep, found);
        }
        else if (name == Term.Any)
        {
            for (var i = 0; i < place.Count; i++)
                WalkInto(place[i], path, step, lastStep, found);
        }
        else if (place.Find(name) is { } entry)
        {
            WalkInto(entry, path, step, lastStep, found);
        }
    }

    private static void WalkInto(Entry entry, string[] path, int step, int lastStep, List<Entry> found)
    {
        if (step == lastStep)
        {
            found.Add(entry);
            return;
        }

        for (var child = entry.FirstChild; child is not null; child = child.Next)
            Walk(child, path, step + 1, lastStep, found);
    }

    private static bool MayBeRequiredByRequest(Place place, string name)
    {
        foreach (var rule in place.Parent?.RulesOfEitherSide(RuleKind.Required) ?? [])
        {
            if (rule.Names(name))
                return true;
        }

        return false;
    }

    /// <summary>Whether the path certainly passes a place where the absence of an attribute proves nothing.</summary>
    private bool LeadsToUnknown(Place place, string[] path, int step)
    {
        var name = path[step];
        var isLastStep = step == path.Length - 1;
        if (name == Term.Parent)
            return isLastStep || place.Parent is not { } parent || LeadsToUnknown(parent, path, step + 1);
        if (name == Term.Any)
            return false;
        if (place.Find(name) is not { } entry)
            return IsExcused(place, name);
        if (isLastStep)
            return false;

        for (var child = entry.FirstChild; child is not null; child = child.Next)
        {
            if (LeadsToUnknown(child, path, step + 1))
                return true;
        }

        return false;
    }

    /// <summary>True only if <see cref="Container.Lacks"/> is false.</summary>
    private bool IsExcused(Place place, string name)
    {
        if (IsFiltered)
            return true;
        if (MayHaveData && place.Store is null && name == Conventions.Data)
            return true;
        if (place.ListsChanges && !MayBeRequiredByRequest(place, name))
            return true;

        return AwaitsClient && IsSupplied(place, name);
    }

    private bool IsSupplied(Place place, string name)
    {
        var isSupplied = false;
        foreach (var rule in place.RulesOfEitherSide(RuleKind.Supplied))
        {
            if (!place.IsOn(rule.Sides) || !rule.Names(name))
                continue;
            if (rule.Unless is not null && MayMatch(place, rule.Unless))
                return false;

            isSupplied |= rule.Argument is null;
        }

        return isSupplied;
    }
}

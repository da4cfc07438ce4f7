using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;
using TypedIpp.Validation;

namespace TypedIpp.Tickets;

/// <summary>Settles what breaks a rule or a syntax, whatever the printer is.</summary>
internal sealed class Repairs(Draft draft)
{
    /// <summary>Keeps what it can of the attribute at fault.</summary>
    public void Mend(Finding finding)
    {
        if (finding.Offender is not { } offender || draft.IsStale(offender.Container, offender.Attribute.Name))
        {
            Remove(finding);
            return;
        }

        var isMended = finding.Rule?.Kind switch
        {
            RuleKind.Exclusive => TryFold(offender, finding.Problem),
            RuleKind.Below => TryLower(finding.Rule, offender.Container, finding.Problem),
            RuleKind.Ascending => TrySort(offender, finding.Problem),
            null => TryKeepSoundValues(offender, finding),
            _ => false,
        };
        if (!isMended)
            Remove(finding);
    }

    /// <summary>Removes the attribute at fault, or the collection that lacks one.</summary>
    public void Remove(Finding finding)
    {
        if (finding.Offender is { } offender)
        {
            if (!draft.IsStale(offender.Container, offender.Attribute.Name))
                draft.Remove(offender, finding.Problem);
        }
        else if (finding.Container is { } container && !draft.IsStale(container, name: ""))
        {
            draft.Remove(container, finding.Problem);
        }
    }

    private bool TryFold(LocatedAttribute offender, string reason)
    {
        var container = offender.Container;
        if (Fold.Of(container.Shape, offender.Attribute.Name) is not { } fold)
            return false;

        var rest = Copies.Of(container.StoreOf());
        if (rest[fold.Plain.Name] is not { } plain || !rest.Contains(fold.Collection.Name))
            return false;

        rest.Remove(plain.Name);
        draft.Become(container, Merger.Merge([plain], rest, container.Shape), reason);
        return true;
    }

    private bool TryLower(Rule below, Container container, string reason)
    {
        var small = Matcher.First(container, below.Terms[0]);
        var limit = Matcher.First(container, below.Terms[1])?.Attribute.OnlyValue?.Lower;
        if (small is null || limit is not > int.MinValue)
            return false;

        draft.Set(small.Container, small.Attribute.Name, [limit.Value - 1], reason);
        return true;
    }

    /// <summary>Puts ranges in order, and joins those that overlap.</summary>
    private bool TrySort(LocatedAttribute offender, string reason)
    {
        var values = offender.StoredValues();
        if (!values.All(value => value.Tag == IppTag.RangeOfInteger && value.IsInline))
            return false;

        var joined = new List<IppValue>();
        foreach (var range in values.OrderBy(value => value.FirstNumber))
        {
            if (joined is not [.., var last] || range.FirstNumber > last.SecondNumber)
            {
                joined.Add(range);
                continue;
            }

            var end = Math.Max(last.SecondNumber, range.SecondNumber);
            joined[joined.Count - 1] = new IppRange(last.FirstNumber, end);
        }

        if (joined.SequenceEqual(values))
            return false;

        draft.Set(offender.Container, offender.Attribute.Name, [.. joined], reason);
        return true;
    }

    private bool TryKeepSoundValues(LocatedAttribute offender, Finding finding)
    {
        var name = offender.Attribute.Name;
        var values = offender.StoredValues();
        var sound = values.Where(value => value.OutOfBand is null && IsSound(offender.Container.Suppose(name, value)));
        var kept = offender.Field is { Syntax.IsSet: false } ? sound.Take(1).ToArray() : sound.ToArray();
        var changesNothing = kept.Length == values.Length && finding.Fault != Fault.Repeated;
        if (kept.Length == 0 || changesNothing)
            return false;

        draft.Set(offender.Container, name, kept, finding.Problem);
        return true;
    }

    private static bool IsSound(LocatedAttribute one) =>
        SyntaxChecks.Check(one, one.Attribute.ValuesOrEmpty[0]) is not { Severity: FindingSeverity.Error };
}

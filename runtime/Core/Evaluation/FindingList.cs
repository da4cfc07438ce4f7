using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>
/// Collects findings up to a limit. Those that can decide a request's fate have a room of their own, so that no amount
/// of advice hides one of them.
/// </summary>
/// <param name="limit">The most decisive findings, and also the most others.</param>
/// <param name="isWanted">Says which findings count at all.</param>
internal sealed class FindingList(int limit = int.MaxValue, Predicate<Finding>? isWanted = null)
{
    private HashSet<(string Path, string Problem)>? _seen;
    private int _decisiveCount;
    private int _adviceCount;
    private bool _hasDroppedAdvice;

    public List<Finding> Items { get; } = [];

    /// <summary>Whether a decisive finding had no room. There is then no point in looking further.</summary>
    public bool IsFull { get; private set; }

    /// <summary>Adds a finding, unless it is there: a request's rule and its group's may find the same thing.</summary>
    public void AddOnce(Finding finding)
    {
        _seen ??= [];
        var key = (finding.Path, finding.Problem);
        if (_seen.Contains(key))
            return;

        var wasAdded = TryAdd(finding);
        if (wasAdded)
            _seen.Add(key);
    }

    public void AddRange(IEnumerable<Finding> findings)
    {
        if (IsFull)
            return;

        foreach (var finding in findings)
        {
            TryAdd(finding);
            if (IsFull)
                return;
        }
    }

    /// <summary>Puts findings before the others. They have a room of their own, so that a full list takes them.</summary>
    public void Prepend(List<Finding> findings)
    {
        Items.InsertRange(0, findings.Take(limit));
        IsFull |= findings.Count > limit;
    }

    /// <summary>The finding that says that others were left out, or null if none were.</summary>
    public Finding? Omission()
    {
        if (!IsFull && !_hasDroppedAdvice)
            return null;

        // It is an error if the rest is unchecked, or the request might be accepted with faults that nobody has seen.
        var most = Wording.Number(limit);
        var problem = IsFull ? $"validation stopped after {most} faults" : $"warnings past {most} are left out";
        var remedy = "Mend those that are listed, and validate again.";
        return new Finding(Fault.OutOfRange, IsError: IsFull, Path: "", problem, Reference: "", remedy, Origin: null)
        {
            Status = IsFull ? Statuses.NotSupported : Statuses.IgnoredOrSubstituted,
        };
    }

    private static bool IsDecisive(Finding finding) =>
        finding.Severity == FindingSeverity.Error
        || finding.Fault == Fault.Unsupported
        || finding.Status is Statuses.NotSupported or Statuses.VersionNotSupported;

    private bool TryAdd(Finding finding)
    {
        if (IsFull || isWanted?.Invoke(finding) == false)
            return false;

        if (IsDecisive(finding))
        {
            IsFull = _decisiveCount == limit;
            if (IsFull)
                return false;

            _decisiveCount++;
        }
        else if (_adviceCount == limit)
        {
            _hasDroppedAdvice = true;
            return false;
        }
        else
        {
            _adviceCount++;
        }

        Items.Add(finding);
        return true;
    }
}

using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Judging;

/// <summary>
/// Weighs one fault. The analyzer assumes only that each statement of the analyzed body can run. So there is proof if
/// one of the statements at fault, or one arm of its value, cannot run without the delivered ticket being faulty.
/// </summary>
/// <param name="faulty">When a ticket is delivered with the fault.</param>
/// <param name="delivered">When that ticket is delivered at all.</param>
/// <param name="machine">Tells when each statement has run.</param>
/// <param name="members">Tells which classes look after their own members.</param>
internal sealed class Evidence(Condition faulty, Condition delivered, Machine machine, MemberFacts members)
{
    /// <summary>Whether no ticket at all is delivered without the fault.</summary>
    public bool IsUnconditional => delivered.Implies(faulty);

    public Certainty Weigh(Finding finding, IReadOnlyCollection<TracedSite> parties, Ticket root)
    {
        var witnesses = parties.SelectMany(WitnessesAt).ToArray();
        var certainty = witnesses.Max(Weigh);
        if (certainty > Certainty.None)
            return certainty;

        // A witness that leads to the fault, but proves nothing, has been ruled out.
        if (witnesses.Any(LeadsToFault))
            return Certainty.None;

        // A bad value that only some paths replace: "Copies = 0; if (many) Copies = 5;".
        if (finding.Fault is Fault.OutOfRange or Fault.Malformed)
        {
            var survives = new Witness(faulty, witnesses[0].Anchor, IsArm: true);
            return Weigh(survives).AtMost(Certainty.Likely);
        }

        return IsCoincidence(witnesses, root) ? Certainty.Possible : Certainty.None;
    }

    private static bool IsLost(Question question) =>
        question.Subject.Kind is SubjectKind.Forgotten or SubjectKind.Counter or SubjectKind.Chance;

    private static bool IsRepetition(Question question) => question.Kind == QuestionKind.Repetition;

    private static bool IsAboutLoopOrChance(Question question) =>
        IsRepetition(question) || question.Subject.Kind is SubjectKind.Counter or SubjectKind.Chance;

    private static bool IsForgottenOrCounter(Question question) =>
        question.Subject.Kind is SubjectKind.Forgotten or SubjectKind.Counter;

    private static bool IsVetted(Question question) => question.Subject.IsVetted;

    /// <summary>Whether a condition can hold only if something is null that hardly ever is.</summary>
    private static bool NeedsRareNull(Condition condition, IEnumerable<Question> questions)
    {
        foreach (var question in questions.Where(question => question.Kind == QuestionKind.RarelyYes))
            condition &= question.No;
        return condition.IsNever;
    }

    private static bool AnyDependOn(IEnumerable<Question> some, IReadOnlyCollection<Question> others) =>
        some.Any(one => others.Any(other => one.Subject.MayDependOn(other.Subject)));

    /// <summary>Whether one is a flag such as <c>options.HasCopies</c>, and the other a member beside it.</summary>
    private static bool MayAnnounce(Question flag, Question question)
    {
        if (flag.Subject is not { IsFlag: true, Owner: { } owner })
            return false;
        return owner == question.Subject.Owner && flag.Subject != question.Subject;
    }

    private IEnumerable<Witness> WitnessesAt(TracedSite party)
    {
        var anchor = machine.WhenRun(party.Step.Chain().Last());
        yield return new Witness(machine.WhenRun(party.Step), anchor, IsArm: false);
        if (party.Arm is { } arm)
            yield return new Witness(arm, anchor, IsArm: true);
    }

    private bool LeadsToFault(Witness witness) =>
        witness.When.Overlaps(delivered) && (witness.When & delivered).Implies(faulty);

    private bool IsKeptConsistent(Question question) =>
        (question.Subject.Member is ISymbol member && members.MayBeKeptConsistent(member))
        || (question.Subject.Owner?.Member is ISymbol holder && members.MayHoldCheckedObject(holder));

    private Certainty Weigh(Witness witness)
    {
        if (!LeadsToFault(witness))
            return Certainty.None;

        // What has to hold for the witness to run, beyond what is assumed.
        var needed = witness.When.Given(witness.Anchor).Questions();

        // A helper's statement, too, is there to be run, though it stands in a loop or after a call that may throw.
        if (!witness.IsArm)
            needed.RemoveWhere(IsAboutLoopOrChance);

        if (needed.Any(IsLost) || NeedsRareNull(witness.When & delivered, needed))
            return Certainty.None;
        if (needed.Any(IsRepetition))
            return Certainty.Possible;

        if (MayBeRuledOut(witness, needed))
            return Certainty.None;
        return MayBeAvoidedByConvention(witness, needed) ? Certainty.Likely : Certainty.Proved;
    }

    /// <summary>Whether the program tests the very values that matter, in a way that is not understood.</summary>
    private bool MayBeRuledOut(Witness witness, HashSet<Question> needed)
    {
        var earlierGuards = witness.Anchor.Questions();
        var laterGuards = delivered.Given(witness.When).Questions();
        if (needed.Any(IsVetted))
            return true;

        // That a string is not null says nothing of how it ends.
        Question[] guards = [.. earlierGuards.Except(needed), .. laterGuards];
        var neededAboutNull = needed.Where(question => question.IsAboutNull);
        var guardsAboutValue = guards.Where(guard => !guard.IsAboutNull).ToArray();
        if (AnyDependOn(neededAboutNull, guards) || AnyDependOn(needed, guardsAboutValue))
            return true;
        if (IsUnconditional)
            return false;

        // Every delivery is assumed to happen too.
        var trackedEarlier = earlierGuards.Where(guard => !IsLost(guard));
        var trackedLater = laterGuards.Where(guard => !IsLost(guard)).ToArray();
        return AnyDependOn(trackedEarlier, trackedLater);
    }

    /// <summary>Whether the inputs that give the fault may never occur, for a reason that cannot be seen.</summary>
    private bool MayBeAvoidedByConvention(Witness witness, HashSet<Question> needed)
    {
        if (needed.Any(IsKeptConsistent))
            return true;

        var earlierGuards = witness.Anchor.Questions();
        var isAnnounced = earlierGuards.Any(guard => needed.Any(question => MayAnnounce(guard, question)));
        if (witness.IsArm && isAnnounced)
            return true;

        var laterGuards = delivered.Given(witness.When).Questions();
        return !IsUnconditional && laterGuards.Any(IsForgottenOrCounter);
    }

    /// <summary>Whether inputs that are independent, as far as can be seen, give the fault when they meet.</summary>
    private bool IsCoincidence(Witness[] witnesses, Ticket root)
    {
        var certain = faulty.Given(delivered);
        foreach (var lost in certain.Questions().Where(IsLost))
            certain = certain.Given(lost.No) & certain.Given(!lost.No);

        var decisive = certain.Given(delivered).Questions();
        if (decisive.Any(IsVetted) || decisive.Any(IsKeptConsistent))
            return false;
        if (NeedsRareNull(certain & delivered, decisive))
            return false;

        // Merely reading an attribute of a foreign ticket says nothing about it.
        if (root.Subject is { } foreign && decisive.Any(question => question.Subject.IsWithin(foreign)))
            return false;

        // A test that always gave one answer would not have been written.
        var subjects = decisive.Select(question => question.Subject).Distinct();
        return subjects.Count() == 1 || AreIndependent(decisive, witnesses);
    }

    /// <summary>Whether nothing suggests that other questions about the fault limit the decisive ones.</summary>
    private bool AreIndependent(HashSet<Question> decisive, Witness[] witnesses)
    {
        // The questions that lead to one statement can be answered together, or it could not run.
        var together = witnesses.Select(witness => witness.When.Questions()).ToArray();
        var all = faulty.Questions();
        foreach (var question in decisive)
        {
            var companions = together.Where(set => set.Contains(question)).SelectMany(set => set);
            var apart = all.Except(companions);
            if (apart.Any(other => question.Subject.MayDependOn(other.Subject)))
                return false;
        }

        return true;
    }

    /// <summary>Something that may prove a fault.</summary>
    /// <param name="When">When a statement runs, or an arm is taken.</param>
    /// <param name="Anchor">When the statement of the analyzed body runs that leads to it.</param>
    /// <param name="IsArm">Whether it is an arm.</param>
    private sealed record Witness(Condition When, Condition Anchor, bool IsArm);
}

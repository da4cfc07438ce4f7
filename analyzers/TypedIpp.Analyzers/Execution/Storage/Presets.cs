using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Gives a field or property the value of its initializer, if it never gets another. What other methods may change
/// inside that value is forgotten.
/// </summary>
internal sealed class Presets(Interpreter run)
{
    private readonly HashSet<ISymbol> _loading = new(SymbolEqualityComparer.Default);

    /// <summary>Whether a ticket was taken from a preset without a look at the methods that may change it.</summary>
    public bool HasTrustedOne { get; private set; }

    /// <summary>The use of the member that is being read, which stands for its initializer in reports.</summary>
    public SyntaxNode? Use { get; set; }

    /// <summary>Returns null if the member may have other values.</summary>
    public Value? ValueOf(Entity owner, ISymbol member)
    {
        var mayLoad = run.Index.IsInSource(member) && !run.IsOverBudget && !_loading.Contains(member);
        if (!mayLoad || Use is not { } use)
            return null;
        if (run.Code.Members.PresetOf(member) is not { } preset || preset.Body == run.Frame.Body)
            return null;

        _loading.Add(member);
        var value = Load(preset, owner, use);
        _loading.Remove(member);

        ForgetWhatMayChange(value, member, preset);
        return value == Value.None ? null : value;
    }

    private Value Load(Preset preset, Entity owner, SyntaxNode use)
    {
        // The initializer has run before, whichever path reads the member first.
        var path = run.Machine.Path;
        run.Machine.Path = Condition.Always;
        run.Helpers.NoteFollowed(preset.Body);

        var frame = new Frame(preset.Body, run.Reach(use)) { This = owner };
        var value = run.Exceptions.Uncaught(() => run.RunIn(frame, () => run.Evaluate(preset.Value)));
        run.Machine.Path = path;
        return value;
    }

    private void ForgetWhatMayChange(Value value, ISymbol member, Preset preset)
    {
        var content = Contents.Of(value, Condition.Always).Select(part => part.Value).OfType<Entity>().ToArray();
        var changes = content.Any(entity => entity is Ticket) ? ChangesByOthers(member, preset) : new Effects();
        foreach (var entity in content.Where(entity => !entity.IsForeign))
        {
            if (entity is Ticket ticket)
                run.Tickets.AdoptPreset(ticket, changes);
            else if (entity is ListObject list && MayChange(list, member, isWholeValue: list == value))
                list.Forget(Condition.Always);
            else if (entity is UserObject made)
                TurnSettableMembersIntoInputs(made);

            entity.WhenShared = Condition.Always;
        }
    }

    private bool MayChange(ListObject list, ISymbol member, bool isWholeValue)
    {
        if (!isWholeValue || list.Content.Items.Length == 0)
            return true;

        var isReadOnly = member.DeclaredType()?.Name.StartsWith("IReadOnly", StringComparison.Ordinal) == true;
        return !isReadOnly && !run.Code.Members.IsOnlyRead(member);
    }

    private void TurnSettableMembersIntoInputs(UserObject made)
    {
        foreach (var member in made.Members.Keys.OfType<ISymbol>().Where(MemberFacts.IsSettable).ToArray())
            made.Members[member] = run.Unknowns.Input(member.DeclaredType());
        made.HasForgottenMembers = true;
    }

    /// <summary>The methods that are running need not be counted: their changes are seen as they are made.</summary>
    private Effects ChangesByOthers(ISymbol member, Preset preset)
    {
        var changes = new Effects();
        if (run.Effort == Effort.Quick)
        {
            HasTrustedOne = true;
            return changes;
        }

        var running = run.Frame.StepAt(preset.Value.Syntax).Chain().Select(step => step.Body).ToArray();
        foreach (var user in run.Code.Mentions.UsersOf(member).Except(running))
            changes.Add(run.Code.Summaries.EffectsOf(user.Root));
        return changes;
    }
}

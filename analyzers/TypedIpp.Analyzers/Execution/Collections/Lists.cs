using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Follows the content of arrays and lists. A byte array is not a list here: it is one octet string, of which only the
/// length matters.
/// </summary>
internal sealed class Lists(Interpreter run)
{
    public const int LongestList = 256;

    private Machine Machine => run.Machine;

    public static Constant Octets(int? length, IOperation creation) =>
        new(new KnownValue(Kind.OctetString) { Octets = length }, creation.Syntax);

    public ListObject Track(ITypeSymbol? type, Sequence content) => new(type, content, Machine.Clock);

    /// <summary>A list as it is now. Setters copy lists, so later changes to it do not count.</summary>
    public Value Snapshot(Value value) => value is ListObject list ? list.Content.OnlyIf(Machine.Path) : value;

    /// <summary>The items of any collection. One that is not known has only a gap.</summary>
    public Sequence ItemsOf(Value collection)
    {
        var items = Sequence.Empty;
        foreach (var alternative in collection.Cases.Where(alternative => alternative.Value != Value.Null))
        {
            var content = ContentOf(alternative.Value);
            items = items.Concat(content.OnlyIf(alternative.When));
        }

        return items;
    }

    public void Add(ListObject list, Value item) => AddAll(list, Sequence.Of([item]));

    public void AddAll(ListObject list, Sequence added)
    {
        if (list.Content.Items.Length >= LongestList)
        {
            run.UnseenCode.Share(added);
            list.Content = list.Content.WithGapAtEnd(Machine.Path);
            return;
        }

        // The later rounds of the loop add more.
        if (list.Birth <= run.Loops.StartOfOpenEndedLoop)
            added = added.Concat(Sequence.Unknown);

        list.Content = list.Content.Concat(added.OnlyIf(Machine.Path));
        Machine.When(list.WhenShared, () => run.UnseenCode.Share(added));
    }

    private Sequence ContentOf(Value collection)
    {
        if (collection is Ticket store)
            return Stores.AttributesOf(store);
        return Snapshot(collection) as Sequence ?? Sequence.Unknown;
    }
}

using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Chooses the items of a collection for which a loop runs.</summary>
internal sealed class ListVisits(Interpreter run)
{
    private Machine Machine => run.Machine;

    /// <summary>The items for which a loop runs. In place of unknown ones, it has examples.</summary>
    public Sequence ItemsToVisit(Value collection, ITypeSymbol? itemType)
    {
        Machine.Path &= !collection.WhenNull;
        var items = new List<Case<Value>>();
        foreach (var alternative in collection.Under(Machine.Path).Cases)
        {
            var one = alternative.Value;
            var visited = one is Unknown unknown ? ExamplesOf(unknown, itemType) : WithExamples(one, itemType);
            items.AddRange(visited.Select(item => item with { When = item.When & alternative.When }));
        }

        return new Sequence([.. items]);
    }

    private Case<Value>[] ExamplesOf(Unknown collection, ITypeSymbol? itemType)
    {
        Unknown Count() => (Unknown)run.ListCounts.CountOf(collection);

        Condition WhenItHasMoreThan(int count) =>
            Machine.Table.AskAboutRepetition(() => !Count().Numbers.WhenAtMost(count));

        Value ExampleAt(int position)
        {
            var key = Constant.OfNumber(position, origin: null);
            return run.ListItems.LookUp(collection, WellKnownMemberNames.Indexer, [key], itemType);
        }

        var hasOne = WhenItHasMoreThan(0);
        var hasMore = WhenItHasMoreThan(1);
        var first = ExampleAt(0);
        var second = ExampleAt(1);
        return [new(hasOne, first), new(hasMore, new LaterItem(second))];
    }

    private IEnumerable<Case<Value>> WithExamples(Value collection, ITypeSymbol? itemType)
    {
        foreach (var item in run.Lists.ItemsOf(collection).Items)
        {
            if (item.Value != Sequence.Gap)
            {
                yield return item;
                continue;
            }

            var subject = new Subject(SubjectKind.Input);
            var hasMore = Machine.Table.Ask(subject, QuestionKind.Repetition);
            var when = item.When & hasMore;
            var example = run.Unknowns.Of(itemType, subject.MemberOf(item));
            yield return new(when, new LaterItem(example));
        }
    }
}

using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Follows dictionaries, which programs use as tables of presets. One is a list of pairs.</summary>
internal static class Dictionaries
{
    private const string Key = "Key";
    private const string Item = "Value";

    public static void Set(Interpreter run, ListObject dictionary, Value key, Value value)
    {
        Case<Value> UnlessReplaced(Case<Value> pair)
        {
            var isReplaced = run.Machine.Path & WhenKeyIs(run, pair.Value, key);
            return pair with { When = pair.When & !isReplaced };
        }

        dictionary.Content = new Sequence([.. dictionary.Content.Items.Select(UnlessReplaced)]);

        var pairType = dictionary.Type.ItemType();
        var added = new UserObject(pairType);
        added.Members[KeyOf(pairType, Key)] = key;
        added.Members[KeyOf(pairType, Item)] = value;
        run.Lists.Add(dictionary, added);
    }

    /// <summary>Returns null for a method that is not understood.</summary>
    public static Value? Query(Interpreter run, Call call, Value dictionary, Value[] arguments)
    {
        switch (call.Method.Name, arguments)
        {
            case ("ContainsKey", [var key]):
                return Choice.Of(WhenItHas(run, dictionary, key));
            case ("TryGetValue", [var key, _]):
                var isFound = WhenItHas(run, dictionary, key);
                var type = call.Method.Parameters[1].Type;
                call.Arguments[1] = Choice.Of(isFound, ValueAt(run, dictionary, key, type), DefaultOf(run, type, call));
                return Choice.Of(isFound);
            case ("GetValueOrDefault", [var key, ..]):
                var value = ValueAt(run, dictionary, key, call.Method.TypeArguments.LastOrDefault());
                var hasKey = WhenItHas(run, dictionary, key);
                var fallback = arguments.ElementAtOrDefault(1) ?? DefaultOf(run, call.Method.ReturnType, call);
                return Choice.Of(hasKey, value, fallback);
            default:
                return null;
        }
    }

    /// <summary>Reads the indexer, which throws for a key that is not there.</summary>
    public static Value Get(Interpreter run, Value dictionary, Value key, ITypeSymbol type)
    {
        if (PairsOf(dictionary) is not null)
            run.Exceptions.Require(WhenItHas(run, dictionary, key));
        return ValueAt(run, dictionary, key, type);
    }

    private static object KeyOf(ITypeSymbol? pairType, string member) =>
        pairType?.GetMembers(member).FirstOrDefault() is { } symbol ? Members.KeyOf(symbol) : member;

    private static Value PartOf(Value pair, string member)
    {
        var entity = (Entity)pair;
        return entity.Members.TryGetValue(KeyOf(entity.Type, member), out var part) ? part : Value.None;
    }

    /// <summary>Returns null unless all the pairs are known.</summary>
    private static Case<Value>[]? PairsOf(Value dictionary)
    {
        if (dictionary is not ListObject list || !list.Type.IsDictionary())
            return null;
        return list.Content.Items.All(item => item.Value is UserObject) ? list.Content.Items : null;
    }

    private static Condition WhenKeyIs(Interpreter run, Value pair, Value key)
    {
        if (pair is not UserObject)
            return Condition.Never;

        // The dictionary's comparer may ignore letter case.
        var ownKey = PartOf(pair, Key);
        if (DifferOnlyInCase((key as Constant)?.Text, (ownKey as Constant)?.Text))
            return run.Machine.Table.Ask(new Subject(SubjectKind.Forgotten));
        return run.Relations.WhenEqual(key, ownKey);
    }

    private static bool DifferOnlyInCase(string? one, string? other) =>
        one != other && string.Equals(one, other, StringComparison.OrdinalIgnoreCase);

    private static Value DefaultOf(Interpreter run, ITypeSymbol type, Call call) =>
        Constants.DefaultOf(type, call.Operation.Syntax, run.Index) ?? run.Unknowns.Forgotten(type);

    private static Condition WhenItHas(Interpreter run, Value dictionary, Value key)
    {
        if (PairsOf(dictionary) is { } pairs)
        {
            var found = Condition.Never;
            foreach (var pair in pairs)
                found |= pair.When & WhenKeyIs(run, pair.Value, key);
            return found;
        }

        var boolean = run.Code.Compilation.GetSpecialType(SpecialType.System_Boolean);
        return run.Relations.WhenTrue(run.ListItems.LookUp(dictionary, "ContainsKey", [key], boolean));
    }

    private static Value ValueAt(Interpreter run, Value dictionary, Value key, ITypeSymbol? type)
    {
        if (PairsOf(dictionary) is not { } pairs)
            return run.ListItems.LookUp(dictionary, WellKnownMemberNames.Indexer, [key], type);

        var value = Value.None;
        foreach (var pair in pairs)
            value = Choice.Of(pair.When & WhenKeyIs(run, pair.Value, key), PartOf(pair.Value, Item), value);
        return value;
    }
}

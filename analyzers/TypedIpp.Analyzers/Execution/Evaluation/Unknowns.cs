using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Makes the values that are known only at run time.</summary>
internal sealed class Unknowns(Machine machine, ModelIndex index)
{
    private const int MostSources = 32;

    private readonly Dictionary<Computation, Value> _computed = [];

    /// <summary>The subjects on which some values depend.</summary>
    public static IEnumerable<Subject> SubjectsOf(IEnumerable<Value> values) =>
        values.SelectMany(SubjectsOf).Distinct();

    public static Subject ComputedFrom(Value[] operands)
    {
        var direct = SubjectsOf(operands).Where(subject => subject.Kind != SubjectKind.Chance).ToArray();
        var sources = direct.Concat(direct.SelectMany(subject => subject.Sources)).Distinct().Take(MostSources);
        var kind = SubjectKind.Computed;
        if (operands.Any(IsTable) || direct.Any(subject => subject.Kind == SubjectKind.Forgotten))
            kind = SubjectKind.Forgotten;
        else if (direct.Any(subject => subject.Kind == SubjectKind.Counter))
            kind = SubjectKind.Counter;
        return new Subject(kind, [.. sources]);
    }

    public Value Input(ITypeSymbol? type) => Of(type, new Subject(SubjectKind.Input));

    public Value Forgotten(ITypeSymbol? type) => Of(type, new Subject(SubjectKind.Forgotten));

    /// <summary>The result of something that may give another one each time.</summary>
    public Value ResultOf(ITypeSymbol? type, params Value[] operands) => Of(type, ComputedFrom(operands));

    /// <summary>
    /// The result of an operation that is not understood, but that gives the same for the same operands.
    /// </summary>
    public Value Computed(object operation, ITypeSymbol? type, params Value[] operands)
    {
        var computation = new Computation(operation, operands);
        if (_computed.TryGetValue(computation, out var known))
            return known;

        var result = ResultOf(type, operands);
        _computed.Add(computation, result);
        return result;
    }

    /// <summary>The condition that a test is true which is not understood.</summary>
    public Condition ComputedTest(object test, params Value[] operands)
    {
        var computation = new Computation(test, operands);
        if (!_computed.TryGetValue(computation, out var result))
        {
            var subject = ComputedFrom(operands);
            subject.NoteAskedAbout();
            result = Choice.Of(machine.Table.Ask(subject));
            _computed.Add(computation, result);
        }

        return Choice.Where(result, truth => Condition.Of(truth == Constant.True));
    }

    /// <summary>The condition that a test is true which is not looked into at all.</summary>
    public Condition ForgottenTest() => machine.Table.Ask(new Subject(SubjectKind.Forgotten));

    public Unknown NotNull(ITypeSymbol? type, params Value[] operands) =>
        new(type, ComputedFrom(operands), machine.Table) { NullCondition = Condition.Never };

    /// <summary>A value of a type. A task stands for its result.</summary>
    public Value Of(ITypeSymbol? declared, Subject subject, QuestionKind nullQuestion = QuestionKind.Open)
    {
        var nullable = declared.WithoutTask();
        var type = nullable.WithoutNullable();
        var whenNull = WhenNull(nullable, subject, nullQuestion);
        subject.IsFlag = type.IsBoolean() || type?.TypeKind == TypeKind.Enum;
        if (type.IsBoolean())
        {
            subject.NoteAskedAbout();
            return Choice.Of(whenNull ?? Condition.Never, Value.Null, Choice.Of(machine.Table.Ask(subject)));
        }

        if (index.ShapeOf(type) is not { } shape)
            return new Unknown(type, subject, machine.Table) { NullCondition = whenNull };

        subject.IsTicket = true;
        return new Ticket(type, shape, subject) { NullCondition = whenNull };
    }

    /// <summary>
    /// Tests a value for null. One that is declared not to be null is trusted only until the program tests it.
    /// </summary>
    public Condition TestForNull(Value value) => Choice.Where(value, TestOneForNull);

    /// <summary>What is picked from a list of the program's own objects is no input: it is one of those.</summary>
    private static bool IsTable(Value value) =>
        value is ListObject list && list.Content.Items.Any(item => item.Value is UserObject);

    private static IEnumerable<Subject> SubjectsOf(Value value)
    {
        if (value is Entity { Subject: { } subject })
            return [subject];
        if (value is Choice choice)
        {
            var questions = choice.Cases.SelectMany(alternative => alternative.When.Questions());
            return questions
                .Select(question => question.Subject)
                .Concat(SubjectsOf(choice.Cases.Select(alternative => alternative.Value)));
        }

        var content = Contents.Of(value, Condition.Always).Select(part => part.Value);
        return content.OfType<Entity>().Select(entity => entity.Subject).OfType<Subject>();
    }

    private Condition TestOneForNull(Value value)
    {
        if (value is Entity { NullCondition: null, Subject: { } subject } entity)
            entity.NullCondition = machine.Table.Ask(subject, QuestionKind.RarelyYes, isAboutNull: true);
        return value.WhenNull;
    }

    private Condition? WhenNull(ITypeSymbol? type, Subject subject, QuestionKind kind)
    {
        if (type is null)
            return machine.Table.Ask(subject, QuestionKind.RarelyYes, isAboutNull: true);

        var isAnnotated = type is { IsValueType: false, NullableAnnotation: NullableAnnotation.Annotated };
        if (type.IsNullableStruct() || isAnnotated)
            return machine.Table.Ask(subject, kind, isAboutNull: true);
        if (type.IsValueType)
            return Condition.Never;

        // Code without nullable annotations makes no promise.
        var isUnchecked = type.TypeKind is TypeKind.Dynamic or TypeKind.Error;
        if (type.NullableAnnotation == NullableAnnotation.None || isUnchecked)
            return machine.Table.Ask(subject, QuestionKind.RarelyYes, isAboutNull: true);
        return null;
    }

    private sealed class Computation(object operation, Value[] operands)
    {
        private readonly object[] _parts = [operation, .. operands.Select(IdentityOf)];

        public override bool Equals(object? obj) => obj is Computation other && _parts.SequenceEqual(other._parts);

        public override int GetHashCode() => _parts.Aggregate(0, (hash, part) => (hash * 31) + part.GetHashCode());

        private static object IdentityOf(Value value) =>
            value switch
            {
                Constant constant => constant.Identity ?? value,
                ListObject list => list.Content,
                _ => value,
            };
    }
}

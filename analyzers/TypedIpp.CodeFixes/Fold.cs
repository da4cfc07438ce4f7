using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Analyzers;
using TypedIpp.CodeFixes.Editing;
using TypedIpp.CodeFixes.Reading;

namespace TypedIpp.CodeFixes;

/// <summary>The three ways to fold an attribute into a collection, each with the proof that it needs.</summary>
/// <param name="Source">The write of the plain attribute.</param>
/// <param name="Target">The write of the collection.</param>
/// <param name="Creation">The collection. One that comes from a variable may be in use elsewhere too.</param>
/// <param name="MemberProperty">The collection's property that takes the value.</param>
/// <param name="Others">The other accesses that the fold could affect.</param>
/// <param name="Code">The project.</param>
internal sealed record Fold(
    Access Source,
    Access Target,
    BaseObjectCreationExpressionSyntax Creation,
    string MemberProperty,
    Access[] Others,
    Codebase Code
)
{
    private SourceText Text => Source.Syntax.SyntaxTree.GetText();

    private ExpressionSyntax ValueSyntax => ((AssignmentExpressionSyntax)Source.Syntax).Right;

    /// <summary>
    /// Whether the tickets that get the source are the only ones that change, and nothing looks at the change.
    /// </summary>
    private bool IsUnobserved => Others.All(access => Order.Excludes(access, Source, Code));

    /// <summary>Returns null unless the report is about two plain assignments to one ticket.</summary>
    public static Fold? Of(Report report, FixContext context)
    {
        if (report.Names(FixKeys.Fold) is not [var plain, var collection, { Identifiers: [var property, ..] } member])
            return null;

        var accesses = report.OtherPlaces.Take(1).Append(report.Place).Select(context.AccessAt).OfType<Access>();
        var writes = accesses.Where(access => access is { IsTyped: true, IsPlainWrite: true }).ToArray();
        var source = Array.Find(writes, write => write.IsTo(plain));
        var target = Array.Find(writes, write => write.IsTo(collection));
        if (source is null || target is null || !TicketPaths.AreOneTicket(source, target, context.Code))
            return null;
        if (target.Value!.WithoutConversions() is not IObjectCreationOperation { Arguments.IsEmpty: true } creation)
            return null;

        HintedName[] members = [member, .. report.Names(FixKeys.Rivals)];
        if (members.Append(plain).Append(collection).Any(name => AccessFinder.MayBeHiddenNear(source, name)))
            return null;

        Access[] others =
        [
            .. context.Accesses.Beside(source, plain),
            .. context.Accesses.Beside(target, collection).Where(access => !ReachesForMember(access)),
            .. members.SelectMany(name => context.Accesses.Within(creation, name)),
        ];
        var syntax = (BaseObjectCreationExpressionSyntax)creation.Syntax;
        return new Fold(source, target, syntax, property, others, context.Code);
    }

    /// <summary>The values that may end up in the member.</summary>
    public IEnumerable<IOperation> Values()
    {
        var writes = Others.Where(access => access.Name == Source.Name && !Order.Excludes(access, Target, Code));
        return writes.Append(Source).Select(write => write.Value).OfType<IOperation>();
    }

    /// <summary>Returns null if no way is safe.</summary>
    public TextChange[]? Changes() => MoveValue() ?? ReachIntoCollection() ?? ReadValueBack();

    /// <summary>
    /// Whether this is <c>job.MediaCol.MediaType</c> or the like. The members that matter are found apart.
    /// </summary>
    private static bool ReachesForMember(Access access)
    {
        var consumer = access.Reference.Parent;
        if (consumer is IConditionalAccessOperation conditional)
            consumer = conditional.WhenNotNull;
        return consumer is IPropertyReferenceOperation && Access.Of(consumer) is not null;
    }

    /// <summary>Gives <c>MediaCol = new() { MediaSizeName = value }</c>, and removes the source.</summary>
    private TextChange[]? MoveValue()
    {
        if (!IsUnobserved || CrossedByValue() is not { } crossed || !Effects.CanCross(Source.Value!, crossed, Code))
            return null;

        var additions = Edits.AddTo(Text, Creation, $"{MemberProperty} = {ValueSyntax}");
        return [.. additions, Edits.Remove(Text, Source.Syntax, moved: ValueSyntax.Span)];
    }

    /// <summary>The code that the value would move past. Null if one write can run without the other.</summary>
    private IEnumerable<SyntaxNode>? CrossedByValue()
    {
        var isForward = Source.Syntax.SpanStart < Target.Syntax.SpanStart;
        if (Order.ShareInitializer(Source, Target))
        {
            var siblings = ((InitializerExpressionSyntax)Source.Syntax.Parent!).Expressions;
            var source = siblings.IndexOf((ExpressionSyntax)Source.Syntax);
            var target = siblings.IndexOf((ExpressionSyntax)Target.Syntax);
            var lastCrossed = isForward ? target : source - 1;
            return siblings.Take(lastCrossed + 1).Skip(Math.Min(source, target) + 1);
        }

        if (!Order.AlwaysPrecedes(Source, Target, Code) || !Order.AlwaysFollows(Source, Target, Code))
            return null;

        var statements = Structure.StatementsFrom(Order.ListAround(Target)!, Source.Syntax, Target.Syntax);
        return statements.Where(statement => statement != Source.Syntax.Parent);
    }

    /// <summary>Turns a source that comes later into <c>job.MediaCol.MediaSizeName = value</c>.</summary>
    private TextChange[]? ReachIntoCollection()
    {
        if (!IsUnobserved || Source.IsInInitializer || !Order.AlwaysPrecedes(Target, Source, Code))
            return null;
        return [new TextChange(Source.NameSyntax.Span, $"{Target.Name}.{MemberProperty}")];
    }

    /// <summary>
    /// Leaves the source, and gives <c>job.MediaCol = new() { MediaSizeName = job.Media }; job.Media = null;</c>.
    /// Nothing changes until the collection is set, so any code may come between the two.
    /// </summary>
    private TextChange[]? ReadValueBack()
    {
        if (Target.IsInInitializer || Source.Syntax.SpanStart > Target.Syntax.SpanStart || !HasValueEachTime())
            return null;

        // A compound assignment gives a value that cannot be judged, and the collection's own members are in the way.
        var isInTheWay = Others.Any(access =>
            Creation.Contains(access.Syntax) || (access.IsWrite && access.Value is null)
        );
        if (isInTheWay || !Others.All(access => Order.CannotFollow(access, Target, Code)))
            return null;

        var plain = Target.ReceiverText + Source.Name;
        var additions = Edits.AddTo(Text, Creation, $"{MemberProperty} = {plain}");
        return [.. additions, .. Edits.AddAfter(Text, Target.Syntax, $"{plain} = null")];
    }

    /// <summary>The target clears the attribute, so it must not run a second time without the source.</summary>
    private bool HasValueEachTime()
    {
        var repeatTogether = Structure.RepeaterAround(Source.Syntax) == Structure.RepeaterAround(Target.Syntax);
        return TicketPaths.IsFresh(Target, Code) || (repeatTogether && Order.AlwaysPrecedes(Source, Target, Code));
    }
}

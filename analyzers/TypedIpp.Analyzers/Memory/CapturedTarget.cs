using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// The target of an assignment, which the compiler has set aside while it evaluates a right side that branches:
/// the <c>job.Copies</c> of <c>job.Copies = flag ? 1 : 2</c>.
/// </summary>
internal sealed class CapturedTarget(Target target) : Value
{
    public Target Target => target;

    public override IOperation[] Objects => target.Owner?.Objects ?? [];
}

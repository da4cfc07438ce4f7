using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>
/// The creations and variables that a ticket may have come from, anywhere in the project. Two expressions with no
/// origin in common are different tickets. What a library returns is taken to come from all that it was given.
/// </summary>
internal sealed class Origins
{
    private const int DeepestCall = 4;

    private readonly Codebase _code;
    private readonly ITypeSymbol? _ticketType;
    private readonly HashSet<(SyntaxNode Origin, SyntaxNode? Call)> _visited = [];
    private readonly HashSet<(IOperation Value, IOperation? Call)> _opened = [];

    // Each origin has the outermost calls through which it was reached, since a factory makes a ticket for each call.
    // Null stands for every call.
    private readonly Dictionary<SyntaxNode, HashSet<SyntaxNode?>> _found = [];

    public Origins(IOperation ticket, Codebase code)
    {
        _code = code;
        _ticketType = ticket.Type;
        Add(ticket, call: null);
    }

    public bool Overlaps(Origins other)
    {
        foreach (var entry in _found)
        {
            if (!other._found.TryGetValue(entry.Key, out var calls))
                continue;
            if (calls.Contains(null) || entry.Value.Contains(null) || calls.Overlaps(entry.Value))
                return true;
        }

        return false;
    }

    private static bool CannotHoldTicket(ITypeSymbol? type) =>
        type.Underlying()
            is { SpecialType: SpecialType.System_String }
                or { TypeKind: TypeKind.Enum }
                or { IsUnmanagedType: true }
        || type.Underlying().IsKeyword();

    /// <summary>
    /// The expression from which a loop, a pattern, <c>out</c> or a lambda's caller fills a variable.
    /// </summary>
    private static SyntaxNode? FillerOf(SyntaxNode ancestor) =>
        ancestor switch
        {
            CommonForEachStatementSyntax loop => loop.Expression,
            IsPatternExpressionSyntax test => test.Expression,
            SwitchExpressionSyntax test => test.GoverningExpression,
            SwitchStatementSyntax test => test.Expression,
            InvocationExpressionSyntax or AssignmentExpressionSyntax or VariableDeclaratorSyntax => ancestor,
            QueryExpressionSyntax => ancestor,
            _ => null,
        };

    /// <summary>
    /// What the code puts into a holder: the <c>x</c> of <c>holder.Job = x</c> or <c>holder.Add(x)</c>.
    /// </summary>
    private static IEnumerable<IOperation> PutInto(IOperation holder)
    {
        while (holder.Parent is IMemberReferenceOperation or IArrayElementReferenceOperation)
            holder = holder.Parent;

        return holder.Parent switch
        {
            IAssignmentOperation assignment when assignment.Target == holder => [assignment.Value],
            IInvocationOperation call when !call.TargetMethod.IsOurs() => call.Arguments,
            _ => [],
        };
    }

    /// <summary>Returns false if the origin has been followed already.</summary>
    private bool Note(SyntaxNode origin, Call? call)
    {
        if (!_found.ContainsKey(origin))
            _found.Add(origin, []);

        _found[origin].Add(call?.Outermost);
        return _visited.Add((origin, call?.Operation.Syntax));
    }

    private void AddAll(IEnumerable<IOperation?> values, Call? call)
    {
        foreach (var value in values)
            Add(value, call);
    }

    private void Add(IOperation? expression, Call? call)
    {
        if (expression is null || CannotHoldTicket(expression.Type))
            return;

        var value = expression.Named();
        if (value is IObjectCreationOperation creation)
        {
            AddCreation(creation, call);
            return;
        }

        var symbol = value.ReferencedSymbol();
        var declaration = symbol is null ? null : _code.DeclarationOf(symbol);
        if (symbol is null || declaration is null)
        {
            // A part that leaves its object unnamed leads back to the whole.
            var isNew = _opened.Add((value, call?.Operation));
            if (isNew)
                AddAll(value.ChildOperations, call);
            return;
        }

        if (symbol is ILocalSymbol or IParameterSymbol)
            AddVariable(symbol, declaration, call);
        else if (symbol is IMethodSymbol || Definitions.BodyOf(declaration) is not null)
            AddResults(value, symbol, call);
        else
            AddMember(value, symbol, declaration, call);
    }

    private void AddCreation(IObjectCreationOperation creation, Call? call)
    {
        var isNew = Note(creation.Syntax, call);
        if (!isNew)
            return;

        AddAll(creation.Arguments, call);
        if (!creation.Type.DerivesFrom(_ticketType))
            Add(creation.Initializer, call);
    }

    private void AddVariable(ISymbol variable, SyntaxNode declaration, Call? call)
    {
        var isNew = Note(declaration, call);
        if (!isNew)
            return;

        if (variable is IParameterSymbol parameter && call?.ArgumentFor(parameter) is { } argument)
        {
            Add(argument, call.Outer);
            return;
        }

        // The arguments of a parameter are in other calls.
        AddContents(variable, variable is IParameterSymbol ? null : call);
        var isFilled = variable is ILocalSymbol || variable.ContainingSymbol.Name.Length == 0;
        if (isFilled && declaration is not VariableDeclaratorSyntax)
            AddFiller(declaration, call);
    }

    private void AddFiller(SyntaxNode declaration, Call? call)
    {
        var filler = declaration.AncestorsAndSelf().Select(FillerOf).FirstOrDefault(node => node is not null);
        if (filler is null)
            return;

        var operation = _code.OperationOf(filler);
        if (operation is IVariableDeclaratorOperation declarator)
            AddVariable(declarator.Symbol, filler, call);
        else if (filler is InvocationExpressionSyntax)
            AddAll(operation?.ChildOperations.ToArray() ?? [], call);
        else
            Add(operation, call);
    }

    private void AddMember(IOperation reference, ISymbol member, SyntaxNode declaration, Call? call)
    {
        // A record's constructor sets its properties with no code to show for it.
        if (declaration is ParameterSyntax)
            AddAll(reference.ChildOperations, call);

        var isNew = Note(declaration, call: null);
        if (!isNew)
            return;

        AddContents(member, call: null);
        foreach (var candidate in Implementations(member))
            AddAll(Definitions.Of(candidate, _code).Values, call: null);
    }

    private void AddResults(IOperation reference, ISymbol member, Call? outer)
    {
        var isNew = Note(reference.Syntax, outer);
        if (!isNew)
            return;

        var call = new Call(reference, outer);
        foreach (var candidate in Implementations(member))
            AddAll(Definitions.Of(candidate, _code).Values, call.Depth > DeepestCall ? null : call);
    }

    private IEnumerable<ISymbol> Implementations(ISymbol member)
    {
        if (!member.IsOverridable())
            return [member];
        return _code.Compilation.GetSymbolsWithName(member.Name, SymbolFilter.Member, _code.Cancellation);
    }

    private void AddContents(ISymbol holder, Call? call)
    {
        AddAll(Definitions.Of(holder, _code).Values, call);
        foreach (var use in _code.UsesOf(holder))
        {
            if (use.Parent is ITupleOperation or IArgumentOperation && use.IsWritten())
                AddFiller(use.Syntax, call);
            else if (!use.Type.DerivesFrom(_ticketType))
                AddAll(PutInto(use), call);
        }
    }

    /// <summary>A call whose result is being followed.</summary>
    private sealed record Call(IOperation Operation, Call? Outer)
    {
        public int Depth => (Outer?.Depth ?? 0) + 1;

        public SyntaxNode Outermost => Outer?.Outermost ?? Operation.Syntax;

        public IOperation? ArgumentFor(IParameterSymbol parameter) =>
            Operation.Arguments().FirstOrDefault(argument => argument.Parameter.Is(parameter))?.Value;
    }
}
